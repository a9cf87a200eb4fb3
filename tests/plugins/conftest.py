from tests.console.conftest import console  # noqa: F401
from tests.support.browser import browser  # noqa: F401
