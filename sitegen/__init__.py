"""Exact LS terms of atomic configurations, and the reference site that lists them."""
