"""The command `rewind`.

A checker objects only after the solution's function has returned. But the tests do the same on
every run. So one more run counts the calls up to the failure, and another stops in the last.
"""

from __future__ import annotations

import re
from pathlib import Path

import gdb

import failures
from gdb_cells import file_of, frames_from, without_reference
from gdb_stops import Watch, line_text, show_line

# The checkers call these after the call that matters.
ONLY_LOOKED_AT = {"size", "words"}


def interface_names() -> set[str]:
    """The functions that a test may call, and some other words of the headers."""
    names: set[str] = set()
    for header in (failures.KIT / "include/hashlab").rglob("*.hpp"):
        if header.parent.name not in ("storage", "testing") and "_contract" not in header.name:
            names.update(re.findall(r"(operator\(\)|\w+)\(", header.read_text(encoding="utf-8")))
    return names - ONLY_LOOKED_AT


def symbol_tables(file: Path) -> list[gdb.Symtab]:
    """Empty if the file is not in this program. Newer versions of gdb want a line that has code."""
    for line in range(1, file.read_bytes().count(b"\n") + 2):
        try:
            return [place.symtab for place in gdb.decode_line(f"'{file.name}':{line}")[1] or []]
        except gdb.error as error:
            if "No source file" in str(error):
                break
    return []


def entry_points() -> set[str]:
    """The solutions' functions that have one of those names, as places for a breakpoint."""
    names = interface_names()
    found: set[str] = set()
    for file in (failures.KIT / "student").rglob("*.[ch]*"):
        for source in symbol_tables(file):
            if not failures.is_solution(source.fullname()):
                continue
            for symbol in (*source.global_block(), *source.static_block()):
                name = re.search(r"(operator\(\)|\w+)\((?!anonymous)", symbol.name)
                if name and name[1] in names and symbol.symtab.filename == source.filename:
                    found.add(f"-source '{file.name}' -function '{name[1]}'")
    return found


class Calls:
    """Counts the calls from the tests into the solution, and stops at the wanted one."""

    def __init__(self, wanted: int | None) -> None:
        self.count = 0
        self._wanted = wanted

    def arrive(self) -> bool:
        here, *callers = (failures.is_solution(file_of(f)) for f in frames_from(gdb.newest_frame()))
        if not here or any(callers):
            return False
        self.count += 1
        return self.count == self._wanted


class Entry(gdb.Breakpoint):
    def __init__(self, place: str, calls: Calls) -> None:
        super().__init__(place, internal=True)
        self.silent = True
        self._calls = calls

    def stop(self) -> bool:
        return self._calls.arrive()


class RewindCommand(gdb.Command):
    """Go back to the start of the call of your code that failed.

Each further `rewind` goes back one more call, and `rewind N` goes back N."""

    def __init__(self, watch: Watch) -> None:
        super().__init__("rewind", gdb.COMMAND_RUNNING)
        self._watch = watch
        self._failure = 0
        self._places: set[str] = set()
        self._total = 0
        self._call = 0

    def invoke(self, argument: str, from_tty: bool) -> None:
        self.dont_repeat()
        if not re.fullmatch(r"|[1-9][0-9]*", argument):
            raise gdb.GdbError("Give `rewind` a number of calls, or nothing.")
        if self._watch.failures_shown == 0 or gdb.selected_thread() is None:
            raise gdb.GdbError("The program is not stopped at a failure. Use `run` first.")
        if self._failure != self._watch.failures_shown:
            self._places = entry_points()
            self._total = self._run_until(None)
            self._call = self._total + 1
            self._failure = self._watch.failures_shown
        if self._total == 0:
            raise gdb.GdbError("No function of yours was called before the failure.")
        self._call = max(1, self._call - int(argument or 1))
        if self._run_until(self._call) != self._call:
            raise gdb.GdbError("This run went another way. Is a variable left without a value?")
        pass_opening_line()
        print(f"\nCall {self._call} of {self._total}, with {arguments_of(gdb.newest_frame())}")
        show_line(gdb.newest_frame())

    def _run_until(self, wanted: int | None) -> int:
        """Runs again, past the user's own breakpoints. Gives the number of calls that began."""
        calls = Calls(wanted)
        paused = [point for point in gdb.breakpoints() if point.visible and point.enabled]
        entries = [Entry(place, calls) for place in self._places]
        self._watch.quiet = True
        try:
            for point in paused:
                point.enabled = False
            gdb.execute("set environment GTEST_BRIEF 1")
            gdb.execute("run", to_string=True)
        finally:
            gdb.execute("unset environment GTEST_BRIEF")
            self._watch.quiet = False
            for point in paused:
                point.enabled = True
            for entry in entries:
                entry.delete()
        return calls.count


def body_of(frame: gdb.Frame) -> gdb.Block:
    block = frame.block()
    while block.function is None:
        block = block.superblock
    return block


def pass_opening_line() -> None:
    """With AddressSanitizer, gdb may stop before the arguments have their values."""
    frame = gdb.newest_frame()
    place = frame.find_sal()
    if place.line == gdb.find_pc_line(body_of(frame).start).line and line_text(place).endswith("{"):
        gdb.execute("next", to_string=True)


def arguments_of(frame: gdb.Frame) -> str:
    given = [
        f"{symbol.name} = {without_reference(symbol.value(frame))}"
        for symbol in body_of(frame)
        if symbol.is_argument and symbol.name != "this"
    ]
    return ", ".join(given) or "no arguments"
