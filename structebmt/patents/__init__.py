"""Japanese patent claims: their analysis, and their English form."""
