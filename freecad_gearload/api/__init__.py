"""The public functions: they read what people type, and call the layers below."""
