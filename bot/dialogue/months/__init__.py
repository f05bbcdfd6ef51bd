"""When a month began, and telling a chat of it."""
