"""The process that works the bench for the console. It outlives the console only to go safe."""
