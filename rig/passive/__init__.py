"""Judging without driving: `check` and `watch`."""
