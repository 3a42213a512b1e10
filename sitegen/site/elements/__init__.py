"""The periodic table, the page of each element, and the exceptions to Hund's rules."""
