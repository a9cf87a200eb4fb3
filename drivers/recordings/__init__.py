"""Readers and writers of recorded signals."""
