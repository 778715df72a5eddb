"""Shared by the benchmarks. Each is a script: python tests/benchmarks/NAME.py"""

import gc
import os
import subprocess
import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1]))
CARTELA = str(Path(sys.executable).with_name("cartela"))


def best(job, runs=5):
    """The shortest of some runs, in seconds, and what the job gave."""
    times = []
    for _ in range(runs):
        result = None
        gc.collect()
        start = time.perf_counter()
        result = job()
        times.append(time.perf_counter() - start)
    return min(times), result


def command(*arguments, runs=3, cwd=None):
    """The shortest run of a command, and its peak memory in MB. Unix only."""

    def run():
        process = subprocess.Popen(
            list(map(str, arguments)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, cwd=cwd
        )
        _, status, usage = os.wait4(process.pid, 0)
        assert os.waitstatus_to_exitcode(status) in (0, 1), arguments
        return usage.ru_maxrss / 1024

    return best(run, runs)


def row(*cells):
    print(
        "| " + " | ".join(f"{cell:.3g}" if isinstance(cell, float) else str(cell) for cell in cells) + " |",
        flush=True,
    )
