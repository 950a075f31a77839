"""Measurements for docs/benchmarks.md. Run one at a time, on an idle machine."""
