"""Files as people save them, to plain data that knows where each value was typed."""
