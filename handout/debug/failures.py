"""What gdb and lldb both need to stop at a failure."""

from __future__ import annotations

from pathlib import Path

from cells import WORD, Memory, Unreadable

KIT = Path(__file__).resolve().parent.parent

# The leak check cannot run under a debugger. The rest turns each failure into a signal.
ENVIRONMENT = {
    "ASAN_OPTIONS": "detect_leaks=0:abort_on_error=1:handle_abort=0",
    "UBSAN_OPTIONS": "abort_on_error=1",
    "GTEST_BREAK_ON_FAILURE": "1",
}

# The functions that `step` passes over. It enters std::make_unique, which leads to a constructor.
LIBRARIES = (
    "^(std::([^m]|m[^a]|ma[^k]|make_[^u])|__gnu_cxx::|testing::|operator (new|delete)"
    "|__(asan|ubsan|sanitizer|interceptor))"
)

# Where __cxa_throw has the exception and its type, on x86-64 and on ARM.
ARGUMENT_REGISTERS = [("rdi", "rsi"), ("x0", "x1")]


def is_in(folder: str, file: str) -> bool:
    return (KIT / folder) in Path(file).resolve().parents


def is_solution(file: str) -> bool:
    return is_in("student", file) and Path(file).name != "my_tests.cpp"


def is_worth_showing(file: str) -> bool:
    return is_in("student", file) or is_in("tests", file)


def text_at(memory: Memory, address: int) -> str:
    text = bytearray()
    while len(text) < 4000 and (byte := memory.number(address + len(text), 1)) != 0:
        text.append(byte)
    return text.decode(errors="replace").strip()


def describe(memory: Memory, exception: int, type_info: int) -> str:
    """What an exception says, found without running any of the program's code."""
    try:
        name = text_at(memory, memory.number(type_info + WORD))
        if "BudgetSpent" in name:
            return "This call has done so much work that it does not seem to end."
        if name.endswith(("ViolationE", "NotImplementedE", "_error", "out_of_range")):
            # std::runtime_error and std::logic_error point to their text in their second word.
            said = text_at(memory, memory.number(exception + WORD))
            return ("Broken rule: " if "Violation" in name else "Exception: ") + said
        return f"An exception of type {name} is thrown."
    except Unreadable:
        return "An exception is thrown."
