#!/usr/bin/python3
"""Compares previews with reference pictures. Usage: preview_test.py HMIC [unittest's arguments]

pictures/NAME/ holds some pages of samples/NAME, and pictures/init/ those of a new project. With
HMIC_REFRESH=1 they are rewritten; to add a page, first create an empty file of its name.
"""

import base64
import hashlib
import os
import re
import shutil
from html.parser import HTMLParser

from harness import ROOT, InFolder, main, needs_corpus, unpack
from PIL import Image, ImageChops, ImageStat

PICTURES = ROOT / "tests" / "pictures"
HASHES = PICTURES / "corpus.txt"
REFRESH = os.environ.get("HMIC_REFRESH") == "1"

# Their pages pass through JPEG, which each library rounds in its own way.
JPEG_TARGETS = ("t5l",)
JPEG_MEAN_ERROR = 0.5
JPEG_WORST_ERROR = 24

VARIABLES = """
panel: {target: dgus1, size: [320, 96]}
variables:
  heat: {type: i16, decimals: 1, vp: 0x100, initial: %(heat)s}
  total: {type: u32, vp: 0x102, initial: %(total)s}
  packed: {type: u16, vp: 0x104, initial: %(packed)s}
  high: {type: u8, in: packed, byte: high}
  flag: {type: bit, in: packed, bit: 1}
  status: {type: text, length: 8, vp: 0x110, initial: "%(status)s"}
pages:
  home:
    background: navy
    widgets:
      - number: {variable: heat, at: [0, 0], height: 16, color: white}
      - number: {variable: total, at: [0, 20], height: 16, color: white}
      - number: {variable: packed, at: [0, 40], height: 16, color: white}
      - text: {variable: status, at: [0, 60], height: 16, color: white}
"""

DRAWN = "panel: {target: dgus1, size: [480, 272], theme: %s}\npages: {home: {widgets: [%s]}}"

CAPTIONED = """
panel: {target: dgus1, size: [480, 272]}
languages: %s
variables: {fan: {type: u16, max: 10}}
pages:
  home:
    widgets:
      - label: {text: $fan, at: [0, 0], size: [100, 24]}
      - progress: {variable: fan, at: [0, 26], size: [100, 12]}
"""

PLUG = "panel: {target: ea-plug, size: [128, 64]}\npages: {home: {widgets: [%s]}}"


def pixels(path):
    with Image.open(path) as picture:
        return picture.convert("RGB")


