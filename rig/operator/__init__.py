"""The person at the bench, as its hands and eyes."""
