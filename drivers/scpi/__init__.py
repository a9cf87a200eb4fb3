"""Supplies, meters, switches and generators that speak SCPI."""
