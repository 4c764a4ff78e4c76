from documents import doc  # noqa: F401
