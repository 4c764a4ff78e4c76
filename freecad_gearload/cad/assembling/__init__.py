"""Makes one document of several files, and moves their loose parts into mesh."""
