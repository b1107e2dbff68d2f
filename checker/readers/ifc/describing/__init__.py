"""All that was found, as the records of a description."""
