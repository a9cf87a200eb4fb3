"""ЭССО-М, from ЕРКФ.665251.003РЭ. Clause numbers in this package refer to that manual."""
