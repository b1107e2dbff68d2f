"""What lies behind each face of each room."""
