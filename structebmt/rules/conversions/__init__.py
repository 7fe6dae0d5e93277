"""What case frames add to a translation into English: word choice, conversions and articles."""
