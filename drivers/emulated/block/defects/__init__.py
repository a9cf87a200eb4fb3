"""Realistic defects, such as a wrong timer, a missing check or a swapped contact."""
