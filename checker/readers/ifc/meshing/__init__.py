"""A product's body to triangles."""