class Elements(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.found = []
        self.text = ""
        self.feed(text)

    def handle_starttag(self, tag, attrs):
        self.found.append((tag, dict(attrs)))

    def handle_data(self, data):
        self.text += data


class Previews(InFolder):
    def setUp(self):
        super().setUp()
        self.out = self.root / "preview"

    def preview(self, source, *options):
        return self.hmic("preview", source, "-o", self.out, *options).stdout

    def draw(self, text, *options):
        """The first page of a project."""
        (self.root / "hmic.yaml").write_text(text)
        self.preview(self.root, *options)
        return pixels(min(self.out.glob("*.png")))

    def lit(self, widgets):
        picture = self.draw(PLUG % widgets)
        return {(x, y) for x in range(128) for y in range(64) if picture.getpixel((x, y))[0]}

    def compare(self, reference, is_jpeg):
        drawn = self.out / reference.name
        self.assertTrue(drawn.exists(), f"there is no such page; rename or remove {reference}")
        if REFRESH:
            pixels(drawn).save(reference, optimize=True)
        self.assertEqual(pixels(drawn).size, pixels(reference).size)
        error = ImageStat.Stat(ImageChops.difference(pixels(drawn), pixels(reference)))
        worst = max(high for _, high in error.extrema)
        self.assertLessEqual(worst, JPEG_WORST_ERROR if is_jpeg else 0)
        self.assertLessEqual(max(error.mean), JPEG_MEAN_ERROR)

    def test_pages_match_their_references(self):
        self.hmic("init", self.root / "init")
        folders = sorted(path for path in PICTURES.iterdir() if path.is_dir())
        self.assertTrue(folders)
        for folder in folders:
            parent = self.root if folder.name == "init" else ROOT / "samples"
            summary = self.preview(parent / folder.name)
            for reference in sorted(folder.glob("*.png")):
                with self.subTest(project=folder.name, page=reference.name):
                    self.compare(reference, re.search(r" for (\S+),", summary)[1] in JPEG_TARGETS)

    @needs_corpus
    def test_vendor_pages_match_their_hashes(self):
        lines = []
        for line in HASHES.read_text().splitlines():
            name, page, expected = line.split()
            self.preview(unpack(name, self.root / name / "DWIN_SET"))
            picture = pixels(next(self.out.glob(f"{page}_*.png")))
            found = hashlib.sha256(picture.tobytes()).hexdigest()[:16]
            lines.append(f"{name} {page} {found}\n")
            with self.subTest(name):
                self.assertTrue(REFRESH or found == expected, f"page {page} has changed")
        if REFRESH:
            HASHES.write_text("".join(lines))

    def test_set_equals_an_initial_value(self):
        before = VARIABLES % {"heat": 0, "total": 0, "packed": 0x0101, "status": "Starting"}
        after = VARIABLES % {"heat": -21.5, "total": 70000, "packed": 0x0703, "status": "a=b"}
        wanted = self.draw(after)
        self.assertNotEqual(self.draw(before), wanted)
        for values in (
            ("heat=-21.5", "total=70000", "high=7", "flag=true", "status=a=b"),
            ("0x100=-215", "0x102=1,4464,0x0703", "0x110=a=b"),
        ):
            options = [word for value in values for word in ("--set", value)]
            self.assertEqual(self.draw(before, *options), wanted)

    def test_a_project_and_its_card_look_alike(self):
        values = {"heat": 1.5, "total": 2, "packed": 3, "status": "Ready"}
        wanted = self.draw(VARIABLES % values, "--set", "status=Hot")
        self.hmic("build", self.root)
        self.preview(self.root / "out", "--set", "0x110=Hot")
        self.assertEqual(pixels(self.out / "000_home.png"), wanted)

    def test_the_gallery_stands_alone_and_keeps_text_as_text(self):
        name = "<img src=x>&amp;'\""
        shutil.copytree(ROOT / "samples" / "ea-plug", self.root / name)
        self.preview(self.root / name)
        page = Elements((self.out / "index.html").read_text())
        self.assertIn(name, page.text)
        self.assertFalse({"img", "script", "link"} & {tag for tag, _ in page.found})
        ids = {keys["id"] for _, keys in page.found if "id" in keys} | {"all"}
        links = [keys["href"] for _, keys in page.found if "href" in keys]
        self.assertLessEqual({link[1:] for link in links if not link.startswith("data:")}, ids)
        embedded = [base64.b64decode(link.split(",")[1]) for link in links if link[0] != "#"]
        self.assertEqual(embedded, [path.read_bytes() for path in sorted(self.out.glob("*.png"))])
        buttons = [keys for _, keys in page.found if "touch" in keys.get("class", "")]
        self.assertEqual(len([keys for keys in buttons if "href" in keys]), 2)

    def test_text_stays_legible_on_a_chosen_fill(self):
        for theme, fill, ink in (("light", "navy", "white"), ("dark", "yellow", "'#081421'")):
            for kind in ("label: {", "button: {goto: home, "):
                widget = kind + "text: Go, at: [0, 0], size: [80, 40], fill: %s}"
                with self.subTest(theme=theme, widget=widget):
                    wanted = self.draw(DRAWN % (theme, widget % f"{fill}, color: {ink}"))
                    self.assertEqual(self.draw(DRAWN % (theme, widget % fill)), wanted)
        hidden = "label: {text: Go, size: [480, 272], fill: navy, color: navy}"
        self.assertEqual(len(self.draw(DRAWN % ("light", hidden)).getcolors()), 1)

    def test_a_hyperlink_in_an_svg_changes_nothing(self):
        svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">%s</svg>'
        square = '<rect width="9" height="9" fill="white"/>'
        (self.root / "logo.svg").write_text(svg % f'<a href="about.html">{square}</a>')
        picture = self.draw(DRAWN % ("dark", "image: {file: logo.svg}"))
        self.assertEqual(picture.getpixel((4, 4)), (255, 255, 255))

    def test_a_translated_caption_adds_no_icons(self):
        def icons(languages):
            (self.root / "hmic.yaml").write_text(CAPTIONED % languages)
            self.hmic("build", self.root)
            return [path.read_bytes() for path in (self.root / "out").glob("*/*.ico")]

        alone = icons("[en]\nstrings: {fan: {en: Fan}}")
        self.assertTrue(alone)
        self.assertTrue(icons("[en, de]\nstrings: {fan: {en: Fan, de: Gebläse}}") == alone)

    def test_plug_shapes_cover_their_pixels(self):
        def area(x, y, width, height):
            return {(x + i, y + j) for i in range(width) for j in range(height)}

        box = "box: {at: [3, 4], size: [10, 6]%s}"
        self.assertEqual(self.lit(box % ", fill: white"), area(3, 4, 10, 6))
        self.assertEqual(self.lit(box % ""), area(3, 4, 10, 6) - area(4, 5, 8, 4))
        self.assertEqual(self.lit("line: {from: [5, 0], to: [0, 5]}"),
                         {(i, 5 - i) for i in range(6)})
        bar = "progress: {at: [0, 0], size: [20, 40], outline: false, initial: 25}"
        self.assertEqual(self.lit(bar), area(0, 30, 20, 10))
        text = self.lit("label: {text: 'H|H', at: [10, 20], font: 7x12}")
        self.assertLessEqual(text, area(10, 20, 21, 12))
        self.assertTrue(text & area(24, 20, 7, 12))


if __name__ == "__main__":
    main()
