"""What every figure is made of."""

from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from sitegen.site.figures.labels import Bar, grouped, spread
from tests.built import read, text


@pytest.mark.parametrize("name", ["d6/ligand-field/tanabe-sugano.svg", "lanthanides/dieke.svg"])
def test_a_download_keeps_to_what_every_program_draws_alike(site, name):
    assert "paint-order" not in read(site, name)
    texts = ElementTree.parse(site / name).findall(".//{*}text")
    assert not [text(node) for node in texts if len(node) and node.get("text-anchor")]


@given(st.lists(st.floats(0, 300), max_size=30))
def test_labels_keep_their_order_and_their_distance(wanted):
    places = spread(wanted, 10, 0, 300)
    ordered = [
        place for _, place in sorted(zip((round(x, 3) for x in wanted), places, strict=True))
    ]
    assert all(np.diff([-10, *ordered, 310]) > 10 - 1e-9)


@given(st.lists(st.tuples(st.floats(0, 600), st.sampled_from("SPD")), min_size=1, max_size=30))
def test_a_groups_label_stands_at_its_bars(bars):
    groups = grouped([Bar(*bar) for bar in bars], 60)
    assert sorted(bar[:2] for group in groups for bar in group.bars) == sorted(bars)
    for group in groups:
        heights = [bar.y for bar in group.bars]
        assert min(heights) - 3.01 <= group.y <= max(heights) + 3.01
        assert set(group.html.split()) == {bar.term for bar in group.bars}
    assert all(np.diff([group.y for group in groups]) < -16.99)
