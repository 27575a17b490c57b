"""Runs stages in dependency order and caches their tables. Knows nothing of ships."""
