"""Exact LS terms of atomic configurations, and the reference site that lists them."""

__version__ = "1.1.0"
