"""The `rig` fixture: what a plan works, waits for and expects."""
