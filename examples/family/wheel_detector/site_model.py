"""The keys of a detector's site file."""

from rig.family import Line, Site


class DetectorSite(Site):
    """One detector on one track."""

    lamp: bool = False

    @property
    def lines(self) -> list[Line]:
        return [{"ДК": 0.0}]


MODELS = [DetectorSite]
