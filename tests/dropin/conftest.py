import pytest

from oneloopgen._cli import main
from tests.toolchain import WARNINGS, tool


@pytest.fixture(scope="session")
def made(tmp_path_factory):
    """Gives the prefix that `oneloopgen dropin` makes for a library, with warnings as errors."""
    folder = tmp_path_factory.mktemp("dropin")

    def prefix(library, *options):
        place = folder / "".join([library, *options])
        if not place.exists():
            tool("gfortran")
            with pytest.MonkeyPatch.context() as patch:
                patch.setenv("CC", " ".join([tool("cc"), *WARNINGS]))
                assert main(["dropin", library, str(place), *options]) == 0
        return place

    return prefix
