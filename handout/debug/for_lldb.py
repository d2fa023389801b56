"""Sets lldb up for this kit: lldb -o 'command script import debug/for_lldb.py' build/my_tests"""

from __future__ import annotations

import sys

import lldb

sys.dont_write_bytecode = True

import cells
import failures


class Memory:
    def __init__(self, target: lldb.SBTarget) -> None:
        self._target = target
        self._classes: dict[str, lldb.SBType] = {}

    def number(self, address: int, size: int = cells.WORD) -> int:
        error = lldb.SBError()
        number = self._target.process.ReadUnsignedFromMemory(address % 2**64, size, error)
        if error.Fail():
            raise cells.Unreadable
        return int(number)

    def offset(self, class_name: str, member: str) -> int:
        for field in self._class(class_name).fields:
            if field.name == member:
                return int(field.byte_offset)
        raise cells.Unreadable

    def size_of(self, class_name: str) -> int:
        return int(self._class(class_name).size)

    def _class(self, name: str) -> lldb.SBType:
        if name not in self._classes:
            complete = [found for found in self._target.FindTypes(name) if found.fields]
            if not complete:
                raise cells.Unreadable
            self._classes[name] = complete[0]
        return self._classes[name]


def summary(value: lldb.SBValue, _: object) -> str:
    if value.type.is_pointer or value.type.is_reference:
        value = value.Dereference()
    name = value.type.GetCanonicalType().GetUnqualifiedType().name
    known = name if name in cells.DRAWINGS else cells.LINK
    return cells.drawing(Memory(value.target), known, value.load_addr)


def file_of(frame: lldb.SBFrame) -> str:
    return str(frame.line_entry.file.fullpath or "/")


def on_throw(frame: lldb.SBFrame, location: lldb.SBBreakpointLocation, _: object) -> bool:
    """Whether to stop: not at an exception that the solution throws on purpose."""
    thrower = next(caller for caller in frame.thread if "cxa_throw" not in (caller.name or ""))
    if failures.is_solution(file_of(thrower)):
        return False
    exception, type_info = (frame.FindRegister(name).unsigned for name in ("arg1", "arg2"))
    print("\n" + failures.describe(Memory(frame.thread.process.target), exception, type_info))
    for caller in frame.thread:
        if failures.is_worth_showing(file_of(caller)):
            place = caller.line_entry
            print(f"At {place.file.basename}:{place.line}. To go there: frame select {caller.idx}")
            break
    return True


def __lldb_init_module(debugger: lldb.SBDebugger, _: object) -> None:
    provided = "Array|Slots?|Chains|Directory|Words|Node|HashFunction|HashSource|Random|checks"
    variables = " ".join(f"{name}={value}" for name, value in failures.ENVIRONMENT.items())
    for command in (
        f"settings append target.env-vars {variables}",
        "settings set target.process.thread.step-avoid-regexp "
        f"{failures.LIBRARIES}|^hashlab::({provided})::",
        *(f"type summary add -p -F {__name__}.summary '{name}'" for name in cells.DRAWINGS),
        "breakpoint set --name __cxa_throw --skip-prologue false",
        f"breakpoint command add -F {__name__}.on_throw",
    ):
        debugger.HandleCommand(command)
