"""Resource files. Only the strings that a user reads change; keys, comments and order stay."""
