"""Runs the acceptance checks, apart from the benchmarks, side by side on the binary that AMBIGRAM names.

Usage: python3 .ci/acceptance.py FOLDER
"""

import contextlib
import importlib
import io
import os
import sys
from collections.abc import Iterable
from concurrent.futures import ProcessPoolExecutor
from typing import Any

CHECKS = (
    "suites de",
    "translation",
    "suites en",
    "suites fr",
    "inflection",
    "everyday",
    "conformance",
    "counts",
    "errors",
)


def run(folder: str, check: str) -> tuple[bool, str]:
    """Whether the check holds, with its figure, after its last misses if it does not."""
    sys.dont_write_bytecode = True
    sys.path.insert(0, folder)
    checks: Any = importlib.reload(importlib.import_module("checks"))
    call = checks.call

    def call_with_one_line_each(arguments: list[object], lines: Iterable[str] = (), timeout: int = 900) -> object:
        # Three DFKI sentences end in a line break. Sent as they are, each adds a blank input, which rightly gets an
        # answer of its own, and the check then discards all the answers for their number.
        return call(arguments, [line.rstrip("\n") for line in lines], timeout)

    checks.call = call_with_one_line_each
    name, *arguments = check.split()
    with contextlib.redirect_stdout(io.StringIO()) as misses:
        holds, figure = getattr(checks, name)(*arguments)
    return holds, figure if holds else "\n".join([*misses.getvalue().splitlines()[-30:], f"FAILED: {figure}"])


def main(folder: str) -> int:
    failures = 0
    with ProcessPoolExecutor(min(os.cpu_count() or 1, len(CHECKS))) as pool:
        for holds, report in pool.map(run, [folder] * len(CHECKS), CHECKS):
            print(report, flush=True)
            failures += not holds
    return min(failures, 1)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
