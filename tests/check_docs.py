#!/usr/bin/python3
"""Holds the manual and the samples to the compiler and to its JSON Schema.

Every ```yaml block in README.md and docs/ must pass `hmic check --strict`. It is included from a
main file that adds what it lacks: a 480x272 dgus1 panel, a page, and `allow: [unused]`. Beside it
lie tests/art/ as art/, and fonts/ with the DejaVu and WenQuanYi fonts.
"""

import json
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import jsonschema
import yaml  # type: ignore[import]
from harness import ROOT, InFolder, main

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
SAMPLES = sorted(path.parent for path in ROOT.glob("samples/*/hmic.yaml"))
SYSTEM_FONTS = Path("/usr/share/fonts/truetype")
PANEL = {"target": "dgus1", "size": [480, 272]}


def with_widget(widget: str) -> str:
    return f"pages: {{home: {{widgets: [{{{widget}}}]}}}}"


# Each mistake beside its nearest correct twin. The compiler and the schema must agree on both.
TWINS = [
    ("colours: {warm: red}", "colors: {warm: red}"),
    ("colors: {Warm: red}", "colors: {warm: red}"),
    ("panel: {bauds: 9600}", "panel: {baud: 9600}"),
    ("panel: {rotation: 45}", "panel: {rotation: 180}"),
    ("panel: {crc: yes}", "panel: {crc: true}"),
    ("panel: {backlight: 101}", "panel: {backlight: 100}"),
    ("panel: {backlight: {idle: 5}}", "panel: {backlight: {idle_after: 5}}"),
    ("panel: {size: 480 by 272}", "panel: {size: 480 x 272}"),
    ("variables: {a: i15}", "variables: {a: i16}"),
    ("variables: {a: {vp: 1}}", "variables: {a: {vp: auto, type: u16}}"),
    ("variables: {a: {type: u16, vp: {dgus: 1}}}", "variables: {a: {type: u16, vp: {t5l: 1}}}"),
    ("icons: {a: {file: art/knob.png}}", "icons: {a: {files: art/knob.png}}"),
    ("warn: [unreachable]", "warn: [unreachable-page]"),
    ("pages: {home: {widget: }}", "pages: {home: {widgets: }}"),
    (with_widget("Clock: {at: [0, 0]}"), with_widget("clock: {at: [0, 0]}")),
    (with_widget("row: {widgets: [clock: {grows: 2}]}"), with_widget("row: {widgets: [spacer]}")),
    (with_widget("grid: {widgets: []}"), with_widget("grid: {columns: 2}")),
    ("components: {a: {parameters: [x], widgets: [clock: {at: [$x, 0]}]}}",
     "components: {a: {params: [x], widgets: [clock: {at: [$x, 0]}]}}"),
    (with_widget("clock: {at: [0]}"), with_widget("clock: {at: {raw: [0, 0]}}")),
    (with_widget("clock: {at: [0, 0], colour: red}"), with_widget("clock: {at: [0, 0], sp: auto}")),
    (with_widget("clock: {at: [0, 0]}, name: a"), with_widget("clock: {at: [0, 0], name: a}")),
    (with_widget("clock: {at: [0, 0], pp: {dgus: 1}}"),
     with_widget("clock: {at: [0, 0], pp: {dgus1: 0x5000}}")),
    (with_widget("stepper: {size: [9, 9]}"), with_widget("button: {soft_key: 1}")),
    (with_widget("button: {soft_key: 1, key: [ab, B]}"),
     with_widget("button: {soft_key: 1, key: [a, B]}")),
    (with_widget("curve: {at: [0, 0], size: [9, 9], channel: 8}"),
     with_widget("curve: {at: [0, 0], size: [9, 9], channel: {raw: 8}}")),
]


