"""УКП СО-У and the МПАБ family. A bare clause is one of УЖДА-05-03 РЭ."""
