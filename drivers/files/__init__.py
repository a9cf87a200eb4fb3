"""Reading what users write: text, YAML, names, quantities, and their mistakes."""
