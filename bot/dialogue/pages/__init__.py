"""What is asked for whole: pictures, files, and the bot's account of itself."""
