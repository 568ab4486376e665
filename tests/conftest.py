import shutil

import pytest
from hypothesis import settings

from tests.toolchain import GENERATED, WARNINGS, cmake_build

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(config, items):
    """Tests that share a build or a file's fixtures go to one worker."""
    if config.pluginmanager.hasplugin("xdist"):
        for item in items:
            file = f"{item.path.parent.name}.{item.path.stem}"
            item.add_marker(pytest.mark.xdist_group("installation" if "installation" in item.fixturenames else file))


@pytest.fixture(scope="session")
def installation(tmp_path_factory):
    """The prefix of a CMake installation, made from a copy of generated/ alone and then moved.

    It is built with -ffast-math among the user's flags, which must not reach the library.
    """
    folder = tmp_path_factory.mktemp("installation")
    shutil.copytree(GENERATED, folder / "source")
    flags = " ".join(["-ffast-math", *WARNINGS])
    layers = ["ONELOOPGEN_LOOPTOOLS=ON", f"ONELOOPGEN_COLLIER={bool(shutil.which('gfortran'))}"]
    cmake_build(folder / "source", folder / "build", f"CMAKE_C_FLAGS={flags}", *layers, install=folder / "first")
    shutil.rmtree(folder / "source")
    shutil.rmtree(folder / "build")
    return (folder / "first").rename(folder / "prefix")
