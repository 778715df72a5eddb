import pytest
from click.testing import CliRunner
from hypothesis import settings

from reports.commands import cartela as command_line

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=150)
settings.load_profile("seeded")


@pytest.fixture
def cartela(tmp_path, monkeypatch):
    """Runs a command in an empty folder. A fault of the program's own fails the test."""
    monkeypatch.chdir(tmp_path)

    def run(*arguments, status=0):
        result = CliRunner().invoke(command_line, [str(argument) for argument in arguments])
        assert "Cartela itself failed" not in result.stderr, result.stderr
        assert result.exit_code == status, result.output
        return result

    return run
