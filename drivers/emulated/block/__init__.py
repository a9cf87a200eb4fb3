"""УКП СО-У and the МПАБ family. A clause number without a manual refers to УЖДА-05-03 РЭ."""
