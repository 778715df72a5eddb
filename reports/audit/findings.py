"""What one check of a memo found. What could not be checked is never reported as passed."""

from typing import NamedTuple

PASSED, FAILED, PARTLY, NOT_CHECKED = "passed", "failed", "partly checked", "not checked"


class Finding(NamedTuple):
    status: str
    detail: str
