"""Shapes, solids and their index, with no notion of a room."""
