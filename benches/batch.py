"""Measures a batch: the start, one thread against two, and the peak of memory as the batch grows.

Usage: python3 benches/batch.py target/release/ambigram GRAMMAR FILE, where the file has one sentence a line.
"""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

ROUNDS = 3


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def run(command: list[str], text: str, times: int) -> Cost:
    """The fastest of a few runs on the text, repeated so many times."""
    costs = []
    with tempfile.TemporaryFile() as source:
        for _ in range(times):
            source.write(text.encode())
        for _ in range(ROUNDS):
            source.seek(0)
            began = time.perf_counter()
            process = subprocess.Popen(command, stdin=source, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
            _, status, usage = os.wait4(process.pid, 0)
            if os.waitstatus_to_exitcode(status) not in (0, 1):
                raise SystemExit(f"{' '.join(command)} failed")
            costs.append(Cost(time.perf_counter() - began, usage.ru_maxrss / 1024))
    return min(costs)


def main(binary: str, grammar: str, file: str) -> None:
    text = Path(file).read_text(encoding="utf-8")
    command = [binary, "parse", "-g", grammar, "--count", "--jobs"]
    start = run([*command, "1"], text.splitlines(keepends=True)[0], 1)
    print(f"the first sentence: {start.seconds:.3f} s")
    for times in (1, 20, 100):
        one, two = (run([*command, jobs], text, times) for jobs in ("1", "2"))
        print(
            f"{times} times the file: {one.seconds:.2f} s and {one.megabytes:.0f} MB on one thread, "
            f"{one.seconds / two.seconds:.2f} times as fast on two"
        )


if __name__ == "__main__":
    main(*sys.argv[1:])
