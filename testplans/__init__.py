"""Plans, with the requirement catalogue and the shipped sites: a folder for each family."""
