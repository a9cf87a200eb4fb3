"""The АППС family, from УЖДА-12-20 РЭ. A bare clause number here is that manual's."""
