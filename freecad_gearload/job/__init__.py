"""Job files, and quantities as people type them."""
