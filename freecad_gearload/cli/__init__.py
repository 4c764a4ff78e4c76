"""The gearload command."""
