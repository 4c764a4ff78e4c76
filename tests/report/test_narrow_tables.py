"""A wide table of numbers is divided in the panel, and stays whole on a page."""

import re

from freecad_gearload.report.forms.markup import Markup
from freecad_gearload.report.layout.blocks import Row, Table

TITLES = list("#abcdefghi")
WIDE = Table(TITLES, [Row(list("1234567890"))], numeric_columns=range(10))


def texts_by_table(html):
    return ["".join(re.findall(r">([^<])<", table)) for table in html.split("<table")[1:]]


def test_both_parts_in_the_panel_start_with_the_number_of_the_row():
    assert texts_by_table(Markup(linked=True).render([WIDE])) == ["#abcdef1234567", "#ghi1890"]


def test_a_page_keeps_the_table_whole():
    assert texts_by_table(Markup().render([WIDE])) == ["#abcdefghi1234567890"]
