"""Sets gdb up for this kit: gdb -x debug/for_gdb.py build/my_tests"""

import sys
from pathlib import Path

import gdb

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).resolve().parent))

import failures
import gdb_cells
import gdb_rewind
import gdb_stops


def put_printers_first(_: object = None) -> None:
    """gdb asks the program's printers before those of libstdc++, which would take every Link."""
    for program in gdb.objfiles()[:1]:
        program.pretty_printers = [gdb_cells.printer_for]


def set_up() -> None:
    for setting in (
        "breakpoint pending on",
        "confirm off",
        "filename-display basename",
        "pagination off",
        "print inferior-events off",
        "print thread-events off",
    ):
        gdb.execute("set " + setting)
    for name, value in failures.ENVIRONMENT.items():
        gdb.execute(f"set environment {name} {value}")

    gdb.execute(f"skip -rfunction '{failures.LIBRARIES}'", to_string=True)
    for folder in ("include/hashlab", "src"):
        for pattern in ("*", "*/*"):
            gdb.execute(f"skip -gfile '*/{folder}/{pattern}pp'", to_string=True)

    gdb.pretty_printers.append(gdb_cells.printer_for)
    put_printers_first()
    gdb.events.new_objfile.connect(put_printers_first)
    gdb_cells.CellsCommand()
    gdb_rewind.RewindCommand(gdb_stops.Watch())
    print("hashlab: `run` stops at the first failure. Then try `rewind`, `next` and `cells`.")


if gdb_cells.printer_for not in gdb.pretty_printers:
    set_up()
