"""Writes files safely: if the writing fails, an existing file stays as it was."""

from __future__ import annotations

import contextlib
import os
import shutil
from pathlib import Path
from typing import Iterator

from .core.basics.errors import GearLoadError
from .core.basics.system_errors import reason_of


@contextlib.contextmanager
def replacing(path: str | os.PathLike[str]) -> Iterator[Path]:
    """Gives a temporary file in the folder of `path`. When that file is complete, it replaces `path`."""
    target = Path(os.path.realpath(path))
    temporary = target.with_name(f".gearload-{os.urandom(6).hex()}{target.suffix}")
    try:
        if target.exists() and not target.is_file():
            raise GearLoadError("Cannot write {path}: it is not a regular file.", path=path)
        temporary.touch(exist_ok=False)
        yield temporary
        with open(temporary, "rb+") as file:
            os.fsync(file.fileno())
        if target.exists():
            shutil.copymode(target, temporary)
        os.replace(temporary, target)
    except OSError as error:
        raise GearLoadError("Cannot write {path}: {reason}.", path=path, reason=reason_of(error)) from None
    finally:
        with contextlib.suppress(OSError):
            temporary.unlink()


def write_text(path: str | os.PathLike[str], text: str) -> None:
    # Excel reads a CSV file as UTF-8 only if it has a byte-order mark.
    encoding = "utf-8-sig" if Path(path).suffix.lower() == ".csv" else "utf-8"
    with replacing(path) as temporary:
        temporary.write_bytes(text.encode(encoding, "replace"))
