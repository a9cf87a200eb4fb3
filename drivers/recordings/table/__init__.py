"""Recordings kept as a table: CSV, TSV or a workbook, from a person, Saleae or sigrok."""
