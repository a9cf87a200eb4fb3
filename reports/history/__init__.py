"""Each measurement of each unit, over many runs."""
