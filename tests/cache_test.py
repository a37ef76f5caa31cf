#!/usr/bin/python3
"""A cached build always equals a clean one. Usage: cache_test.py HMIC"""

import io
import random
import shutil
import wave
from pathlib import Path

from harness import InFolder, contents, main, rewrite_unseen
from PIL import Image

FONTS = "/usr/share/fonts/truetype/dejavu/DejaVu{}.ttf"
PROJECT = """\
panel: {{target: {target}, size: [64, 48], start: home{quality}}}
include: [pages/*.yaml]
fonts:
  body: {{file: body.ttf, size: [{width}, 16], encoding: {encoding}}}
icons:
  lamp: [off.bmp, on.png]
sounds:
  beep: beep.wav
variables:
  state: {{type: u16, initial: {initial}}}
  name: {{type: text, length: 2}}
pages:
  home:
    background: home.bmp
    widgets:
      - icon: {{variable: state, icons: lamp, at: [0, 0]}}
      - text: {{variable: name, font: body, at: [24, 0], size: [40, 16]}}
      - label: {{text: {word}, font: body, at: [0, 20], height: 12, color: {color}}}
      - image: {{file: logo.svg, at: [48, 16]}}
      - button: {{text: {word}, at: [30, 30], size: [34, 18], goto: first, allow: [text-fit]}}
  plain: {{background: plain.bmp}}
"""
CHOICES = {
    "target": ("dgus1", "t5l", "t5uid1"),
    "quality": (90, 40),
    "width": (8, 16),
    "encoding": ("latin1", "cp1251"),
    "initial": (0, 1),
    "word": ("Go", "Up"),
    "color": ("white", "red"),
}


def picture(size, rng, kind):
    file = io.BytesIO()
    mode = rng.choice(("RGB", "RGBA")) if kind == "PNG" else "RGB"
    Image.frombytes(mode, size, rng.randbytes(size[0] * size[1] * len(mode))).save(file, kind)
    return file.getvalue()


def sound(rng):
    file = io.BytesIO()
    with wave.open(file, "wb") as clip:
        clip.setparams((1, 2, 32000, 0, "NONE", ""))
        clip.writeframes(rng.randbytes(200))
    return file.getvalue()


ASSETS = {
    "home.bmp": lambda rng: picture((64, 48), rng, "BMP"),
    "plain.bmp": lambda rng: picture((64, 48), rng, "BMP"),
    "off.bmp": lambda rng: picture((8, 8), rng, "BMP"),
    "on.png": lambda rng: picture((8, 8), rng, "PNG"),
    "beep.wav": sound,
    "body.ttf": lambda rng: Path(FONTS.format(rng.choice(("Sans", "Serif")))).read_bytes(),
    "logo.svg": lambda rng: (
        '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">'
        f'<rect width="9" height="9" fill="#{rng.randrange(1 << 24):06x}"/></svg>'
    ).encode(),
}


