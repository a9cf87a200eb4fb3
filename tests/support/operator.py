"""People for a desk: one who answers rightly from what a prompt shows, and one who errs."""

from rig.stops import INTERRUPTED, Aborted


def answer_for(text, keys, entry, scene):
    """From the English text, the keys of the choices, and the English scene if there is one."""
    if entry:
        return scene or ("unknown" if "name" in text else "A-17")
    if "done" in keys:
        return "done"
    return "yes" if scene is None or scene in text else "no"


class Robot:
    """`instead` maps a piece of a prompt's text to an answer, or to None for a stop."""

    def __init__(self, instead=None):
        self.asked, self._instead = [], instead or {}

    def show(self, prompt):
        self._prompt = prompt
        self.asked.append(prompt.text.en)

    def answer(self):
        prompt = self._prompt
        if not (prompt.choices or prompt.entry):
            return None
        for piece, answer in self._instead.items():
            if piece in prompt.text.en:
                if answer is None:
                    raise Aborted(INTERRUPTED)
                return prompt.understood(answer)
        keys, scene = [choice.key for choice in prompt.choices], prompt.scene and prompt.scene.en
        return prompt.understood(answer_for(prompt.text.en, keys, prompt.entry, scene))

    def clear(self):
        self._prompt = None
