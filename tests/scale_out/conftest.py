import pytest

from support.program import SERVICES, Recto


@pytest.fixture(autouse=True)
def services():
    assert SERVICES, "run these with scripts/test --scale-out"
    return SERVICES


@pytest.fixture
def elsewhere(recto, tmp_path):
    """The same installation as `recto`, from a machine that shares no folder with it."""
    with Recto(tmp_path / "elsewhere/data", recto.flags) as other:
        other.data.parent.mkdir()
        yield other
