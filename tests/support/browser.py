"""Debian's Chromium, for the tests of a module."""

import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

TIMEOUT = 300_000  # ms
_QUIET = ["--disable-gpu", "--disable-background-networking", "--disable-component-update"]


@pytest.fixture(scope="module")
def browser():
    """No longer than that: while Playwright runs, no other test could start an event loop."""
    if not (chromium := shutil.which("chromium")):
        pytest.skip("Debian's chromium is not installed")
    expect.set_options(timeout=TIMEOUT)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=_QUIET, timeout=TIMEOUT)
