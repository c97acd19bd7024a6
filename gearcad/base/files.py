"""Writing files so that they appear whole or not at all."""

import contextlib
import errno
import os
import stat
from collections.abc import Collection, Iterable, Iterator, Mapping
from pathlib import Path

from gearcad.base.messages import GearcadError, suggestion

PathLike = str | os.PathLike[str]

# Not the user's input at fault, so these stay OSErrors.
_MACHINE_FAULTS = (errno.ENOSPC, errno.EDQUOT, errno.EIO, errno.EFBIG)


def extension_of(path: PathLike, known: Collection[str]) -> str:
    extension = Path(path).suffix.lower().removeprefix(".")
    if extension not in known:
        raise GearcadError(
            "Cannot write {path}: its extension must be one of: {known}.{hint}",
            path=os.fspath(path),
            known=", ".join(known),
            hint=suggestion(extension, known),
        )
    return extension


def check_writable(paths: Iterable[PathLike]) -> None:
    """Refuse, before any work is done, a path that cannot take a file."""
    for path in paths:
        with _blaming(path):
            target = Path(os.path.realpath(path))
            if target.exists() and not target.is_file():
                raise GearcadError("Cannot write {path}: it is not an ordinary file.", path=os.fspath(path))
            if not target.parent.is_dir():
                raise GearcadError("Cannot write {path}: its folder does not exist.", path=os.fspath(path))
            if not os.access(target.parent, os.W_OK) or (target.exists() and not os.access(target, os.W_OK)):
                raise GearcadError("Cannot write {path}: permission denied.", path=os.fspath(path))


def write_files(contents: Mapping[Path, bytes]) -> None:
    """Write every file beside its target first, and only then move them all into place."""
    check_writable(contents)
    staged: list[tuple[Path, Path]] = []
    try:
        for path, content in contents.items():
            target = Path(os.path.realpath(path))
            draft = target.with_name(f".gearcad-{os.urandom(6).hex()}.part")
            staged.append((draft, target))
            with _blaming(path):
                draft.write_bytes(content)
                if target.exists():
                    draft.chmod(stat.S_IMODE(target.stat().st_mode))
        for draft, target in staged:
            with _blaming(target):
                draft.replace(target)
    finally:
        for draft, _ in staged:
            with contextlib.suppress(OSError):
                draft.unlink()


@contextlib.contextmanager
def _blaming(path: PathLike) -> Iterator[None]:
    try:
        yield
    except GearcadError:
        raise
    except (OSError, ValueError) as error:
        if isinstance(error, OSError) and error.errno in _MACHINE_FAULTS:
            raise OSError(error.errno, error.strerror, os.fspath(path)) from error
        reason = getattr(error, "strerror", None) or str(error)
        raise GearcadError("Cannot write {path}: {reason}.", path=os.fspath(path), reason=reason) from error
