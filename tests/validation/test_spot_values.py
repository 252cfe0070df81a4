import pytest

from spot_values import SPOT_VALUES, is_met


@pytest.mark.parametrize(("formula", "arguments", "expected"), SPOT_VALUES, ids=[row[0].name for row in SPOT_VALUES])
def test_a_formula_where_no_case_feels_it(formula, arguments, expected):
    assert is_met(formula, arguments, expected), formula(**arguments)
