"""Cited data in, values out. Internal."""
