"""CiA 401 I/O modules on CAN."""
