#!/usr/bin/python3
"""Reads the VisualTFT projects that hmic builds with Python's XML parser, not hmic's own."""

import json
import shutil
import struct
from xml.etree import ElementTree

from harness import ROOT, InFolder, contents, main, needs_corpus, unpack
from PIL import Image


def read_project(folder):
    """The root, and each page by position; None for a page whose file is absent."""
    (file,) = folder.glob("*.tftprj")
    root = ElementTree.parse(file).getroot()
    paths = [folder / page.get("RelativePath") for page in root.find("Pages")]
    return root, [ElementTree.parse(path).getroot() if path.exists() else None for path in paths]


def named(page, name):
    return page.find(f"item[@name='{name}']").attrib


class ProjectTest(InFolder):
    def build(self, pages, panel="size: [800, 480]", status=0):
        (self.root / "hmic.yaml").write_text(
            f"hmic: 1\npanel: {{target: dacai, {panel}}}\npages: {pages}\n"
        )
        findings = self.hmic("build", status=status).stderr
        return findings if status else read_project(self.root / "out/VisualTFT")

    def build_sample(self):
        shutil.copytree(ROOT / "samples/dacai", self.root / "pump")
        self.assertEqual(self.hmic("build", "pump", "--locked").stderr, "")
        return self.root / "pump/out/VisualTFT"

    def rebuild(self, folder, name):
        self.hmic("import", folder, "-o", name)
        self.hmic("build", name)
        return self.root / name / "out/VisualTFT"

    def assert_keeps(self, old, new):
        self.assertEqual(old.attrib, {name: new.get(name) for name in old.attrib})

    def assert_rebuilds(self, folder, name):
        old_root, old_pages = read_project(folder)
        root, pages = read_project(self.rebuild(folder, name))
        self.assert_keeps(old_root, root)
        self.assertEqual(
            [page.attrib for page in old_root.find("Pages")],
            [page.attrib for page in root.find("Pages")],
        )
        for old_page, page in zip(old_pages, pages, strict=True):
            if old_page is not None:
                self.assert_keeps(old_page, page)
            for old_item, item in zip([] if old_page is None else old_page, page, strict=True):
                self.assert_keeps(old_item, item)

    def real_projects(self):
        corpus = unpack("dacai", self.root / "corpus", "**/*")
        files = sorted(corpus.rglob("*.tftprj"))
        self.assertGreaterEqual(len(files), 6)
        return [file.parent for file in files]

    @needs_corpus
    def test_real_projects_are_built_again_with_every_attribute(self):
        for folder in self.real_projects():
            with self.subTest(folder.name):
                self.assert_rebuilds(folder, folder.name)
        self.assertIn("size: [480, 800]", (self.root / "signal-display/hmic.yaml").read_text())

    @needs_corpus
    def test_each_item_has_the_attributes_of_a_real_one_in_their_order(self):
        def shapes(folder):
            root, pages = read_project(folder)
            elements = [root, *(e for page in pages if page is not None for e in page.iter())]
            return {(element.get("type"), *element.attrib) for element in elements}

        real = set().union(*map(shapes, self.real_projects()))
        self.assertEqual(shapes(self.build_sample()) - real, set())

    def test_the_sample_says_what_its_source_does(self):
        folder = self.build_sample()
        root, (home, settings) = read_project(folder)
        self.assertEqual((root.get("StartupPage"), root.get("DeviceBaudRate")), ("home", "7"))
        self.assertEqual(home.get("bk_color"), "24;34;44")
        for item, wanted in [
            (named(home, "pressure"), {"text": "2.4", "font": "22", "text_align": "1"}),
            (named(home, "to_settings"), {"button_type": "0", "switch": "settings"}),
            (named(home, "run"), {"button_style": "1", "text_state_down": "Stop"}),
            (named(settings, "limit"), {"value_limit": "1", "max_value": "10.0"}),
            (named(settings, "speed"), {"start_value": "20", "value": "60"}),
            (named(settings, "menu"), {"options": "bar;psi;", "count": "2", "id": "21"}),
        ]:
            self.assertEqual({name: item[name] for name in wanted}, wanted)
        header = (folder.parent / "hmi.h").read_text()
        self.assertRegex(header, rf"HMI_CONTROL_RUN +{named(home, 'run')['id']}\b")

        frames = b""
        for state in ("off", "on"):
            red, green, blue, alpha = Image.open(folder / f"../../art/lamp_{state}.png").split()
            frames += Image.merge("RGBA", (alpha, red, green, blue)).tobytes()
        icon = folder / named(home, "running")["frame_list"].replace("\\", "/")
        self.assertEqual(icon.read_bytes(),
                         struct.pack("<4sHHBB6x", b"ICON", 32, 32, 32, 2) + frames)

    def test_an_import_brings_its_pictures(self):
        folder = self.build_sample()
        again = self.rebuild(folder / "Project.tftprj", "again")
        self.assertEqual(contents(again), contents(folder))

    def test_text_stays_text(self):
        text = "\"/><item a='1'> &amp; ]]> $x ${y} $$ 温度\n\t\\ "
        _, (page,) = self.build(
            f"{{a: {{widgets: [label: {{at: [0, 0], text: {json.dumps(text)}}}]}}}}")
        self.assertEqual([item.get("text") for item in page], [text])
        self.assert_rebuilds(self.root / "out/VisualTFT", "again")

    def test_a_screen_keeps_its_position_when_an_earlier_one_goes(self):
        self.build("{a: {}, b: {}, c: {}}")
        _, pages = self.build("{a: {}, d: {}, c: {}}")
        self.assertEqual([page.get("name") for page in pages], ["a", "unused1", "c", "d"])

    def test_the_size_chooses_the_model(self):
        root, _ = self.build("{a: {}}", "size: [1280, 800]")
        self.assertEqual((root.get("DeviceType"), root.get("DeviceScreenRvs")), ("51010", "1"))
        self.assertIn("add 'model'", self.build("{a: {}}", "size: [480, 272]", status=1))
        root, _ = self.build("{a: {}}", "size: [480, 272], model: 12003")
        self.assertEqual(root.get("DeviceType"), "12003")

    def test_mistakes_are_reported(self):
        for page, message in [
            ("attributes: {name: ../x}", "cannot be called"),
            ('widgets: [label: {at: [0, 0], text: "\\x01"}]', "XML can hold"),
            ("widgets: [button: {at: [0, 0], text: a;b}]", "without ';'"),
            ("widgets: [box: {at: [0, 0], attributes: {a b: 1}}]", "cannot be set"),
            ("widgets: [box: {at: [0, 0], id: 3}, box: {at: [0, 0], id: 3}]", "have the id 3"),
            ("widgets: [box: {at: [790, 0]}]", "runs off"),
            ("widgets: [number: {at: [0, 0], min: 1.5, max: 1.2}]",
             "1.5, which is above 'max', 1.2"),
            ("widgets: [number: {at: [0, 0], min: 200}]", "200, which is above 'max', 100"),
            ("id: 5000", "at most 1023"),
        ]:
            with self.subTest(page):
                self.assertIn(message, self.build(f"{{a: {{{page}}}}}", status=1))

    def test_what_no_known_project_has_is_kept(self):
        (self.root / "P.tftprj").write_text(
            '<VisualTFT New="1"><Pages><Page RelativePath="1 a.tft"/></Pages></VisualTFT>'
        )
        page = self.root / "1 a.tft"
        page.write_text(
            '<DrawPage name="1 a"><item name="M" id="1" type="meter" x="1"/>'
            '<item name="M" id="2" type="text" xOffset="-4" width="0" new="" text="~"/></DrawPage>'
        )
        self.assert_rebuilds(self.root, "again")
        page.write_text("<DrawPage><item")
        self.assertIn("this is not XML", self.hmic("import", ".", "-o", "cut", status=1).stderr)

    def test_damage_is_reported_with_its_line(self):
        (self.root / "P.tftprj").write_text(
            '<VisualTFT><Pages><Page RelativePath="a.tft"/></Pages></VisualTFT>'
        )
        for item, message in [
            (b"<item <", "this is not XML"),
            (b'<item type="text" text="\xff"/>', "not text in UTF-8"),
            (b'<item id="1"/>', "has no 'type'"),
            (b'<item type="text" xOffset="abc"/>', "'xOffset' is not a whole number"),
        ]:
            with self.subTest(message):
                page = b'<DrawPage name="a">\r\n\r\n' + item + b"\r\n</DrawPage>"
                (self.root / "a.tft").write_bytes(page)
                findings = self.hmic("import", ".", "-o", "new", status=1).stderr
                self.assertRegex(findings, rf"a\.tft:3:\d+: error: .*{message}")

    def test_a_whole_stream_is_not_said_to_lack_anything(self):
        self.build("{a: {}}")
        summary = self.hmic("build").stdout
        self.assertIn("streams: 1 page\n", summary)

    def test_a_new_project_builds(self):
        self.hmic("init", "new", "--target", "dacai")
        self.assertEqual(self.hmic("build", "new").stderr, "")


if __name__ == "__main__":
    main()
