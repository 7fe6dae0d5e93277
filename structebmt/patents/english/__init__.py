"""Japanese patent claims in the English form: "An X comprising: ...". See docs/claims.md."""
