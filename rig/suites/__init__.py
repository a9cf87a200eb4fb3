"""What a commissioning run has beyond its tests: their order, inspections and checklists."""
