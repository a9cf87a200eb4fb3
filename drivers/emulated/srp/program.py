"""What a unit's firmware adds to the counting of axles."""

from drivers.emulated.kit import Part


class Program(Part):
    """The base class of a unit's program. It adds nothing to axle counting, as in УКП СО-У."""

    @property
    def says(self) -> object:
        """The state that the program reports to the other units."""
        return None

    def permits_reset(self) -> bool:
        return True

    def presumes_occupied(self, section: int) -> bool:
        """Whether the section counts as occupied, whatever the counters show."""
        return False

    def check(self) -> None:
        """Reports any violation of the block's logic."""

    def run(self) -> None:
        """Runs one cycle of the program. It is called only while every unit is running."""

    def drive(self) -> None:
        """Sets the program's outputs. It is called in every mode."""

    def clear(self) -> None:
        """Clears the program's state on a reset."""
