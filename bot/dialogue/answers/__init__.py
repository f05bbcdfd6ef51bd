"""Answers to questions about days, times and the sky."""
