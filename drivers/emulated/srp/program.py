"""What a unit's firmware adds to the counting of axles."""

from drivers.emulated.kit import Part


class Program(Part):
    """This one adds nothing, as in УКП СО-У."""

    @property
    def says(self) -> object:
        """To the other units."""
        return None

    def permits_reset(self) -> bool:
        return True

    def presumes_occupied(self, section: int) -> bool:
        """Whatever the counters say."""
        return False

    def check(self) -> None:
        """Reports what is against the logic of the block."""

    def run(self) -> None:
        """Only while every unit is running."""

    def drive(self) -> None:
        """Sets its outputs, in any mode."""

    def clear(self) -> None:
        """On a reset."""
