"""Writes a report as a PDF file, which needs FreeCAD's GUI."""

from __future__ import annotations

import os
from typing import Any, Sequence

from ...core.basics.errors import GearLoadError
from ...files import replacing
from ...report.forms.markup import LIGHT, Markup
from ...report.forms.page import PICTURE_PIXEL_RATIO, body_of
from ...report.layout.blocks import Block
from ..toolkit.qt import QtCore, QtGui
from .plots import plot_image

# The page is laid out in pixels, and then scaled to the paper.
_LEAST_PAGE_WIDTH = 720
_LEAST_PAGE_HEIGHT = 1060
_FONT_SIZE = 11
_FOOTER_HEIGHT = 24
_FOOTER_INDENT = 4
_FOOTER_BASELINE = 18
_ROOM_FOR_HEADING = 110  # A heading with less room under it moves to the next page.
_ROOM_ABOVE_DRAWING = 60  # A heading that leads to a drawing needs this room, and that of the drawing.
_BLOCKS_BEFORE_DRAWING = 3
_IMAGE_CHARACTER = "\ufffc"  # It stands for an image in the text of a Qt document.

_PLOT_PIXEL_RATIO = 3.0  # Plots are painted at a higher resolution, so that they print sharply.
_MARGINS_IN_POINTS = (42, 32, 28, 24)  # Left, top, right and bottom.
_STYLE = """
h1 { font-size: 20px; margin: 0 }
td, th { padding: 0 3px }
.small { font-size: 10px }
"""


def write_pdf(path: str | os.PathLike[str], blocks: Sequence[Block], title: str, png: bytes) -> None:
    document = _text_document(blocks, title, png)
    with replacing(path) as draft:
        writer = QtGui.QPdfWriter(str(draft))
        writer.setTitle(title)
        writer.setPageLayout(_page_layout())
        _paint_pages(document, writer, title)
        del writer  # This closes the file. Windows cannot move a file that is open.
        if not draft.stat().st_size:
            raise GearLoadError("Cannot write {path}: Qt did not produce a PDF file.", path=path)


def _text_document(blocks: Sequence[Block], title: str, png: bytes) -> Any:
    document = QtGui.QTextDocument()
    font = document.defaultFont()
    font.setPixelSize(_FONT_SIZE)
    document.setDefaultFont(font)
    document.setDefaultStyleSheet(_STYLE)
    picture = QtGui.QImage.fromData(QtCore.QByteArray(png))
    markup = Markup(LIGHT, linked=False, painted=True)
    document.setHtml(body_of(blocks, title, markup, _picture_html(picture) if png else ""))
    images = {f"plot:{index}": plot_image(plot, LIGHT, _PLOT_PIXEL_RATIO) for index, plot in enumerate(markup.plots)}
    images["picture"] = picture
    for address, image in images.items():
        document.addResource(QtGui.QTextDocument.ImageResource, QtCore.QUrl(address), image)
    return document


def _picture_html(picture: Any) -> str:
    return f'<p align="center"><img src="picture" width="{picture.width() // PICTURE_PIXEL_RATIO}"></p>'


def _page_layout() -> Any:
    """The paper is Letter on a system with US units, and A4 on all other systems."""
    is_letter = QtCore.QLocale.system().measurementSystem() == QtCore.QLocale.ImperialUSSystem
    paper = QtGui.QPageSize(QtGui.QPageSize.Letter if is_letter else QtGui.QPageSize.A4)
    return QtGui.QPageLayout(paper, QtGui.QPageLayout.Portrait, QtCore.QMarginsF(*_MARGINS_IN_POINTS))


def _paint_pages(document: Any, writer: Any, title: str) -> None:
    scale = min(writer.width() / _LEAST_PAGE_WIDTH, writer.height() / _LEAST_PAGE_HEIGHT)
    text_height = writer.height() / scale - _FOOTER_HEIGHT
    document.setPageSize(QtCore.QSizeF(writer.width() / scale, text_height))
    _keep_headings_with_their_text(document, text_height)
    painter = QtGui.QPainter(writer)
    painter.scale(scale, scale)
    painter.setFont(document.defaultFont())
    for page in range(document.pageCount()):
        if page > 0:
            writer.newPage()
        footer = f"{title}    {page + 1} / {document.pageCount()}"
        painter.drawText(QtCore.QPointF(_FOOTER_INDENT, text_height + _FOOTER_BASELINE), footer)
        _paint_text(document, painter, page * text_height, text_height)
    painter.end()


def _keep_headings_with_their_text(document: Any, page_height: float) -> None:
    _lay_out_again(document)
    block = document.begin()
    while block.isValid():
        if block.blockFormat().headingLevel():
            top = document.documentLayout().blockBoundingRect(block).top()
            if page_height - top % page_height < _room_for(block, document):
                on_next_page = block.blockFormat()
                on_next_page.setPageBreakPolicy(QtGui.QTextFormat.PageBreak_AlwaysBefore)
                QtGui.QTextCursor(block).setBlockFormat(on_next_page)
                _lay_out_again(document)
        block = block.next()


def _lay_out_again(document: Any) -> None:
    """Lays out the whole document. If Qt lays out only what has changed, it loses paragraphs between tables."""
    document.setPageSize(document.pageSize())
    document.pageCount()  # Qt finishes the layout to count the pages.


def _room_for(heading: Any, document: Any) -> float:
    """One paragraph stands between the heading of a shaft and its drawing."""
    block = heading
    for _ in range(_BLOCKS_BEFORE_DRAWING):
        block = block.next()
        if block.text() == _IMAGE_CHARACTER:
            return _ROOM_ABOVE_DRAWING + document.documentLayout().blockBoundingRect(block).height()
    return _ROOM_FOR_HEADING


def _paint_text(document: Any, painter: Any, top: float, height: float) -> None:
    """Paints the part of the document that starts at `top` on the current page."""
    context = QtGui.QAbstractTextDocumentLayout.PaintContext()
    context.clip = QtCore.QRectF(0, top, document.pageSize().width(), height)
    # A palette for white paper gives black text. The palette of a dark theme would give white text.
    context.palette = QtGui.QPalette(QtGui.QColor("white"))
    painter.save()
    painter.translate(0, -top)
    painter.setClipRect(context.clip)
    document.documentLayout().draw(painter, context)
    painter.restore()
