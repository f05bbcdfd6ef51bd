trouble-locked =
    I have paused the reminders in your { $chat ->
        [channel] channel
       *[group] group
    }: for a week I have not been allowed to post there.
trouble-unlock =
    { $chat ->
        [channel] Give me the right to post there, and they will start again.
       *[group] Make me an admin there, and they will start again and get through even while the group is locked.
    }
trouble-unpaid = Telegram has refused paid broadcast.
trouble-unpaid-effect = I am sending at the free rate, so some alerts may be early or late. I will try again later.
trouble-unpaid-remedy = Check in BotFather that it is switched on and that the bot has enough Stars.
