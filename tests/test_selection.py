from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from structebmt.alignment.selection import objective, select


def problem(seed, size, density):
    random = np.random.default_rng(seed)
    upper = np.triu(
        random.normal(-0.2, 1, (size, size)) * (random.random((size, size)) < density), 1
    )
    return random.normal(0.3, 1.5, size), upper + upper.T


def exhaustive(evidence, scores):
    options = np.array(list(product((0.0, 1.0), repeat=len(evidence))))
    return (options @ evidence + np.einsum("oi,ij,oj->o", options, scores, options) / 2).max()


@given(st.integers(0, 10**6), st.integers(0, 10), st.floats(0, 1))
def test_selection_equals_exhaustive_search(seed, size, density):
    evidence, scores = problem(seed, size, density)
    found = objective(evidence, scores, select(evidence, scores))
    assert found == pytest.approx(exhaustive(evidence, scores))


def test_selection_beyond_one_block_nearly_always_finds_the_optimum():
    problems = [problem(seed, 15, 0.5) for seed in range(40)]
    gaps = [exhaustive(*p) - objective(*p, select(*p)) for p in problems]
    assert sum(gap > 1e-9 for gap in gaps) <= 1


@given(st.integers(0, 10**6), st.integers(11, 60))
def test_no_single_change_improves_a_large_selection(seed, size):
    evidence, scores = problem(seed, size, 0.3)
    kept = select(evidence, scores)
    best = objective(evidence, scores, kept)
    assert all(
        objective(evidence, scores, kept ^ flip) <= best + 1e-9 for flip in np.eye(size, dtype=bool)
    )


def test_two_weak_candidates_that_support_each_other_beat_a_stronger_rival():
    scores = np.array([[0, 2, -3], [2, 0, -3], [-3, -3, 0]], float)
    assert select(np.array([-0.2, -0.2, 1.0]), scores).tolist() == [True, True, False]
