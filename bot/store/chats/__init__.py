"""What each chat has told the bot."""
