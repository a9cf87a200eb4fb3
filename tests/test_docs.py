"""The examples in the docs work as they are printed."""

import re

from rig.check import Rulebook
from rig.site import read_site
from tests.support.command import ROOT


def blocks(page, language):
    text = (ROOT / "docs" / page).read_text("utf-8")
    return re.findall(rf"```{language}\n(.*?)```", text, re.DOTALL)


def test_the_plan_passes(railrig):
    plan = railrig.write("test_release.py", "\n".join(blocks("plans.md", "python")))
    assert railrig.pytest(plan).verdicts == {"MPAB-CHOV1-RELEASE": "pass"}


def test_the_rule_file_is_read(railrig):
    (text,) = blocks("rules.md", "yaml")
    book = Rulebook.from_file(railrig.write("rules.yaml", text))
    assert book.signals == ["LAMP1", "LAMP2", "BELL", "MUTE"]


def test_the_site_files_are_read(railrig):
    sites = [read_site(railrig.write("site.yaml", text)) for text in blocks("systems.md", "yaml")]
    assert [site.system for site in sites] == ["mpab", "apps"]


def test_every_link_leads_somewhere():
    pages = [ROOT / "README.md", *ROOT.glob("docs/*.md")]
    links = [
        p.parent / link for p in pages for link in re.findall(r"\]\(([^)#]+)", p.read_text("utf-8"))
    ]
    assert links
    assert [link for link in links if not link.exists()] == []
