"""Scuffing by the integral temperature, after ISO/TS 6336-21."""
