"""The Bot API: its client, its errors, and the bot's profile on it."""
