"""Where the templates and the examples are: inside this package once installed, beside it in a checkout."""

from pathlib import Path


def _folder(name: str) -> Path:
    inside = Path(__file__).parent / name
    return inside if inside.is_dir() else Path(__file__).parents[1] / name


TEMPLATES, EXAMPLES = _folder("templates"), _folder("examples")
