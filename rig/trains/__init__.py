"""Trains, their motion, and the wheels that they bring to each sensor."""
