import generator
from generator.output_folder import RECORD
from tests.toolchain import GENERATED

FILES = [path for path in GENERATED.rglob("*") if path.is_file() and path.name != RECORD]


def test_generated_is_what_the_generator_writes():
    committed = {path.relative_to(GENERATED).as_posix(): path.read_text(encoding="utf-8") for path in FILES}
    fresh = {str(path): text for path, text in generator.render().items()}
    stale = sorted(path for path in committed.keys() | fresh.keys() if committed.get(path) != fresh.get(path))
    assert not stale, "run `python build.py generate`"


def test_generated_is_within_its_budget():
    assert 0 < sum(path.stat().st_size for path in FILES) < 4e6
