"""One real ion: cited data in; its ground state, observed levels and model out. Internal.

Every command and page that concerns a real ion asks here, so that no two can disagree.

`ground_states.py` reads the ground configurations, in which `lookup.py` finds a typed ion.
`listed_levels.py` has the type for NIST's levels and reads its lists; `observed_levels.py` and
`lanthanides.py` read the tables in content/. `real_ion.py` chooses an ion's `model.py`: a fit,
Carnall's parameters, or a `prediction.py` from the `integrals.py`. `known_levels.py` merges the
model with the lists, and `coverage.py` says which ions a site has.
"""
