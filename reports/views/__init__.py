"""What reports say and draw, whatever their format."""
