"""What a model states: properties, types and materials."""
