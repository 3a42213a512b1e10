"""One result as text, HTML, LaTeX, JSON or CSV. Internal: the outputs are the contract."""
