"""A fast check that an invariant has only passes.

Every trace is checked against every invariant of its site, and nearly all clearly hold. The rest go
to the engine, which alone gives verdicts.
"""

from collections.abc import Mapping

import numpy as np

from rig.engine.contact import NEVER, Contact
from rig.rules.rules import Invariant, Rule

OnOff = tuple[int, int]
_MOST_EDGES = 2000  # beyond that the engine's arrays are quicker than these loops


def plainly_holds(
    form: Invariant, rule: Rule, reaction: int, contacts: Mapping[str, Contact]
) -> bool:
    """Ignores guards, since they only excuse.

    An uncertain guard could cause a doubt, so it is left to the engine.
    """
    when, then = contacts[form.when.signal], contacts[form.then.signal]
    guards = [contacts[g.unless.signal] for g in rule.guards if g.unless.signal in contacts]
    return (
        all(_in_view(contact, when.start) for contact in contacts.values())
        and (not guards or all(map(_exact, [when, *guards])))
        and _longest_overlap(_widest(when, form.when.level), _widest(then, not form.then.level))
        < reaction
    )


def _in_view(contact: Contact, start: int) -> bool:
    edges = len(contact.glitches)
    in_view = contact.start == start and not len(contact.blind.latest)
    return in_view and edges <= _MOST_EDGES and contact.unsure_from == NEVER


def _exact(contact: Contact) -> bool:
    return not len(contact.glitches) or not np.count_nonzero(np.subtract(*contact.edges))


def _widest(contact: Contact, level: bool) -> list[OnOff]:
    """Its intervals at this level, each as long as it may have been."""
    ons = contact.edges.earliest[contact.toward(level)].tolist()
    offs = contact.edges.latest[contact.toward(not level)].tolist()
    opening = [-NEVER] if contact.initial == level else []
    return list(zip([*opening, *ons], [*offs, NEVER], strict=False))


def _longest_overlap(one: list[OnOff], other: list[OnOff]) -> int:
    """Negative if no two intervals even touch."""
    longest, first = -1, 0
    for on, off in one:
        while first < len(other) and other[first][1] < on:
            first += 1
        for index in range(first, len(other)):
            begins, ends = other[index]
            if begins > off:
                break
            longest = max(longest, min(off, ends) - max(on, begins))
    return longest
