"""The one file that the editor may write."""

from pathlib import Path

from calcs.errors import InputError
from calcs.model.model import tidy_data
from calcs.reading.source import Source
from calcs.reading.text import decode, read_bytes
from calcs.reading.writing import model_bytes, replace_file, yaml_text
from reports.editor.views import source_of


class StoredModel:
    def __init__(self, path: Path):
        if path.suffix.lower() not in (".yaml", ".yml", ".json", ".xlsx"):
            raise InputError("a model is a .yaml, .json or .xlsx file. Change the ending.", file=str(path))
        self.path, self.is_text = path, path.suffix.lower() in (".yaml", ".yml")
        self.text()

    def _on_disk(self) -> bytes | None:
        return read_bytes(self.path) if self.path.exists() else None

    def text(self) -> str:
        """As it is on disk now. JSON and workbooks are edited as YAML."""
        self.seen = self._on_disk()
        if self.seen is None:
            return ""
        return decode(self.seen) if self.is_text else yaml_text(Source.parse(self.seen, str(self.path)).data)

    def question(self) -> str | None:
        """What must be asked before saving, by the key of its words."""
        if self._on_disk() != self.seen:
            return "changed"
        return "workbook" if self.seen and self.path.suffix.lower() == ".xlsx" else None

    def save(self, text: str) -> None:
        if self.is_text:
            content = text.replace("\n", "\r\n" if b"\r" in (self.seen or b"") else "\n").encode(
                errors="replace"
            )
        else:
            content = model_bytes(tidy_data(source_of(text).data), self.path)
        replace_file(self.path, content)
        self.seen = content
