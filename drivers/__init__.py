"""Ports, and the drivers behind them. Knows nothing of plans, rules or reports."""
