"""Merges a PDF in another process, so that its memory does not add to this one's. Run as a module, this is it."""

import sys
from contextlib import suppress
from subprocess import DEVNULL, PIPE

from stesura.cache.codec import Pool, decode, encode
from stesura.report.merge import Binding, merge
from stesura.report.workers import start_python


def merge_apart(binding: Binding) -> bytes:
    """If the other process fails, the work is done here, where errors are reported."""
    with suppress(OSError), start_python("-m", __name__, stdin=PIPE, stdout=PIPE, stderr=DEVNULL) as process:
        pdf = process.communicate(encode(binding, Pool())[0])[0]
        if process.returncode == 0:
            return pdf
    return merge(binding)


if __name__ == "__main__":
    sys.stdout.buffer.write(merge(decode(sys.stdin.buffer.read(), Pool())[0]))
