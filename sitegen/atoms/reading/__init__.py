"""Typed text in, values out. templates/static/js/reading/ mirrors this folder."""
