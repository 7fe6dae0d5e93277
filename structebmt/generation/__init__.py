"""From a derivation to text, and to the pieces that say where each part came from."""
