import pytest

from sitegen.atoms import ConfigurationError
from sitegen.notation.quantities import read_quantities
from tests.notation.quantities import READ, REFUSED


@pytest.mark.parametrize(("text", "values"), READ.items())
def test_numbers_as_people_type_them(text, values):
    assert [x.value for x in read_quantities("Band", text)[0]] == pytest.approx(values, abs=0.5)


@pytest.mark.parametrize(("text", "words"), REFUSED.items())
def test_numbers_that_are_refused(text, words):
    with pytest.raises(ConfigurationError, match=words):
        read_quantities("Band", text)
