"""Text in and out, for every subject. Internal: the outputs are the contract.

In: `sources.py` reads files, `tables.py` tables as they were saved, `quantities.py` numbers with
units, `parameters.py` an ion's parameters, and `transitions.py` a typed line.
Out: `text.py` writes the notation, from which `html.py`, `latex.py` and `cubic.py` follow.
`numbers.py` rounds, `records.py` makes JSON and CSV, and `columns.py` and `console.py` print.
"""
