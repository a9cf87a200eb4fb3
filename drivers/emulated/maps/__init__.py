"""МАПС, from 424232-04-ТР. Clause numbers in this package refer to that manual."""
