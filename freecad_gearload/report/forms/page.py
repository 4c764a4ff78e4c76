"""Writes a report as one HTML page that needs no other file."""

from __future__ import annotations

import base64
import datetime
from functools import partial
from html import escape
from itertools import takewhile
from typing import Iterator, Sequence

from ... import __version__
from ...core.basics.text import tr
from ...core.basics.translation import active_language
from ..layout.blocks import Block, Heading, Paragraph, Picture, ShaftPicture, Table, ToothPicture
from .markup import Markup

PICTURE_SIZE = (
    700,
    420,
)  # The most that the picture of the model takes on paper, in pixels as large as those of the text.
PICTURE_PIXEL_RATIO = 2  # It has so many pixels for each of those, so that it prints sharply.
_GAP_BESIDE_TOOTH = 14  # In pixels. The drawing of a shaft has a margin of its own.
_STYLE = """
body { font: 10pt/1.35 system-ui, sans-serif; color: #1b1b1b; background: #fff; max-width: 60em; margin: 2em auto;
  padding: 0 1em; print-color-adjust: exact; -webkit-print-color-adjust: exact }
h1 { font-size: 17pt; margin: 0 }
h3 { font-size: 13pt; border-bottom: 1px solid #999; padding-top: .8em }
h3, h4 { break-after: avoid }
td, th { padding: 1px 4px }
.small { font-size: 8.5pt }
sub { line-height: 0 }
td { vertical-align: top; overflow-wrap: break-word }
tr, svg, img { break-inside: avoid }
img { display: block; max-width: 100%; max-height: 135mm; margin: .5em auto }
svg { margin-right: 1em }
.working { font-family: monospace; font-size: 9pt; color: #005a9e }
@page { margin: 15mm }
@media print { body { margin: 0; max-width: none; font-size: 8.5pt } .small { font-size: 7.5pt }
  img { max-height: 105mm } }
"""


def body_of(blocks: Sequence[Block], title: str, markup: Markup, image: str = "") -> str:
    """The content of the page. `image` is an `img` element. The signatures stand at the end of the first page."""
    page_starts = (number for number, block in enumerate(blocks) if isinstance(block, Heading) and block.starts_page)
    second_page = next(page_starts, len(blocks))
    origin = tr("Gear calculation by GearLoad {version}, {date}", version=__version__, date=datetime.date.today())
    signers = (tr("Prepared by (name, date, signature):"), tr("Checked by (name, date, signature):"))
    signatures = "".join(f'<td width="50%" style="padding:4px 6px 26px">{escape(signer)}</td>' for signer in signers)
    parts = [
        f"<h1>{escape(title)}</h1>",
        f'<p style="margin:2px 0 6px">{escape(origin)}</p>',
        image,
        *_laid_out(blocks[:second_page], markup),
        '<p></p><table width="100%" border="1" cellspacing="0" style="border-collapse:collapse">'
        f"<tr>{signatures}</tr></table>",
        *_laid_out(blocks[second_page:], markup),
    ]
    return "\n".join(parts)


def _laid_out(blocks: Sequence[Block], markup: Markup) -> Iterator[str]:
    """The tables that follow the picture of a shaft or a tooth stand beside it."""
    start = 0
    while start < len(blocks):
        block = blocks[start]
        html = markup.render([block])
        tables = []
        if isinstance(block, (ShaftPicture, ToothPicture)):
            tables = list(takewhile(partial(_stands_beside, block), blocks[start + 1 :]))
            width = markup.width_of(block) + (_GAP_BESIDE_TOOTH if isinstance(block, ToothPicture) else 0)
        if tables:
            html = (
                f'<table width="100%" cellspacing="0"><tr><td width="{width}" valign="top">{html}</td>'
                f'<td valign="top">{markup.render(tables)}</td></tr></table>'
            )
        yield html
        start += 1 + len(tables)


def _stands_beside(picture: Picture, block: Block) -> bool:
    """The tables of a mesh have a line of text between them."""
    if isinstance(block, Paragraph):
        return isinstance(picture, ToothPicture) and not block.is_small
    return isinstance(block, Table)


def as_page(blocks: Sequence[Block], title: str, png: bytes = b"") -> str:
    image = ""
    if png:
        description = escape(tr("The model with its forces"))
        image = f'<img alt="{description}" src="data:image/png;base64,{base64.b64encode(png).decode()}">'
    return (
        f'<!DOCTYPE html>\n<html lang="{active_language().code}"><head><meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        """<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; """
        """style-src 'unsafe-inline'">\n"""
        f"<title>{escape(title)}</title><style>{_STYLE}</style></head><body>\n"
        f"{body_of(blocks, title, Markup(), image)}\n</body></html>\n"
    )
