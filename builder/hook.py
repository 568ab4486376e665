"""The hatchling hook: one abi3 wheel with the cffi module, the libraries, the generator and its templates."""

from __future__ import annotations

import tempfile
import zipfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

from . import ROOT
from .libraries import build_package
from .target import platform_tag


def compress_fully(wheel: str) -> None:
    """Hatchling has no setting for the level, and the libraries make the wheel large."""
    with zipfile.ZipFile(wheel) as packed:
        members = [(entry, packed.read(entry)) for entry in packed.infolist()]
    with zipfile.ZipFile(wheel, "w") as packed:
        for entry, content in members:
            packed.writestr(entry, content, compresslevel=9)


class NativeHook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        build_data.update(pure_python=False, tag=f"cp310-abi3-{platform_tag()}")
        self.temporary = tempfile.TemporaryDirectory()
        if version == "editable":
            build_package(ROOT / "oneloopgen", self.app.display_info)
            return
        built = Path(self.temporary.name) / "package"
        build_package(built, self.app.display_info, work=Path(self.temporary.name) / "work")
        build_data["force_include"].update(
            {
                str(built): "oneloopgen",
                str(ROOT / "generator"): "oneloopgen/_generator",
                str(ROOT / "templates"): "oneloopgen/templates",
            }
        )

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.temporary.cleanup()
        compress_fully(artifact_path)
