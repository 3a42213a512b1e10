"""Measures the product against its yardsticks. docs/performance.md has the figures."""
