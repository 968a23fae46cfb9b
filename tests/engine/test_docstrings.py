"""The examples in the public docstrings run."""

import doctest

import pytest

from consent_core import Decision, Verdict, critical_endowment, decide


@pytest.mark.parametrize("public", [decide, critical_endowment, Decision, Verdict])
def test_a_docstring_has_a_reference_and_an_example_that_runs(public):
    example = doctest.DocTestParser().get_doctest(public.__doc__, {}, public.__name__, None, 0)
    result = doctest.DocTestRunner().run(example)
    assert "Reference: Dong et al." in public.__doc__
    assert result.attempted and not result.failed
