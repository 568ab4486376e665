import pytest

from oneloopgen import _paths
from oneloopgen._cli import main
from tests.toolchain import GENERATED, WARNINGS, cmake_build, run, tool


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


@pytest.fixture(scope="session")
def made_by_cmake(tmp_path_factory):
    """The prefix that the layers' CMake file installs, for -ff2c. The library's objects are those of the package."""
    tool("gfortran")
    folder = tmp_path_factory.mktemp("layers")
    run(tool("ar"), "x", _paths.library_folder() / "liboneloopgen.a", cwd=folder)
    (folder / "include").symlink_to(GENERATED / "include")
    (folder / "CMakeLists.txt").write_text(f"""
        cmake_minimum_required(VERSION 3.18)
        project(layers C)
        include(GNUInstallDirs)
        file(GLOB objects *.o)
        add_library(oneloopgen_objects OBJECT IMPORTED)
        set_target_properties(oneloopgen_objects PROPERTIES IMPORTED_OBJECTS "${{objects}}")
        include("{GENERATED}/dropin/layers.cmake")
    """)
    options = [f"ONELOOPGEN_{name}=ON" for name in ("LOOPTOOLS", "COLLIER", "F2C")]
    cmake_build(folder, folder / "build", *options, install=folder / "prefix")
    return folder / "prefix"
