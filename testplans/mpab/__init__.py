"""МПАБ: semi-automatic block (УЖДА-05-03 РЭ)."""
