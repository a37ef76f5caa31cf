#!/usr/bin/python3
"""Imports folders, builds them, and compares. Usage: round_trip.py HMIC [unittest's arguments]"""

import csv
import os
import random
import re
import struct
from concurrent.futures import ThreadPoolExecutor

from card_contents import card_contents
from harness import CORPUS, InFolder, main, needs_corpus, unpack
from PIL import Image

TOUCH_ROWS = {0: 4, 1: 3, 2: 2, 3: 2, 4: 3, 5: 2, 6: 4, 7: 2, 8: 3, 0x33: 1}
DISPLAY_KINDS = (0, 1, 2, 3, 4, 5, 6, 0x10, 0x11, 0x12, 0x13, 0x20, 0x21, 0x22, 0x77)
LATER_TOUCH_ROWS = TOUCH_ROWS | {9: 3, 0x0A: 2, 0x0B: 2, 0x0C: 2, 0x0D: 2}
LATER_DISPLAY_KINDS = (*DISPLAY_KINDS, 7, 8, 9, *range(0x14, 0x19), *range(0x23, 0x27), 0x30, 0x31)
# The functions that a controller lacks have no known length there.
LACKING = {"t5l": (4, 7), "t5uid1": (4, 7, 9, 0x0C, 0x0D)}


def random_bytes(rng, count):
    """Mostly the small numbers of real files, with enough of the rest to reach every limit."""
    wild = rng.choice((0.0, 0.1, 0.9))
    tame = (0, 0, 0, 0, 1, 1, 2, 5, 24)
    edges = (0x5A, 0x7F, 0x80, 0xFF, 0xFF)
    return bytearray(
        rng.choice((*edges, rng.randrange(256))) if rng.random() < wild else rng.choice(tame)
        for _ in range(count)
    )


