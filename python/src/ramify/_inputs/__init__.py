"""Graphs that the caller holds in memory, and the instance that the keywords make of one."""
