"""Instruments on a plain serial port."""
