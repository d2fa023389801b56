"""Draws the storage classes as text, for gdb and for lldb.

It only reads memory, so it works after a crash and counts as no probe. The first word of a
std::vector or a std::unique_ptr is its pointer, in libstdc++ and in libc++.
"""

from __future__ import annotations

from typing import Callable, Protocol

STATE = "hashlab::detail::ArrayState"
WORD = 8
# A larger array is drawn without its empty cells.
SMALL_ARRAY = 32
MOST_SHOWN = 40
MOST_READ = 20_000
MOST_NODES = 20


class Memory(Protocol):
    """What a debugger knows of the stopped program. Bad memory raises Unreadable."""

    def number(self, address: int, size: int = WORD) -> int:
        """The unsigned number of `size` bytes there."""

    def offset(self, class_name: str, member: str) -> int:
        """Where the member is in its class."""

    def size_of(self, class_name: str) -> int:
        """The size of the class in bytes."""


class Unreadable(Exception):
    """The memory or the type is not there."""


def member_of(memory: Memory, address: int, class_name: str, member: str, size: int = WORD) -> int:
    return memory.number(address + memory.offset(class_name, member), size)


def entry(memory: Memory, address: int) -> str:
    return f"{memory.number(address)} -> {memory.number(address + WORD)}"


def slot(memory: Memory, address: int) -> str:
    state = member_of(memory, address, "hashlab::Slot", "state_", 1)
    if state == 1:
        return entry(memory, address + memory.offset("hashlab::Slot", "entry_"))
    return "(empty)" if state == 0 else "(erased)"


def node(memory: Memory, address: int) -> str:
    """The list that starts with this node."""
    entries: list[str] = []
    seen: set[int] = set()
    while address != 0 and address not in seen and len(seen) < MOST_NODES:
        seen.add(address)
        key = member_of(memory, address, "hashlab::Node", "key_")
        entries.append(f"{key} -> {member_of(memory, address, 'hashlab::Node', 'value')}")
        address = member_of(memory, address, "hashlab::Node", "next")
    if address != 0:
        entries.append("and round again" if address in seen else "...")
    return "[" + ", ".join(entries) + "]"


def link(memory: Memory, address: int) -> str:
    head = memory.number(address)
    return node(memory, head) if head != 0 else "(empty)"


def word(memory: Memory, address: int, first_bit: int) -> str:
    value = memory.number(address)
    bits = [str(first_bit + bit) for bit in range(64) if value >> bit & 1]
    return "bits {" + ", ".join(bits) + "}" if bits else "(empty)"


def array(memory: Memory, address: int, nested: bool = False) -> str:
    """Any of Slots, Chains, Directory and Words. A Directory's tables are `nested`."""
    state = member_of(memory, address, "hashlab::Array", "state_")
    size = member_of(memory, state, STATE, "size") if state != 0 else 0
    if size == 0:
        return "(empty)" if nested else "no cells"
    # In the order of the enum Storage: the member with the cells, their size, and how to draw one.
    kinds: list[tuple[str, int, Callable[[int, int], str]]] = [
        ("slots", memory.size_of("hashlab::Slot"), lambda at, _: slot(memory, at)),
        ("chains", WORD, lambda at, _: link(memory, at)),
        ("tables", memory.size_of("hashlab::Array"), lambda at, _: array(memory, at, True)),
        ("words", WORD, lambda at, index: word(memory, at, 64 * index)),
    ]
    kind = member_of(memory, state, STATE, "storage", 4)
    if kind >= (1 if nested else len(kinds)):
        raise Unreadable
    member, stride, draw = kinds[kind]
    first = member_of(memory, state, STATE, member)

    shown: list[str] = []
    for index in range(size):
        if len(shown) == MOST_SHOWN or index == MOST_READ:
            shown.append(f"... from {index} on not shown")
            break
        cell = draw(first + index * stride, index)
        if cell != "(empty)" or size <= SMALL_ARRAY:
            shown.append(f"{index}: {cell}")
    if nested:
        return "{" + "   ".join(shown) + "}"
    heading = f"{size} {'word' if member == 'words' else 'cell'}{'' if size == 1 else 's'}"
    return "   ".join([heading if size <= SMALL_ARRAY else heading + ", empty but for:", *shown])


def function(memory: Memory, address: int) -> str:
    identity = address + memory.offset("hashlab::HashFunction", "id_")
    values = member_of(memory, identity, "hashlab::FunctionId", "range")
    draw = member_of(memory, identity, "hashlab::FunctionId", "draw")
    return f"draw {draw}, of range {values}" if values != 0 else "a function of range 0"


ARRAYS = [f"hashlab::{name}" for name in ("Slots", "Chains", "Directory", "Words")]
LINK = "std::unique_ptr<hashlab::Node, std::default_delete<hashlab::Node> >"

DRAWINGS: dict[str, Callable[[Memory, int], str]] = {
    **{name: array for name in ARRAYS},
    "hashlab::Slot": slot,
    "hashlab::Entry": entry,
    "hashlab::Node": node,
    "hashlab::HashFunction": function,
    "hashlab::HashSource": lambda memory, address: "a HashSource",
    "hashlab::Link": link,
    LINK: link,
}


def drawing(memory: Memory, class_name: str, address: int) -> str:
    try:
        return DRAWINGS[class_name](memory, address)
    except Unreadable:
        return "(unreadable: not made yet, or already destroyed)"
