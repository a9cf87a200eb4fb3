"""What the display of a УВМ-01 shows (2.5.7)."""

CLOCK = "??:??"
MODES = ["UVM", "PUTI", "NSU", "KSK", "MVI", "MDV-B", "UVIR", "KSZP", "SETTING"]
