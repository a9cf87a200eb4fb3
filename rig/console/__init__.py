"""The web console: a server, the process that works the bench for it, and the page."""
