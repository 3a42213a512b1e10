"""Typed text in, values out. templates/static/js/shared/atoms/reading/ mirrors this folder."""
