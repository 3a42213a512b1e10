"""The pages of real ions, and the Dieke diagram."""
