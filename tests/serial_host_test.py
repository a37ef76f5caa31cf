#!/usr/bin/python3
"""Talks to `hmic sim --serial` as DGUS host libraries do: serial_host_test.py HMIC"""

import os
import re
import signal
import time

from harness import InFolder, main, modbus_crc, receive, wait_for_link
from PIL import Image

PATIENCE = 120
PROJECT = """\
panel: {size: [480, 272], %s}
variables:
  level: {type: u16, vp: 0x5000, initial: 42}
  note: {type: text, length: 8, vp: 0x5010}
pages:
  home:
    widgets:
      - number: {variable: level, at: [40, 60], color: "#00FF00", name: reading, pp: auto}
  detail:
    widgets:
      - text: {variable: note, at: [40, 60], size: [200, 40]}
"""
# Requests and their answers, each as a command and its data.
READ_LEVEL = ("83 5000 01", "83 5000 01 002A")
SHOW_PAGE_1 = {"dgus1": "80 03 0001", "t5l": "82 0084 5A01 0001"}
READ_PAGE = {"dgus1": ("81 03 02", "81 03 02 0001"), "t5l": ("83 0014 01", "83 0014 01 0001")}


class Host(InFolder):
    def setUp(self):
        super().setUp()
        self.link, self.log = self.root / "panel", self.root / "log"

    def write_project(self, target, header="5AA5", crc=False):
        self.target, self.header, self.crc = target, bytes.fromhex(header), crc
        keys = f"target: {target}, crc: {str(crc).lower()}"
        if header != "5AA5":
            keys += f", header: 0x{header}"
        (self.root / "hmic.yaml").write_text(PROJECT % keys)

    def start_panel(self, *options):
        self.acknowledges = self.target == "t5l" and "--no-ack" not in options
        with self.log.open("w") as log:
            self.panel = self.start("sim", "--serial", self.link, *options, stdout=log, stderr=log)
        wait_for_link(self.panel, self.link, self.log, PATIENCE)
        self.open_port()

    def open_port(self):
        descriptor = os.open(self.link, os.O_RDWR | os.O_NOCTTY)
        self.port = self.enterContext(open(descriptor, "r+b", buffering=0))

    def frame(self, text):
        body = bytes.fromhex(text)
        body += modbus_crc(body).to_bytes(2, "little") if self.crc else b""
        return self.header + bytes([len(body)]) + body

    def expect(self, text):
        wanted = self.frame(text)
        got = receive(self.port.fileno(), len(wanted), PATIENCE)
        self.assertEqual(got.hex(" "), wanted.hex(" "))

    def ask(self, request, answer):
        self.port.write(self.frame(request))
        self.expect(answer)

    def store(self, request):
        self.port.write(self.frame(request))
        if self.acknowledges:
            self.expect("82 4F4B")

    def converse(self, *options):
        self.start_panel(*options)
        for byte in self.frame(READ_LEVEL[0]):
            self.port.write(bytes([byte]))
            time.sleep(0.002)
        self.expect(READ_LEVEL[1])
        self.port.write(b"boot\r\n\x00\xff" + self.header[:1])
        self.ask(*READ_LEVEL)

        self.store(SHOW_PAGE_1[self.target])
        self.ask(*READ_PAGE[self.target])
        # Bytes that a terminal would translate or act on, and a header inside the data.
        for word in ("0D0A", "0311", "137F", self.header.hex()):
            self.store(f"82 5000 {word}")
            self.ask("83 5000 01", f"83 5000 01 {word}")
        self.store(f"82 5010 {b'Ready'.hex()} FFFF")
        self.port.close()
        self.open_port()
        self.ask("83 5010 03", f"83 5010 03 {b'Ready'.hex()} FF")

        self.panel.send_signal(signal.SIGINT)
        self.assertEqual(self.panel.wait(PATIENCE), 0)
        self.assertFalse(self.link.is_symlink())
        told = self.log.read_text()
        self.assertRegex(told, r'write note = .?Ready')
        self.assertNotIn("mistake", told)

    def test_dgus1(self):
        self.write_project("dgus1")
        self.converse()

    def test_dgus1_with_its_own_header_and_crc(self):
        self.write_project("dgus1", header="A55A", crc=True)
        self.converse()

    def test_t5l_with_crc(self):
        self.write_project("t5l", crc=True)
        # The guide's example, so that the two ends cannot share a wrong CRC.
        self.assertEqual(self.frame("83 0010 04"), bytes.fromhex("5AA5 06 83 0010 04 25A3"))
        self.converse()

    def test_t5l_without_acknowledgement(self):
        self.write_project("t5l")
        self.converse("--no-ack")

    def count_pixels(self, picture, color):
        with Image.open(self.root / picture) as screen:
            return list(screen.convert("RGB").getdata()).count(color)

    def test_a_write_to_a_pp_block_changes_the_color(self):
        red, green = (255, 0, 0), (0, 255, 0)
        for target in SHOW_PAGE_1:
            with self.subTest(target):
                self.write_project(target)
                self.hmic("build")
                macros = (self.root / "out/hmi.h").read_text()
                vp = re.search(r"HMI_PP_READING_COLOR\W+0x([0-9A-F]{4})", macros)[1]
                (self.root / "steps").write_text(
                    f"screenshot before.png\nsend {self.frame(f'82 {vp} F800').hex(' ')}\n"
                    "screenshot after.png\n")
                self.assertEqual(self.hmic("sim", "--script", "steps").stderr, "")
                digits = self.count_pixels("before.png", green)
                self.assertGreater(digits, 0)
                self.assertEqual(self.count_pixels("after.png", red), digits)
                self.assertEqual(self.count_pixels("after.png", green), 0)


if __name__ == "__main__":
    main()
