"""One real ion: what is observed, and what is computed for it. Internal."""
