"""What a model leaves unsaid: room uses, flats and the type of the building."""
