"""Models of the equipment, built from the manuals and run in virtual time.

They have physical parameters of their own and never read the requirement catalogue.
"""
