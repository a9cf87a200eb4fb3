"""СРП-У, with its counting point, line and supplies: the parts that УКП СО-У and МПАБ share.

A clause is cited as "УКП 1.3" (УКП СО-У РЭ) or "МПАБ 1.4" (УЖДА-05-03 РЭ). A figure with no
clause beside it is ours.
"""
