"""Fitting the weights of the features, and the metrics that judge them."""
