"""Which terms and levels exist, and how often: values in, counts out."""
