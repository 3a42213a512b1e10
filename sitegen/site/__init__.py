"""The static site: load, compute, list the pages, render, check, write. Internal."""
