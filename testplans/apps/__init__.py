"""АППС: level crossings (УЖДА-12-20 РЭ)."""