def random_touch(rng, rows=TOUCH_ROWS, sound=0):
    function = rng.choice((None, *rows))
    record = random_bytes(rng, 16 * rows.get(function, 1))
    record[0:2] = struct.pack(">H", sound << 10 | rng.randrange(4))
    if rng.random() < 0.1:
        record[2:4] = b"\xff\xff"
    if function is None:
        record[14] &= 0x7F
    else:
        record[14:16] = rng.choice((0xFD, 0xFE)), function
    record[16::16] = b"\xfe" * (len(record) // 16 - 1)
    return record


def random_display(rng, kinds=DISPLAY_KINDS):
    record = random_bytes(rng, 32)
    record[0:2] = 0x5A, rng.choice(kinds)
    if rng.random() < 0.8:
        record[2:4] = b"\xff\xff"
    return record


def random_card(rng):
    pages = [b"".join(random_display(rng) for _ in range(rng.randrange(30))) for _ in range(4)]
    registers = {n: rng.choice(random_bytes(rng, 1))
                 for n in rng.sample(range(11), rng.randrange(11))}
    registers[12] = rng.randrange(256) & ~0x10
    return {
        "13.bin": b"".join(random_touch(rng) for _ in range(60)) + b"\xff\xff",
        "14.bin": b"".join(page.ljust(2048, b"\0") for page in pages),
        "22.bin": random_bytes(rng, rng.randrange(1, 3000)),
        "CONFIG.TXT": "".join(f"R{n:X}={v:02X}\n" for n, v in registers.items()).encode(),
    }


def indexed_display_file(pages, last_page):
    index, offset = b"", 0x4000
    for page in pages + [b""] * (4092 - len(pages)):
        index += struct.pack(">I", len(page) // 32 << 24 | offset)
        offset += len(page)
    header = b"\x14DGUS_2\x10" + struct.pack(">H6x", last_page)
    return header + index + b"".join(pages) + b"\xff" * 32


def random_later_card(rng, target):
    rows = {code: count for code, count in LATER_TOUCH_ROWS.items() if code not in LACKING[target]}
    touches = (random_touch(rng, rows, rng.choice((0, rng.randrange(64)))) for _ in range(60))
    pages = [b"".join(random_display(rng, LATER_DISPLAY_KINDS) for _ in range(rng.randrange(30)))
             for _ in range(4)]
    initial = random_bytes(rng, 3000)
    initial = initial.ljust(rng.choice((3000, 57396, 131072, 131076, 262139)), b"\0")
    initial[-1] = rng.randrange(2)
    return {
        "13.bin": b"".join(touches) + b"\xff\xff",
        "14.bin": indexed_display_file(pages, rng.randrange(3, 9)),
        "22.bin": initial,
    }


class RoundTrip(InFolder):
    def write_card(self, name, files):
        card = self.root / name / "DWIN_SET"
        card.mkdir(parents=True)
        for file_name, content in files.items():
            (card / file_name).write_bytes(content)
        return card

    def vendor_card(self, name):
        return unpack(name, self.root / name / "DWIN_SET")

    def import_card(self, card, *options):
        project = card.parent / "project"
        self.hmic("import", card, "-o", project, *options)
        return project

    def build(self, project, target="dgus1"):
        self.hmic("build", project, "--strict")
        return card_contents(project / "out" / "DWIN_SET", target)

    def each_at_once(self, check, names):
        with ThreadPoolExecutor(2) as pool:
            for name, outcome in [(name, pool.submit(check, name)) for name in names]:
                with self.subTest(name):
                    outcome.result()

    def assert_round_trip(self, card, target="dgus1", *options):
        project = self.import_card(card, *options)
        self.assertIn(f"  target: {target}\n", (project / "hmic.yaml").read_text())
        before, after = card_contents(card, target), self.build(project, target)
        if "settings" in before:
            before["settings"] = {line for line in before["settings"] if "SD_LOCK" not in line}
        self.assertEqual([key for key in before | after if before.get(key) != after.get(key)], [])
        return project

    @needs_corpus
    def test_vendor_folders_come_back_the_same_from_named_fields(self):
        sources = sorted(path for path in (CORPUS / "dgus1").iterdir() if path.is_dir())
        self.assertEqual(len(sources), 10)
        for source in sources:
            with self.subTest(source.name):
                project = self.assert_round_trip(self.vendor_card(f"dgus1/{source.name}"))
                text = "".join(path.read_text() for path in project.glob("pages/*.yaml"))
                self.assertNotRegex(text, "unknown_|reserved")
                self.assertEqual(list(project.glob("files/1[34]_*.bin")), [])

    @needs_corpus
    def test_dgus2_folders_come_back_the_same_from_named_fields(self):
        with (CORPUS / "dgus2" / "SOURCES.tsv").open(encoding="utf-8") as table:
            targets = {row["name"]: row["controller"]
                       for row in csv.DictReader(table, delimiter="\t")}
        self.assertEqual(len(targets), 27)

        def check(name):
            project = self.assert_round_trip(self.vendor_card(f"dgus2/{name}"), targets[name])
            text = "".join(path.read_text() for path in project.glob("pages/*.yaml"))
            self.assertNotRegex(text, "unknown_|reserved")
            self.assertEqual(list(project.glob("files/1[34]_*.bin")), [])

        self.each_at_once(check, targets)

    @needs_corpus
    def test_a_turned_page_is_imported_upright(self):
        # The lettering of this page runs upwards in the vendor's file.
        card = self.vendor_card("dgus2/anycubic-orange")
        (page,) = self.import_card(card).rglob("*51.png")
        with Image.open(card / "51.bmp") as stored, Image.open(page) as imported:
            upright = stored.convert("RGB").rotate(-90, expand=True)
            self.assertTrue(imported.convert("RGB").tobytes() == upright.tobytes())

    @needs_corpus
    def test_the_screen_size_is_found_without_a_picture_of_that_size(self):
        sizes = {
            "arduino-480x272": "480, 272",  # The CFG's timing; its pictures are 270 high.
            "fix-samp": "1280, 800",  # The CFG's timing alone.
            "dmg12720t050": "720, 1280",  # Touch areas that end at the width and the height.
            "marlin-dgus-origin": "480, 272",
        }
        for name, size in sizes.items():
            with self.subTest(name):
                project = self.import_card(self.vendor_card(f"dgus2/{name}"))
                self.assertIn(f"  size: [{size}]\n", (project / "hmic.yaml").read_text())

    @needs_corpus
    def test_moving_a_widget_changes_only_its_record(self):
        card = self.vendor_card("dgus1/cushion-machine")
        project = self.import_card(card)
        page = next(project.glob("pages/002_*.yaml"))
        text, count = re.subn(r"(- number: .*)at: \[81, 77\]", r"\1at: [90, 70]", page.read_text())
        self.assertEqual(count, 1)
        page.write_text(text)

        expected = card_contents(card)
        displays = bytearray(expected["slot 14"])
        displays[2 * 2048 + 8 : 2 * 2048 + 12] = struct.pack(">HH", 90, 70)
        self.assertTrue(self.build(project) == expected | {"slot 14": displays})

    def test_any_records_come_back_the_same(self):
        for seed in range(int(os.environ.get("HMIC_SEEDS", "20"))):
            with self.subTest(seed=seed):
                self.assert_round_trip(self.write_card(str(seed), random_card(random.Random(seed))))

    def test_any_dgus2_records_come_back_the_same(self):
        def check(seed):
            target = ("t5l", "t5uid1")[seed % 2]
            card = self.write_card(str(seed), random_later_card(random.Random(seed), target))
            self.assert_round_trip(card, target, "--target", target)

        self.each_at_once(check, range(int(os.environ.get("HMIC_SEEDS", "12"))))


if __name__ == "__main__":
    main()
