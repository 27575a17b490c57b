import pytest

from tests.validation import GROUPS


@pytest.mark.parametrize("group", GROUPS)
def test_figures_agree_with_their_source(group):
    comparisons = GROUPS[group]()
    assert comparisons
    assert [each for each in comparisons if not each.holds] == []
