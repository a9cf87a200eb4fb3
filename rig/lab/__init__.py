"""Benches that are shared through labgrid."""
