"""The usual reasons why a file cannot be used. The system words them in English, whatever the user's language is."""

from __future__ import annotations

import errno

from .text import say

_REASONS = {
    errno.ENOENT: say("No such file or directory"),
    errno.EACCES: say("Permission denied"),
    errno.EISDIR: say("Is a directory"),
    errno.ENOTDIR: say("Not a directory"),
    errno.ENOSPC: say("No space left on device"),
    errno.EROFS: say("Read-only file system"),
}


def reason_of(error: OSError) -> str:
    return _REASONS.get(error.errno or 0) or error.strerror or str(error)
