"""What all parts and drives have in common, and the list of them."""
