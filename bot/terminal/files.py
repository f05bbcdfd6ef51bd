"""In a terminal, a picture or a file is saved and its path printed, and one is sent by typing its path."""

from pathlib import Path
from zlib import crc32

from bot.model import Attachment, Document
from bot.paths import data_folder


def save_attachment(attachment: Attachment) -> str:
    """The path of the saved file, or why there is none."""
    name = Path(attachment.name)
    path = data_folder() / "files" / f"{name.stem}-{crc32(attachment.key.encode()):08x}{name.suffix}"
    try:
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        path.write_bytes(attachment.render())
    except OSError as error:
        return f"{path.parent}: {error.strerror}"
    return str(path)


def named_file(text: str) -> Document | None:
    """The file in "/mosque PATH", if there is one. A path may be quoted, as when it is dragged into the terminal."""
    command, _, rest = text.partition(" ")
    try:
        path = Path(rest.strip().strip("'\"")).expanduser()
        return Document(path.stat().st_size, path.read_bytes) if command == "/mosque" and path.is_file() else None
    except (OSError, ValueError, RuntimeError):
        return None
