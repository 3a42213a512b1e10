"""The page for any parameters, and the predictions that it can show."""

from collections.abc import Mapping
from itertools import groupby

from ...atoms.configuration import Subshell
from ...atoms.elements import Species
from ...formats.ions import parameter_symbol
from ...formats.records import to_json
from ...ions.model import given_model
from ...ions.prediction import Prediction
from ...spectra.free_ion.parameters import EXAMPLES, parameter_names
from .. import addresses
from .diagram import ion_diagram
from .views import level_rows

SUBSHELLS = [Subshell(None, ell, n) for ell in (1, 2, 3) for n in range(1, 4 * ell + 2)]


def custom_view(max_l: int) -> dict[str, object]:
    first = Subshell(None, min(max_l, 3), 2)
    model = given_model(first, EXAMPLES[first.ell])
    return {
        "subshells": [subshell for subshell in SUBSHELLS if subshell.ell <= max_l],
        "model": model,
        "diagram": ion_diagram("this configuration", model).inline(),
        "rows": level_rows(model),
        "parameters": [
            (name, parameter_symbol(name), model.parameters.get(name, ""))
            for name in parameter_names(3)
        ],
    }


def prediction_files(predictions: Mapping[Species, Prediction]) -> dict[str, str]:
    """One for each element, by each ion's name in an address."""

    def entry(species: Species, prediction: Prediction) -> dict[str, object]:
        return {
            "name": str(species),
            "spectrum": species.spectrum,
            "subshell": str(prediction.subshell),
            "configuration": prediction.subshell._replace(n=None).spelling,
            "parameters": dict(prediction.parameters),
            "warning": prediction.warning,
        }

    return {
        f"{symbol.lower()}.json": to_json(
            {addresses.ion_anchor(x): entry(x, predictions[x]) for x in ions}
        )
        for symbol, ions in groupby(predictions, key=lambda species: species.symbol)
    }
