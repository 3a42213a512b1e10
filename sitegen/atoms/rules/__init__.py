"""What follows from the counts: predictions, and verdicts on what was typed."""
