"""Backups, moves, pruning and status."""
