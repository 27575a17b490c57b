"""Many designs from one project: which ones, what they give, where that is kept, and its page."""
