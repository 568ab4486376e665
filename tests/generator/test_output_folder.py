"""The generator replaces and removes only what it wrote, and nobody has changed since."""

import pytest

from generator import output_folder
from generator.output_folder import RECORD, digest, write_files

OLD = {"CMakeLists.txt": "old", "src/old/moved.c": "code", "src/formulas/range.h": "6", "src/formulas/tensors.h": "six"}
NEW = {"CMakeLists.txt": "new", "src/new/moved.c": "code", "src/formulas/range.h": "7", "src/formulas/tensors.h": "ten"}


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file() and path.name != RECORD)
    return {path.relative_to(folder).as_posix(): path.read_text() for path in files}


@pytest.fixture(params=["recorded", "from the first release"])
def folder(request, tmp_path, monkeypatch):
    write_files(tmp_path / "library", OLD, disposable=False)
    if request.param == "from the first release":
        monkeypatch.setattr(output_folder, "FIRST_RECORD", (tmp_path / "library" / RECORD).rename(tmp_path / "first"))
    return tmp_path / "library"


def test_unchanged_files_are_replaced_or_removed_and_other_files_stay(folder):
    (folder / "src/mine.c").write_text("mine")
    write_files(folder, NEW, disposable=False)
    assert contents(folder) == {**NEW, "src/mine.c": "mine"}
    assert not (folder / "src/old").exists()


def test_right_files_keep_their_dates(folder):
    before = (folder / "CMakeLists.txt").stat()
    write_files(folder, OLD, disposable=False)
    after = (folder / "CMakeLists.txt").stat()
    assert (after.st_ino, after.st_mtime_ns) == (before.st_ino, before.st_mtime_ns)


@pytest.mark.parametrize("name", ["CMakeLists.txt", "src/formulas/tensors.h", "src/new/moved.c"])
def test_nothing_is_written_while_somebodys_work_is_in_the_way(folder, name):
    (folder / name).parent.mkdir(exist_ok=True)
    (folder / name).write_text("mine")
    with pytest.raises(FileExistsError, match=name):
        write_files(folder, NEW, disposable=False)
    assert contents(folder) == {**OLD, name: "mine"}
    (folder / name).unlink()
    write_files(folder, NEW, disposable=False)
    assert contents(folder) == NEW


def test_a_link_is_somebodys_work(folder):
    (folder / "CMakeLists.txt").rename(folder / "elsewhere")
    (folder / "CMakeLists.txt").symlink_to("elsewhere")
    with pytest.raises(FileExistsError, match="CMakeLists"):
        write_files(folder, NEW, disposable=False)


def test_a_changed_file_that_is_no_longer_needed_is_kept_and_named(folder):
    (folder / "src/old/moved.c").write_text("mine")
    with pytest.warns(UserWarning, match="src/old/moved.c"):
        write_files(folder, NEW, disposable=False)
    assert contents(folder) == {**NEW, "src/old/moved.c": "mine"}


def test_a_disposable_folder_loses_its_changes_but_no_other_files(folder):
    for name in ("CMakeLists.txt", "src/old/moved.c", "notes"):
        (folder / name).write_text("changed")
    write_files(folder, NEW, disposable=True)
    assert contents(folder) == {**NEW, "notes": "changed"}


@pytest.mark.parametrize("folder", ["from the first release"], indirect=True)
def test_formulas_of_the_first_release_for_another_rank_are_set_aside(folder):
    other_rank = {"src/formulas/range.h": "8", "src/formulas/tensors.h": "eight"}
    for name, text in other_rank.items():
        (folder / name).write_text(text)
    with pytest.warns(UserWarning, match="replaced keeps the old formulas"):
        write_files(folder, NEW, disposable=False)
    assert contents(folder) == NEW | {f"replaced/{name}": text for name, text in other_rank.items()}


def test_an_interrupted_run_can_be_followed_by_any_other(folder):
    replace = output_folder.replace

    def interrupted(path, content):
        replace(path, content)
        if path.name == "CMakeLists.txt":
            raise KeyboardInterrupt

    with pytest.MonkeyPatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(output_folder, "replace", interrupted)
        write_files(folder, NEW, disposable=False)
    write_files(folder, OLD, disposable=False)
    assert contents(folder) == OLD


def test_a_record_vouches_for_nothing_outside_its_folder(tmp_path):
    (tmp_path / "outside").write_text("text")
    (tmp_path / "library").mkdir()
    (tmp_path / "library" / RECORD).write_text(f"{digest(b'text')}  ../outside\ndamaged\n")
    write_files(tmp_path / "library", NEW, disposable=False)
    assert (tmp_path / "outside").exists()


def test_the_first_release_is_on_record():
    names = dict(output_folder.read_record(output_folder.FIRST_RECORD))
    assert {"CMakeLists.txt", output_folder.FIRST_SETTINGS} < names.keys()
