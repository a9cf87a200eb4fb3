"""Rules out, in a few steps, that an invariant has anything but passes to tell.

Every trace is held against every invariant of its site, and nearly all plainly hold. What this
does not clear goes to the engine, which alone gives verdicts.
"""

from collections.abc import Mapping

import numpy as np

from rig.engine.contact import NEVER, Contact
from rig.rules.rules import Invariant, Rule

Spell = tuple[int, int]
_MOST_EDGES = 2000  # beyond that the engine's arrays are quicker than these loops


def plainly_holds(
    form: Invariant, rule: Rule, reaction: int, contacts: Mapping[str, Contact]
) -> bool:
    """Guards only excuse, so it goes without them; but an uncertain one would raise a doubt."""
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


def _widest(contact: Contact, level: bool) -> list[Spell]:
    """Its spells at this level, each as long as it may have been."""
    ons = contact.edges.earliest[contact.toward(level)].tolist()
    offs = contact.edges.latest[contact.toward(not level)].tolist()
    opening = [-NEVER] if contact.initial == level else []
    return list(zip([*opening, *ons], [*offs, NEVER], strict=False))


def _longest_overlap(one: list[Spell], other: list[Spell]) -> int:
    """Negative if no two so much as touch."""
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
