"""The three accounts of a model: surfaces, parts and statements. What is left bars a pass."""
