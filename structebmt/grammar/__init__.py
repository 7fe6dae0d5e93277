"""What the translator knows of the two languages: shells, inflection and spelling."""
