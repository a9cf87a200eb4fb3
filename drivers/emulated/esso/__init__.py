"""ЭССО-М, from ЕРКФ.665251.003РЭ. A bare clause number is its."""
