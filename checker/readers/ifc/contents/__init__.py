"""What a model holds: storeys, rooms, parts, doors and windows."""
