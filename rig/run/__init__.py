"""A run of plans, from its options to its record."""
