"""Cited files in, values out. It only reads. Internal."""
