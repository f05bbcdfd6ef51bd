"""Orders about reminders that exist: to list, change, pause, resume or remove them."""
