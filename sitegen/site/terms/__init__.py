"""The term tables: the pages of configurations, of shells and of jj coupling."""
