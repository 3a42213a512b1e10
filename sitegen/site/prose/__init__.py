"""A maintainer's Markdown as HTML."""
