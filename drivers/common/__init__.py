"""What every layer shares: bilingual text, units, names, and reading users' files."""
