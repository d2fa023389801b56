"""gdb's pretty-printers, and the command `cells`."""

from __future__ import annotations

from functools import lru_cache
from typing import Iterator

import gdb

import cells
import failures


@lru_cache(maxsize=None)
def class_named(name: str) -> gdb.Type:
    try:
        return gdb.lookup_type(name)
    except gdb.error as error:
        raise cells.Unreadable from error


class Memory:
    def number(self, address: int, size: int = cells.WORD) -> int:
        try:
            return int.from_bytes(gdb.selected_inferior().read_memory(address, size), "little")
        except (gdb.error, OverflowError) as error:
            raise cells.Unreadable from error

    def offset(self, class_name: str, member: str) -> int:
        return int(class_named(class_name)[member].bitpos) // 8

    def size_of(self, class_name: str) -> int:
        return int(class_named(class_name).sizeof)


def class_of(value: gdb.Value) -> str:
    name = value.type.strip_typedefs().unqualified().tag or ""
    return str(name).replace("std::__1::", "std::")


def without_reference(value: gdb.Value) -> gdb.Value:
    is_reference = value.type.strip_typedefs().code in (gdb.TYPE_CODE_REF, gdb.TYPE_CODE_RVALUE_REF)
    return value.referenced_value() if is_reference else value


class Printer:
    def __init__(self, value: gdb.Value) -> None:
        self._value = value

    def to_string(self) -> str:
        return cells.drawing(Memory(), class_of(self._value), int(self._value.address))


def printer_for(value: gdb.Value) -> Printer | None:
    value = without_reference(value)
    known = class_of(value) in cells.DRAWINGS and value.address is not None
    return Printer(value) if known else None


def arrays_in(name: str, value: gdb.Value) -> Iterator[tuple[str, gdb.Value]]:
    """The storage in a value: itself, or that of its members and elements."""
    value = without_reference(value)
    kind = value.type.strip_typedefs()
    class_name = class_of(value)
    if class_name in cells.ARRAYS:
        yield name, value
    elif kind.code == gdb.TYPE_CODE_ARRAY:
        for index in range(min(kind.range()[1] + 1, cells.MOST_SHOWN)):
            yield from arrays_in(f"{name}[{index}]", value[index])
    elif class_name.startswith(tuple(f"std::vector<{array}," for array in cells.ARRAYS)):
        pointers = value.address.cast(kind.template_argument(0).pointer().pointer())
        for index in range(min(int(pointers[1] - pointers[0]), cells.MOST_SHOWN)):
            yield f"{name}[{index}]", pointers[0][index]
    elif class_name.startswith("std::array<"):
        yield from arrays_in(name, value[kind.fields()[0]])
    elif kind.code == gdb.TYPE_CODE_STRUCT and not class_name.startswith("std::"):
        # A static member has no position.
        for field in (field for field in kind.fields() if hasattr(field, "bitpos")):
            inner = name if field.is_base_class else f"{name}.{field.name}".lstrip(".")
            yield from arrays_in(inner, value[field])


def file_of(frame: gdb.Frame) -> str:
    source = frame.find_sal().symtab
    return str(source.fullname()) if source is not None else "/"


def frames_from(frame: gdb.Frame | None) -> Iterator[gdb.Frame]:
    while frame is not None:
        yield frame
        frame = frame.older()


def variables_of(frame: gdb.Frame) -> Iterator[tuple[str, gdb.Value]]:
    """Its object, its arguments, and the local variables that it has reached."""
    block = frame.block()
    while not block.is_static:
        for symbol in block:
            if symbol.name == "this":
                yield "", symbol.value(frame).dereference()
            elif symbol.is_argument or (symbol.is_variable and symbol.line < frame.find_sal().line):
                yield symbol.name, symbol.value(frame)
        block = block.superblock


def print_cells() -> bool:
    """Prints the storage that the solution's running functions can see. False if there is none."""
    seen: set[int] = set()
    for frame in frames_from(gdb.selected_frame()):
        if not failures.is_solution(file_of(frame)):
            continue
        try:
            for variable, value in variables_of(frame):
                for name, array in arrays_in(variable, value):
                    if int(array.address) not in seen:
                        seen.add(int(array.address))
                        print(f"{name}: {Printer(array).to_string()}")
        except (gdb.error, RuntimeError):
            print(f"Some variables of {frame.name()} cannot be read.")
    return bool(seen)


class CellsCommand(gdb.Command):
    """Print the arrays that your running functions can see."""

    def __init__(self) -> None:
        super().__init__("cells", gdb.COMMAND_DATA)

    def invoke(self, argument: str, from_tty: bool) -> None:
        if gdb.selected_thread() is None or not print_cells():
            print("No function of yours with an array is running. Try `run`, then `rewind`.")
