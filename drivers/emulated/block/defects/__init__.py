"""Believable mistakes: a timer off, a check left out, a contact swapped."""
