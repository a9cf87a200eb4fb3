"""The АППС family, from УЖДА-12-20 РЭ. Clause numbers in this package refer to that manual."""
