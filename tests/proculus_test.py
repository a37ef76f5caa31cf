#!/usr/bin/python3
"""Holds the Proculus targets to real files. Usage: proculus_test.py HMIC [unittest's arguments]"""

import json
import struct

from harness import CORPUS, InFolder, main, needs_corpus
from PIL import Image

INDEX_BYTES = 8192


def read_icons(library):
    """By number: the size, the key colour and the pixels."""
    icons = {}
    for number, entry in enumerate(struct.iter_unpack(">BBIH", library[:INDEX_BYTES])):
        width, height, start, key = entry
        if width:
            icons[number] = ((width, height), key, library[2 * start:][:2 * width * height])
    return icons


def picture_of(size, pixels):
    picture = Image.new("RGB", size)
    picture.putdata([(word >> 11 << 3, (word >> 5 & 63) << 2, (word & 31) << 3)
                     for (word,) in struct.iter_unpack(">H", pixels)])
    return picture


class ProculusTest(InFolder):
    def rebuild(self, icons):
        runs = {}
        for number, (size, _, pixels) in icons.items():
            picture_of(size, pixels).save(self.root / f"{number}.png")
            runs[f"icon{number}"] = {"files": [f"{number}.png"], "slot": 41, "first": number}
        project = {"hmic": 1, "panel": {"target": "proculus", "size": [320, 240]},
                   "icons": runs, "pages": {"home": {}}}
        (self.root / "hmic.yaml").write_text(json.dumps(project))
        (self.root / "hmic.lock").unlink(missing_ok=True)
        self.hmic("build")
        return (self.root / "out" / "41.ICO").read_bytes()

    @needs_corpus
    def test_real_libraries_rebuild_icon_for_icon(self):
        libraries = sorted((CORPUS / "proculus").rglob("*.ICO"))
        self.assertTrue(libraries)
        for path in libraries:
            with self.subTest(path.name):
                icons = read_icons(path.read_bytes())
                self.assertTrue(icons)
                self.assertEqual(read_icons(self.rebuild(icons)), icons)
                (self.root / "41.ICO").write_bytes(path.read_bytes())
                listing = self.hmic("dump", "41.ICO", "--target", "proculus").stdout
                rebuilt = self.hmic("dump", "out/41.ICO", "--target", "proculus").stdout
                self.assertEqual(listing, rebuilt)
                for (width, height), _, _ in icons.values():
                    self.assertIn(f"{width}x{height}", listing)

    def test_a_new_project_builds_and_previews(self):
        for target in ("proculus", "proculus-mini"):
            with self.subTest(target):
                self.hmic("init", target, "--target", target)
                self.hmic("build", target, "--strict")
                self.hmic("preview", target, "-o", f"{target}/preview")
                with Image.open(self.root / target / "out" / "0.jpg") as page:
                    self.assertEqual((page.format, page.size), ("JPEG", (480, 272)))
                self.assertTrue((self.root / target / "preview" / "000_home.png").is_file())


if __name__ == "__main__":
    main()
