"""Site files: which system is installed, and where its counting points stand."""
