"""МАПС, from 424232-04-ТР. A bare clause number is its."""
