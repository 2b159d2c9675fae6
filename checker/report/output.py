"""Writing a report to a file: whole or not at all, never over an input, and with no answer lost."""

import os
from collections.abc import Iterable
from itertools import count
from pathlib import Path

from checker.documents import read_bytes
from checker.errors import InputError, Place, Problem
from checker.limits import MAX_TABLE_BYTES
from checker.messages import say


def write_whole(path: Path, content: bytes, inputs: Iterable[Path] = ()) -> list[Problem]:
    """Returns the warnings."""
    if path.exists() and any(source.exists() and path.samefile(source) for source in inputs):
        raise InputError([Problem(Place(str(path)), say("output_is_input"))])
    try:
        if path.exists() and not path.is_file():  # a pipe or a device must be written to, not replaced
            path.write_bytes(content)
            return []
        target = path.resolve()
        partial = target.with_name(f".{target.name}.{os.getpid()}.partial")
        try:
            partial.write_bytes(content)
            kept = _keep_answers(target, content)
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)
    except OSError as error:
        raise InputError([Problem(Place(str(path)), say("cannot_write", reason=error.strerror))]) from error
    return [Problem(Place(str(path)), say("answers_kept", name=kept.name))] if kept else []


def _keep_answers(path: Path, content: bytes) -> Path | None:
    """A copy of the workbook that is to be replaced, if a reviewer wrote in it what the new one lacks."""
    if path.suffix.lower() != ".xlsx" or not path.exists():
        return None
    from checker.tables.answers import answers_saved

    old = read_bytes(path, MAX_TABLE_BYTES, []) or b""
    if not (answers := answers_saved(old)) or answers <= answers_saved(content):
        return None
    names = (path.with_stem(f"{path.stem}-answers-{n}") for n in count(1))
    copy = next(name for name in names if not os.path.lexists(name))
    copy.write_bytes(old)
    return copy
