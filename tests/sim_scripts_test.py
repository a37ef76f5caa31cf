#!/usr/bin/env python3
"""Runs scripts on the sample, on vendor-built folders and on random records."""

import os
import random
import struct

import round_trip
from harness import ROOT, InFolder, main, needs_corpus, unpack

SAMPLE = ROOT / "samples" / "boiler"
KEYS = (*b"0123456789.-\r", 0x4161, 0xF0, 0xF1, 0xF1, 0xF2, 0xF3, 0xF4, 0xF7, 0xF8, 0xFF)


def reachable_touches(rng, rows):
    """Random records, moved into a row of areas on the screen, with a keypad's keys below them."""
    records = b""
    for page in range(4):
        for column in range(24):
            record = round_trip.random_touch(rng, rows)
            goto = rng.choice((0xFF00, rng.randrange(4)))
            record[:12] = struct.pack(">6H", page, 20 * column, 0, 20 * column + 19, 19, goto)
            records += record
        for column, key in enumerate(KEYS):
            records += struct.pack(">8H", page, 20 * column, 20, 20 * column + 19, 39,
                                   0xFF00, 1, key)
    return records + b"\xff\xff"


def random_steps(rng, show_page):
    for _ in range(150):
        yield show_page(rng.randrange(4))
        yield f"press {rng.randrange(480)} 10\nwait {rng.choice((0, 700, 30000))}"
        yield f"move {rng.randrange(480)} {rng.randrange(272)}" if rng.random() < 0.3 else ""
        yield "release"
        yield from (f"tap {rng.randrange(480)} 30" for _ in range(rng.randrange(8)))
        yield "screenshot shot.png" if rng.random() < 0.03 else ""


class Scripts(InFolder):
    def setUp(self):
        super().setUp()
        self.card = self.root / "DWIN_SET"
        self.card.mkdir()

    def run_script(self, source, text, *flags):
        self.hmic("sim", source, "--script", self.write("test.script", text), *flags)

    def run_on_corpus(self, name, text):
        self.run_script(unpack(name, self.card), text)

    def test_the_samples_keypad_sets_a_value(self):
        self.run_script(SAMPLE, (SAMPLE / "settings.script").read_text())

    @needs_corpus
    def test_a_keypad_that_is_cut_from_another_page(self):
        self.run_on_corpus("dgus1/cushion-machine", """
            tap 400 410
            expect page 2
            expect 0x0012 0xEE
            tap 100 90
            tap 282 159  # 7
            tap 352 315  # 0
            tap 451 317  # Enter
            expect 0x002E 70""")

    @needs_corpus
    def test_a_keypad_page_without_a_way_out_leads_back(self):
        self.run_on_corpus("dgus1/heat-pump", """
            send 01 00 04 80 03 00 14  # Its frames have a header of their own.
            tap 600 440
            expect page 13
            expect 0x0502 0x1401
            tap 250 200  # 1
            tap 530 350  # Enter
            expect page 20
            expect 0x0403 1""")

    @needs_corpus
    def test_a_menu_of_buttons_with_values(self):
        self.run_on_corpus("dgus2/factory-demo-c043", """
            set 0x0084 0x5A01, 17
            tap 300 200
            tap 460 260
            expect 0x1018 1""")

    def test_any_records_can_be_touched(self):
        for seed in range(int(os.environ.get("HMIC_SEEDS", "3"))):
            rng = random.Random(seed)
            target = ("dgus1", "t5l", "t5uid1")[seed % 3]
            if target == "dgus1":
                files, rows = round_trip.random_card(rng), round_trip.TOUCH_ROWS
                del files["CONFIG.TXT"]
                show_page = "send 5A A5 04 80 03 00 {:02X} 5A A5 03 80 0B FF".format
            else:
                files = round_trip.random_later_card(rng, target)
                lacking = round_trip.LACKING[target]
                rows = {code: n for code, n in round_trip.LATER_TOUCH_ROWS.items()
                        if code not in lacking}
                show_page = "set 0x0084 0x5A01, {}".format
            files["13.bin"] = reachable_touches(rng, rows)
            for name, content in files.items():
                (self.card / name).write_bytes(content)
            with self.subTest(seed=seed):
                steps = "\n".join(random_steps(rng, show_page))
                self.run_script(self.card, steps, "--target", target, "--size", "480x272")


if __name__ == "__main__":
    main()
