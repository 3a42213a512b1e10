"""What any page is made of. It holds no page itself. Internal.

Read `subject.py` and `page.py` first: they say what a subject offers. `context.py` is what it is
told in return. `addresses.py` and `navigation.py` make links, `figures/` draws, and `scripts.py`
hands Python's constants to the pages' scripts.
"""
