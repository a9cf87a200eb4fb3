"""Plans for МАПС level crossings."""
