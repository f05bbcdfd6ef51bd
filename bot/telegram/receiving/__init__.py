"""From Telegram's updates to the bot's answers."""
