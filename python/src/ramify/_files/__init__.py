"""Files, which the command itself reads, solves and writes, so that they mean the same here as there."""
