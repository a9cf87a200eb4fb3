"""Modbus relay and input modules, over TCP and RTU."""
