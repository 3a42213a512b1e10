"""What each kind of page shows, computed here so that the templates only lay it out."""
