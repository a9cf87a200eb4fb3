"""The record of a run, and the reports that are made from it."""