class Loader(yaml.SafeLoader):  # type: ignore[misc]
    """PyYAML reads YAML 1.1, in which `yes` and `on` are booleans. Editors and hmic do not."""

    yaml_implicit_resolvers = {
        first: [(tag, pattern) for tag, pattern in resolvers
                if not tag.endswith(":bool") or first in "tTfF"]
        for first, resolvers in yaml.SafeLoader.yaml_implicit_resolvers.items()
    }


def load(text: str) -> Any:
    return yaml.load(text, Loader)


def examples() -> Iterator[tuple[str, str]]:
    for page in PAGES:
        text = page.read_text()
        for block in re.finditer(r"(?ms)^```yaml\n(.*?)^```", text):
            line = text.count("\n", 0, block.start()) + 1
            yield f"{page.relative_to(ROOT)}:{line}", block[1]


def main_file_for(example: str) -> str:
    given = load(example)
    panel = {key: value for key, value in PANEL.items() if key not in given.get("panel", {})}
    pages: dict[str, Any] = {} if "pages" in given else {"blank": {}}
    keys = {"include": "example.yaml", "panel": panel, "pages": pages, "allow": ["unused"]}
    return json.dumps(keys)


def anchors_in(page: Path) -> set[str]:
    headings = re.findall(r"(?m)^#+ (.*)", page.read_text())
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


class Docs(InFolder):
    def setUp(self) -> None:
        super().setUp()
        (self.root / "art").symlink_to(ROOT / "tests/art")
        (self.root / "fonts").mkdir()
        for font in [*SYSTEM_FONTS.glob("dejavu/*"), *SYSTEM_FONTS.glob("wqy/*")]:
            (self.root / "fonts" / font.name).symlink_to(font)
        self.validator = jsonschema.Draft7Validator(json.loads(self.hmic("schema").stdout))

    def check(self, example: str, status: int = 0) -> None:
        (self.root / "example.yaml").write_text(example)
        (self.root / "hmic.yaml").write_text(main_file_for(example))
        self.hmic("check", self.root, "--strict", status=status)

    def assert_accepted(self, example: str) -> None:
        self.check(example)
        self.validator.validate(load(example))

    def test_the_schema_is_valid(self) -> None:
        self.validator.check_schema(self.validator.schema)

    def test_examples_compile_and_validate(self) -> None:
        self.assertTrue(list(examples()))
        for place, example in examples():
            with self.subTest(place):
                self.assert_accepted(example)

    def test_samples_build_and_validate(self) -> None:
        self.assertTrue(SAMPLES)
        for sample in SAMPLES:
            with self.subTest(sample.name):
                out = self.root / sample.name
                self.hmic("build", sample, "-o", out, "--strict", "--locked")
                self.hmic("check", sample, "--against", out, "--strict")
                for path in sample.rglob("*.yaml"):
                    self.validator.validate(load(path.read_text()))

    def test_one_source_builds_for_every_dwin_target(self) -> None:
        self.hmic("init", self.root / "new")
        for target in ["dgus1", "dgus-mini", "t5uid1", "t5l"]:
            for project, options in [
                (ROOT / "samples/boiler", ["--locked"]),
                (self.root / "new", []),
            ]:
                with self.subTest(f"{project.name} for {target}"):
                    out = self.root / target / project.name
                    self.hmic("build", project, "-o", out, "--target", target, "--strict", *options)

    def test_schema_and_compiler_agree(self) -> None:
        for wrong, right in TWINS:
            with self.subTest(wrong):
                self.check(wrong, status=1)
                self.assertFalse(self.validator.is_valid(load(wrong)))
            with self.subTest(right):
                self.assert_accepted(right)

    def test_links_lead_somewhere(self) -> None:
        for page in PAGES:
            for path, anchor in re.findall(r"\]\(([^:#)]*)(?:#([^)]*))?\)", page.read_text()):
                with self.subTest(f"{page.name}: {path}#{anchor}"):
                    target = page.parent / path if path else page
                    self.assertTrue(target.exists())
                    self.assertTrue(not anchor or anchor in anchors_in(target))


if __name__ == "__main__":
    main()
