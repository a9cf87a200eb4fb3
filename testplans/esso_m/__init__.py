"""Plans for ЭССО-М track sections."""
