"""The structure of patent claims: their phrases, what each depends on, and their parts."""
