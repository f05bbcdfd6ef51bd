"""What is due, what is being sent, and what became of it."""
