"""Times the language server's answer to an edit of the German dictionary, beside a whole `check` of that grammar.

Usage, from the project's root: python3 benches/editor.py target/release/ambigram
"""

import json
import statistics
import subprocess
import sys
import time
from pathlib import Path
from typing import IO, Any

EDITS = 21


def send(stream: IO[bytes], **message: Any) -> None:
    body = json.dumps({"jsonrpc": "2.0", **message}).encode()
    stream.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
    stream.flush()


def receive(stream: IO[bytes]) -> dict[str, Any]:
    length = int(stream.readline().split(b":")[1])
    stream.readline()
    message: dict[str, Any] = json.loads(stream.read(length))
    return message


def answer_times(binary: str, path: Path) -> list[float]:
    """The seconds from each edit, which adds a faulty entry, to the diagnostic that names it."""
    text, uri, times = path.read_text(encoding="utf-8"), path.resolve().as_uri(), []
    with subprocess.Popen([binary, "lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
        assert server.stdin and server.stdout
        send(server.stdin, id=0, method="initialize", params={"capabilities": {}})
        send(server.stdin, method="initialized", params={})
        document = {"uri": uri, "version": 0, "text": text}
        send(server.stdin, method="textDocument/didOpen", params={"textDocument": document})
        while receive(server.stdout).get("params", {}).get("uri") != uri:
            pass
        for version in range(1, EDITS + 1):
            change = {"text": f"{text}\nprobe{version} n <* cat> = v\n"}
            params = {"textDocument": {"uri": uri, "version": version}, "contentChanges": [change]}
            began = time.perf_counter()
            send(server.stdin, method="textDocument/didChange", params=params)
            while f"`probe{version}` contradicts" not in str(receive(server.stdout)):
                pass
            times.append(time.perf_counter() - began)
    return times


def main(binary: str) -> None:
    largest = max(Path("dictionaries/de").rglob("*.ud"), key=lambda path: path.stat().st_size)
    times = answer_times(binary, largest)
    began = time.perf_counter()
    subprocess.run([binary, "check", "-g", "lang/shared", "-g", "lang/de", "-g", "dictionaries/de"], check=True)
    whole, median = time.perf_counter() - began, statistics.median(times)
    print(f"{largest}: median {median * 1000:.0f} ms, slowest {max(times) * 1000:.0f} ms")
    print(f"a whole check: {whole * 1000:.0f} ms, {whole / median:.0f} times as long")


if __name__ == "__main__":
    main(sys.argv[1])
