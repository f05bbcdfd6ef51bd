"""What a group adds to a conversation: many speakers, privacy mode, and admins who hide their names."""
