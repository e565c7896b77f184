"""The Java process and its pipes. The class org.paretopath.app.pipe.Pipe describes the protocol."""

import contextlib
import io
import json
import os
import queue
import shutil
import subprocess
import sys
import tempfile
import threading
import weakref
from collections.abc import Callable
from pathlib import Path
from typing import IO, Any

from . import _java
from ._errors import InputError, JavaError
from ._progress import REDRAW_SECONDS, Progress

# By the command line's exit code.
_ERRORS: dict[int, type[Exception]] = {2: InputError, 3: MemoryError}


class Child:
    """Ends when it is closed or collected, or when this process ends in any way."""

    def __init__(self) -> None:
        command = _java.command()
        self.folder = Path(tempfile.mkdtemp(prefix="paretopath-"))
        self._java = command[0]
        self._log = tempfile.TemporaryFile()
        self._process = subprocess.Popen(
            [*command, str(self.folder)],
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._log,
            # In the C locale Java garbles the names of files.
            env=os.environ | {"LC_ALL": "C.UTF-8"} if sys.platform == "linux" else None,
            # A terminal's Ctrl-C is for Python alone.
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
        )
        self._owner = os.getpid()
        self._turn = threading.Lock()
        self._asked = 0
        # A thread reads the lines, so that Ctrl-C never strikes in the middle of one.
        self._lines: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        threading.Thread(target=_read, args=(self._process.stdout, self._lines), daemon=True).start()
        self.close = weakref.finalize(self, _stop, self._process, self._log, self.folder, self._owner)

    def ask(self, request: dict[str, Any], take: Callable[[Any], None], progress: Progress) -> list[str]:
        """Hands each line of the reply to `take`, and returns the warnings."""
        if not self.close.alive:
            raise ValueError("the network is closed")
        if os.getpid() != self._owner:
            raise JavaError("a network serves only the process that opened it; open one in each")
        with self._turn:
            self._asked += 1
            try:
                self._send(json.dumps({"id": self._asked, **request}).encode() + b"\n")
                end = self._receive(take, progress)
            except BaseException:
                # This ends a request that was cut short, and cancels one that is running.
                self._send(b"\n")
                raise
            finally:
                progress.erase()
        if end["end"]:
            raise _ERRORS.get(end["end"], JavaError)(end["error"])
        return list(end["warnings"])

    def _send(self, data: bytes) -> None:
        assert self._process.stdin is not None
        rest = memoryview(data)
        # If the process has ended, reading the reply says why.
        with contextlib.suppress(OSError, ValueError):
            while rest:
                rest = rest[self._process.stdin.write(rest) :]

    def _receive(self, take: Callable[[Any], None], progress: Progress) -> Any:
        # The rest of a cancelled reply may come first.
        while self._next(progress) != b'{"begin":%d}\n' % self._asked:
            pass
        while not (line := self._next(progress)).startswith(b'{"end":'):
            try:
                value = json.loads(line)
            except ValueError:
                # Only a failure leaves half a line, and its end says more.
                while not (line := self._next(progress)).startswith(b'{"end":'):
                    pass
                return json.loads(line) | {"end": json.loads(line)["end"] or -1}
            take(value)
        return json.loads(line)

    def _next(self, progress: Progress) -> bytes:
        while True:
            progress.draw()
            try:
                line = self._lines.get(timeout=REDRAW_SECONDS)
            except queue.Empty:
                continue
            if line:
                return line
            self._lines.put(b"")
            if not self.close.alive:
                raise ValueError("the network is closed")
            self._log.seek(0)
            raise _java.failure(self._java, self._log.read().decode(errors="replace"))


def _read(pipe: io.RawIOBase, lines: queue.SimpleQueue[bytes]) -> None:
    with io.BufferedReader(pipe, 1 << 16) as reader:
        for line in reader:
            lines.put(line)
    lines.put(b"")


def _stop(process: subprocess.Popen[bytes], log: IO[bytes], folder: Path, owner: int) -> None:
    if os.getpid() == owner:
        assert process.stdin is not None
        process.terminate()
        try:
            process.wait(5)
        except subprocess.TimeoutExpired:
            process.kill()
            process.wait()
        process.stdin.close()
        log.close()
        shutil.rmtree(folder, ignore_errors=True)
