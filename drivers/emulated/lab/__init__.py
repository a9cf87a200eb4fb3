"""Emulated instruments that speak their real protocols, on loopback and ptys, in real time.

They are written from the protocols' descriptions, and share no code or profile with the drivers.
"""
