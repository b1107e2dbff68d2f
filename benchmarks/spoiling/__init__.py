"""Spoils one thing that a pass rests on, and requires the report to say so."""
