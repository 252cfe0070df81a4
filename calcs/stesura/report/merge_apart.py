"""Merges a PDF in another process, so that its memory does not add to this one's. Run as a module, this is it."""

import sys
from contextlib import suppress
from dataclasses import replace
from subprocess import DEVNULL, PIPE

from stesura.report.merge import Binding, merge
from stesura.report.workers import Channel, start_python


def merge_apart(binding: Binding) -> bytes:
    """If the other process fails, the work is done here, where errors are reported."""
    with suppress(OSError), start_python("-m", __name__, stdin=PIPE, stdout=PIPE, stderr=DEVNULL) as process:
        assert process.stdin is not None
        assert process.stdout is not None
        channel = Channel(process.stdout, process.stdin)
        for message in (replace(binding, parts=[]), *binding.parts, None):  # one by one: sending makes copies
            channel.send(message)
        pdf = process.stdout.read()
        if process.wait() == 0:
            return pdf
    return merge(binding)


def _serve() -> None:
    channel = Channel(sys.stdin.buffer, sys.stdout.buffer)
    binding = channel.receive()
    sys.stdout.buffer.write(merge(replace(binding, parts=list(iter(channel.receive, None)))))


if __name__ == "__main__":
    _serve()
