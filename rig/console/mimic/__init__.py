"""The picture of a site, from its file and the catalogue's terminals. The page only draws it."""
