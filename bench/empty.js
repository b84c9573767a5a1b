// Does nothing, so that only the start is timed.
