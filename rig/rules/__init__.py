"""Requirements, rules and limits as data."""
