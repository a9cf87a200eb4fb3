"""An imaginary wheel detector. It shows how a family is made; its limits are only examples."""
