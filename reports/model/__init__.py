"""The record of a run, and the journal that it is made from."""
