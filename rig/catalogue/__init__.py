"""The families' catalogues, and the rule files that users add to them."""
