#!/usr/bin/python3
"""No name in a project or an imported folder leads a write outside the output folder.

Usage: containment_test.py HMIC
"""

import io
import json
from xml.sax.saxutils import quoteattr

from harness import InFolder, contents, main
from PIL import Image

TARGETS = {"dgus1": "64x48", "t5l": "64x48", "proculus": "64x48", "ea-plug": "128x64"}
TARGETS |= {"ea-unitft": "800x480", "dacai": "800x480"}
# Deep enough that every name below still lands in the test's folder.
OUT = "a/b/c/d/out"


def png():
    file = io.BytesIO()
    Image.new("RGB", (16, 16), "red").save(file, "PNG")
    return file.getvalue()


class Containment(InFolder):
    def names(self):
        return ("../x", "../../../x", "..\\..\\x", "y/../../../x", f"{self.root}/x", "..")

    def run_contained(self, *arguments):
        def outside():
            found = contents(self.root).items()
            return {n: data for n, data in found if not n.startswith(OUT) and "hmic.lock" not in n}

        before = outside()
        result = self.hmic(*arguments, "-o", OUT, status=None)
        self.assertIn(result.returncode, (0, 1), result.stderr)
        self.assertEqual(outside(), before)
        return result.returncode

    def test_names_in_a_project(self):
        self.write("a.png", png())
        for target, size in TARGETS.items():
            for name in self.names():
                for keys in (
                    {"pages": {name: {}}},
                    {"pages": {"home": {}}, "icons": {name: "a.png"}},
                    {"pages": {"home": {}}, "languages": ["en", name]},
                ):
                    with self.subTest(target=target, keys=keys):
                        project = {"panel": {"target": target, "size": size}, **keys}
                        self.write("hmic.yaml", json.dumps(project))
                        self.assertEqual(self.run_contained("build", "--no-cache"), 1)

    def test_pictures_from_above_the_project(self):
        self.write("a.png", png())
        for target, size in TARGETS.items():
            with self.subTest(target):
                page = {"widgets": [{"image": {"file": "../../../a.png", "at": [0, 0]}}]}
                project = {"panel": {"target": target, "size": size}, "pages": {"home": page}}
                self.write("p/q/r/hmic.yaml", json.dumps(project))
                self.assertEqual(self.run_contained("build", "p/q/r", "--no-cache"), 0)

    def test_names_in_a_card_folder(self):
        self.write("hmic.yaml", "panel: {target: dgus1, size: 64x48}\npages: {home: }\n")
        self.hmic("build", "--no-cache")
        card = self.root / "out/DWIN_SET"
        page = (card / "000_home.bmp").read_bytes()
        for name in ("1_..\\..\\x.bmp", "2...bmp", "3_C:x.bmp", "30_..\\..\\x.bin", "31.."):
            (card / name).write_bytes(page)
        self.assertEqual(self.run_contained("import", card), 0)
        self.hmic("check", OUT)

    def test_names_in_a_visualtft_project(self):
        for folder in ("", "p/", "p/q/", "p/q/r/"):
            self.write(f"{folder}x", png())
        pages = '<VisualTFT><Pages><Page RelativePath="a.tft"/></Pages></VisualTFT>'
        self.write("p/q/r/P.tftprj", pages)
        for name in map(quoteattr, self.names()):
            for page in (f"name={name}", 'name="a"'):
                with self.subTest(page):
                    item = f'<item id="1" type="image" url={name} width="16" height="16"/>'
                    self.write("p/q/r/a.tft", f"<DrawPage {page}>{item}</DrawPage>")
                    self.run_contained("import", "p/q/r", "--force")


if __name__ == "__main__":
    main()
