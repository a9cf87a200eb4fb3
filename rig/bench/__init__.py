"""Benches: their file, their assembly from instruments, and their safe start and end."""
