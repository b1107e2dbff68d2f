import pytest

from tests.readers.ifc.builder import Sketch


@pytest.fixture(params=["IFC2X3", "IFC4", "IFC4X3"])
def m(request, tmp_path):
    """An empty model, in each schema in turn."""
    return Sketch(tmp_path / "модель.ifc", request.param)
