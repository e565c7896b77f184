"""A line that shows long work, on a terminal and in a notebook."""

import sys
import time

QUIET_SECONDS = 2.0
REDRAW_SECONDS = 0.2


class Progress:
    def __init__(self, task: str, total: int = 0) -> None:
        self.done = 0
        self._task = task
        self._total = total
        self._began = time.monotonic()
        self._next = self._began + QUIET_SECONDS
        self._width = 0

    def draw(self) -> None:
        """Redraws the line if that is due, so it may be called often."""
        now = time.monotonic()
        if now < self._next:
            return
        self._next = now + REDRAW_SECONDS
        # A notebook's stream is no terminal, but follows a carriage return as one does.
        if sys.stderr is not None and ("ipykernel" in sys.modules or sys.stderr.isatty()):
            count = (
                f", {self.done} of {self._total}" if self._total else f", {self.done}" if self.done else ""
            )
            text = f"{self._task}{count}, {now - self._began:.0f} s"
            self._width = max(self._width, len(text))
            print("\r" + text.ljust(self._width), end="", file=sys.stderr, flush=True)

    def erase(self) -> None:
        if self._width:
            print("\r" + " " * self._width + "\r", end="", file=sys.stderr, flush=True)
