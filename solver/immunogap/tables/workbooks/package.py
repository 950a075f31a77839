"""The zip that holds a workbook. Its XML parts are streamed to a parser, within limits of size."""

import io
import zipfile
from collections.abc import Iterable, Iterator
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from immunogap.errors import InputError
from immunogap.language import tr

MAX_UNPACKED_BYTES = 2_000_000_000
ODS_CONTENT = "content.xml"

# The XML may have so many bytes, and so many more for each byte of the file. That is enough for
# a very regular sheet, and far more so in ods, which spends more text on a cell.
_XLSX_GROWTH, _ODS_GROWTH = (2_000_000, 100), (8_000_000, 250)
_CHUNK_BYTES = 1 << 20

Attributes = dict[str, str]


class Package:
    def __init__(self, data: bytes) -> None:
        self._archive = zipfile.ZipFile(io.BytesIO(data))
        self._members = {_key(each.filename): each for each in self._archive.infolist()}
        free, growth = _ODS_GROWTH if ODS_CONTENT in self else _XLSX_GROWTH
        self._allowance, self._unpacked = free + growth * len(data), 0

    def __contains__(self, part: str) -> bool:
        return _key(part) in self._members

    def chunks(self, part: str) -> Iterator[bytes]:
        if part not in self:
            raise ValueError(tr("{part} is missing", part=part))
        member = self._members[_key(part)]
        self._admit(member)
        with self._archive.open(member) as stream:
            while chunk := stream.read(_CHUNK_BYTES):
                yield chunk

    def tree(self, part: str) -> Element:
        """A small part, whole. Its tags have no namespaces, since the format's editions differ in
        nothing else."""
        builder, parser = TreeBuilder(), new_parser()
        parser.StartElementHandler = lambda tag, given: builder.start(local_name(tag), given)
        parser.EndElementHandler = lambda tag: builder.end(local_name(tag))
        parser.CharacterDataHandler = builder.data
        feed(parser, self.chunks(part))
        return builder.close()

    def check_whole_size(self) -> None:
        """Applies the limits ahead of a reader that unpacks the parts by itself."""
        for member in self._members.values():
            self._admit(member)

    def _admit(self, member: zipfile.ZipInfo) -> None:
        # Other methods would be unpacked in one piece, whatever size they declare.
        if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError(tr("{part} is packed by an unusual method", part=member.filename))
        self._unpacked += member.file_size
        if self._unpacked > MAX_UNPACKED_BYTES:
            raise InputError(tr("Unpacked, the workbook is over the limit of 2 GB."))
        if self._unpacked > self._allowance:
            raise InputError(
                tr(
                    "The workbook's part {part} unpacks to {size:,} MB, far more than so small a "
                    "file should hold. Copy the tables into a new xlsx file, or save them as CSV.",
                    part=member.filename,
                    size=-(-member.file_size // 1_000_000),
                )
            )


def new_parser() -> expat.XMLParserType:
    """It gives each name as its namespace, a space and its local name, whatever the prefix."""
    parser = expat.ParserCreate(namespace_separator=" ")
    parser.buffer_text = True
    parser.EntityDeclHandler = _refuse_entity
    return parser


def feed(parser: expat.XMLParserType, chunks: Iterable[bytes]) -> None:
    for chunk in chunks:
        parser.Parse(chunk, False)
    parser.Parse(b"", True)


def local_name(name: str) -> str:
    return name.rpartition(" ")[2]


def is_true(value: str | None) -> bool:
    return value is not None and value.strip() in ("1", "true")


def _key(name: str) -> str:
    return name.replace("\\", "/").lstrip("/").lower()


def _refuse_entity(name: str, *_: object) -> None:
    """No spreadsheet declares entities, and a few of them can expand to gigabytes."""
    raise ValueError(f"<!ENTITY {name}>")