class Cache(InFolder):
    def setUp(self):
        super().setUp()
        self.rng = random.Random(1)
        self.settings = {key: values[0] for key, values in CHOICES.items()}
        self.write_project()
        self.write("pages/first.yaml", "pages: {first: }\n")
        for name, make in ASSETS.items():
            self.write(name, make(self.rng))
        self.hmic("build")

    def write_project(self):
        is_t5l = self.settings["target"] == "t5l"
        quality = f", quality: {self.settings['quality']}" if is_t5l else ""
        self.write("hmic.yaml", PROJECT.format(**{**self.settings, "quality": quality}))

    def entries(self):
        return sorted((self.root / ".hmic").glob("*"))

    def dates(self):
        files = (path for path in self.root.rglob("*") if path.is_file())
        return {str(path.relative_to(self.root)): path.stat().st_mtime_ns for path in files}

    def assert_clean(self, context):
        shutil.rmtree(self.root / "clean", ignore_errors=True)
        self.hmic("build", "--no-cache", "--locked", "-o", "clean")
        cached, clean = contents(self.root / "out"), contents(self.root / "clean")
        wrong = [name for name in {*cached, *clean} if cached.get(name) != clean.get(name)]
        self.assertEqual(wrong, [], context)

    def change_setting(self):
        key = self.rng.choice(list(CHOICES))
        self.settings[key] = self.rng.choice([v for v in CHOICES[key] if v != self.settings[key]])
        self.write_project()

    def change_asset(self):
        name = self.rng.choice(list(ASSETS))
        rewrite_unseen(self.root / name, ASSETS[name](self.rng))

    def add_or_remove_page(self):
        name = f"page{self.rng.randrange(3)}"
        path = self.root / f"pages/{name}.yaml"
        if path.exists():
            path.unlink()
        else:
            path.write_text(f"pages: {{{name}: {{background: ../home.bmp}}}}\n")

    def remove_lock(self):
        (self.root / "hmic.lock").unlink(missing_ok=True)

    def spoil_output(self):
        path = self.rng.choice(sorted((self.root / "out/DWIN_SET").iterdir()))
        if self.rng.randrange(2):
            rewrite_unseen(path, bytes(path.stat().st_size))
        else:
            path.unlink()

    def spoil_cache(self):
        for path in self.entries():
            entry = path.read_bytes()
            at = self.rng.randrange(len(entry) + 1)
            path.write_bytes(self.rng.choice((entry, entry[:at], entry[:at] + b"?" + entry[at + 1 :])))

    def test_any_edits_give_what_a_clean_build_gives(self):
        edits = 3 * [self.change_setting, self.change_asset]
        edits += [self.add_or_remove_page, self.remove_lock, self.spoil_output, self.spoil_cache]
        for step in range(70):
            made = [self.rng.choice(edits) for _ in range(self.rng.randint(1, 2))]
            for edit in made:
                edit()
            self.hmic("build")
            self.assert_clean(f"step {step}: {[edit.__name__ for edit in made]}")

    def test_each_asset_may_be_replaced_without_a_new_date(self):
        for self.settings["target"] in CHOICES["target"]:
            self.write_project()
            self.hmic("build")
            for name, make in ASSETS.items():
                while (content := make(self.rng)) == (self.root / name).read_bytes():
                    pass
                rewrite_unseen(self.root / name, content)
                self.hmic("build")
                self.assert_clean(f"{name} on {self.settings['target']}")

    def test_builds_at_once_leave_one_whole_output(self):
        for _ in range(5):
            self.change_asset()
            builds = [self.start("build", *more) for more in ([], ["--no-cache"], [], ["-o", "b"])]
            self.assertEqual([build.wait() for build in builds], [0] * len(builds))
            self.assert_clean("after four builds")
            self.assertEqual(contents(self.root / "b"), contents(self.root / "out"))

    def test_a_build_with_nothing_to_do_writes_nothing_and_says_the_same(self):
        self.write("pages/first.yaml", "variables: {spare: u16}\npages: {first: }\n")
        for _ in range(2):
            self.hmic("build")
        before = self.dates()
        skipped = self.hmic("build")
        self.assertEqual(self.dates(), before)
        self.assertIn("[unused]", skipped.stderr)
        clean = self.hmic("build", "--no-cache")
        self.assertEqual((skipped.stdout, skipped.stderr), (clean.stdout, clean.stderr))
        self.hmic("build", "--strict", status=1)

    def test_a_changed_picture_rewrites_only_its_pages(self):
        before = self.dates()
        self.write("plain.bmp", ASSETS["plain.bmp"](self.rng))
        self.hmic("build")
        changed = [name for name, date in self.dates().items() if date != before.get(name)]
        outputs = sorted(name for name in changed if name.startswith("out/"))
        self.assertEqual(outputs, ["out/DWIN_SET/001_plain.bmp"])

    def test_a_changed_picture_reaches_all_that_uses_it(self):
        uses = (
            "pages: {first: {background: ../plain.bmp}}",
            "pages: {first: {background: ../plain.bmp, pressed: ../plain.bmp}}",
            "pages: {first: {widgets: [image: {file: ../plain.bmp, at: [0, 0]}]}}",
            "pages: {first: }\nicons: {big: ../plain.bmp}",
            "pages: {first: }\nfiles: {copy: {file: ../plain.bmp, slot: 60}}",
        )
        for use in uses:
            self.write("pages/first.yaml", use)
            self.hmic("build")
            self.write("plain.bmp", ASSETS["plain.bmp"](self.rng))
            self.hmic("build")
            self.assert_clean(use)

    def test_a_changed_picture_is_still_checked(self):
        before = contents(self.root / "out")
        small, whole = (picture(size, self.rng, "BMP") for size in ((8, 8), (64, 48)))
        for rule, content in (("image-size", small), ("bad-image", whole[:99])):
            self.write("plain.bmp", content)
            self.assertIn(f"[{rule}]", self.hmic("build", status=1).stderr)
            self.assertEqual(contents(self.root / "out"), before)

    def build_twice(self):
        for _ in range(2):
            self.hmic("build")

    def test_a_linked_folder_may_lead_elsewhere(self):
        link = self.root / "brand"
        self.write("pages/first.yaml", "include: ../brand/first.yaml")
        for brand in "ab":
            self.write(f"{brand}/pages/first.yaml", "pages: {first: {background: ../back.bmp}}")
            self.write(f"{brand}/back.bmp", ASSETS["plain.bmp"](self.rng))
            link.unlink(missing_ok=True)
            link.symlink_to(f"{brand}/pages")
            self.build_twice()
            self.assert_clean(brand)

    def test_a_link_may_become_a_file_or_a_folder(self):
        self.write("pages/first.yaml", "include: '**/*.yml'\npages: {first: }")
        self.write("pages/spare.yml", "")
        self.write("other/deep.yml", "pages: {deep: }")
        for link, target, file in (("b.yaml", "first.yaml", "b.yaml"), ("c", "../other", "c/c.yml")):
            (self.root / "pages" / link).symlink_to(target)
            self.build_twice()
            (self.root / "pages" / link).unlink()
            self.write(f"pages/{file}", f"pages: {{{link[0]}: }}")
            self.hmic("build")
            self.assert_clean(link)

    def test_a_file_in_place_of_the_cache_is_left_alone(self):
        shutil.rmtree(self.root / ".hmic")
        self.write(".hmic", "mine")
        self.change_asset()
        self.hmic("build")
        self.assert_clean("without a cache")
        self.assertEqual((self.root / ".hmic").read_text(), "mine")


if __name__ == "__main__":
    main()
