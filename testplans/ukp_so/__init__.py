"""УКП СО-У: proving a block section free by counting axles (УКП СО-У РЭ)."""
