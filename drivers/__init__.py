"""The ports and the drivers that implement them. They do not depend on plans, rules or reports."""
