"""Stops gdb at the first failure, in the nearest line of a solution or a test."""

from __future__ import annotations

from itertools import islice
from pathlib import Path

import gdb

import failures
from gdb_cells import Memory, file_of, frames_from, print_cells


def exception_text(frame: gdb.Frame) -> str:
    for registers in failures.ARGUMENT_REGISTERS:
        try:
            exception, type_info = (int(frame.read_register(name)) for name in registers)
        except ValueError:
            continue
        return failures.describe(Memory(), exception, type_info)
    return "An exception is thrown."


def is_at_failed_check() -> bool:
    """GoogleTest stops there with a trap, which gdb does not count as a signal."""
    innermost = islice(frames_from(gdb.newest_frame()), 4)
    return any("AddTestPartResult" in (frame.name() or "") for frame in innermost)


def line_text(place: gdb.Symtab_and_line) -> str:
    try:
        with open(place.symtab.fullname(), encoding="utf-8", errors="replace") as source:
            return str(source.readlines()[place.line - 1].rstrip())
    except (OSError, IndexError):
        return "(the file has changed since the build)"


def show_line(frame: gdb.Frame) -> None:
    frame.select()
    place = frame.find_sal()
    name = (frame.name() or "").replace("(anonymous namespace)::", "").replace("hashlab::", "")
    name = "the test" if name.endswith("::TestBody") else name
    print(f"In {name}, at {Path(place.symtab.filename).name}:{place.line}")
    print(f"{place.line}\t{line_text(place)}")
    print_cells()


class Watch(gdb.Breakpoint):
    """Stops at the first exception of a run that the solution does not throw on purpose."""

    def __init__(self) -> None:
        super().__init__("__cxa_throw", internal=True)
        self.silent = True
        self.failures_shown = 0
        self.quiet = False
        self._thrown = ""
        # A checker catches and throws again as it adds to a message. Once is enough.
        self._stopped_process = 0
        gdb.events.stop.connect(self._on_stop)

    def stop(self) -> bool:
        frame = gdb.newest_frame()
        process = gdb.selected_inferior().pid
        if process == self._stopped_process or failures.is_solution(file_of(frame.older())):
            return False
        # This throw has been seen already, in the sanitizer's wrapper.
        if "cxa_throw" in (frame.older().name() or ""):
            return False
        self._stopped_process = process
        self._thrown = exception_text(frame)
        return True

    def _on_stop(self, event: gdb.StopEvent) -> None:
        thrown, self._thrown = self._thrown, ""
        if self.quiet or not (thrown or isinstance(event, gdb.SignalEvent) or is_at_failed_check()):
            return
        self.failures_shown += 1
        print("\n" + thrown if thrown else "")
        for frame in frames_from(gdb.newest_frame()):
            if failures.is_worth_showing(file_of(frame)):
                show_line(frame)
                break
        print("`rewind` goes back to the start of the last call of your code.")
