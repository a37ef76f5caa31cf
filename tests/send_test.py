#!/usr/bin/python3
"""Runs `hmic send` against a mock panel on a pseudo-terminal.

The mock is written from the manuals, and shares no code with hmic. It loses and refuses packets as
a seeded generator tells it to.
"""

import binascii
import fcntl
import os
import random
import re
import select
import struct
import subprocess
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from harness import ROOT, InFolder, main, needs_corpus, unpack

SAMPLE = ROOT / "samples/ea-unitft"
ACK, NAK = b"\x06", b"\x15"
TCGETS2 = 0x802C542A


@dataclass
class Protocol:
    commands: int
    width: int
    most: int
    checksum: Callable[[bytes], int]


SMALL = Protocol(0x11, 1, 64, lambda data: sum(data) % 256)
SHORT = Protocol(0x13, 2, 2042, lambda data: binascii.crc_hqx(data, 0xFFFF))


class Panel:
    """`faults` gives each packet in turn its fate: "take", "refuse", "lose" or "unplug"."""

    def __init__(self, protocol: Protocol, faults: Callable[[int], str] = lambda _: "take",
                 address: int | None = None, echo: bool = False) -> None:
        self.protocol, self.faults, self.address, self.echo = protocol, faults, address, echo
        self.selected = address is None
        self.master, self.slave = os.openpty()
        self.port = os.ttyname(self.slave)
        self.pending = b""
        self.received = bytearray()
        self.requests: list[bytes] = []
        self.fates: list[str] = []

    def serve(self, sender: subprocess.Popen[str]) -> None:
        while "unplug" not in self.fates:
            finished = sender.poll() is not None
            if select.select([self.master], [], [], 0.01)[0]:
                self.hear(os.read(self.master, 4096))
            elif finished:
                self.baud = struct.unpack("36xII", fcntl.ioctl(self.slave, TCGETS2, bytes(44)))[1]
                break
        os.close(self.master)
        os.close(self.slave)

    def hear(self, data: bytes) -> None:
        if self.echo:
            os.write(self.master, data)
        self.pending += data
        width = self.protocol.width
        while len(self.pending) > width:
            end = 1 + width + int.from_bytes(self.pending[1:1 + width], "little")
            if len(self.pending) < end + width:
                return
            body, checksum = self.pending[:end], self.pending[end:end + width]
            self.pending = self.pending[end + width:]
            assert int.from_bytes(checksum, "little") == self.protocol.checksum(body)
            self.handle(body[0], body[1 + width:])

    def handle(self, start: int, data: bytes) -> None:
        assert 0 < len(data) <= self.protocol.most
        assert start in (self.protocol.commands, self.protocol.commands + 1)
        if start != self.protocol.commands:
            self.requests.append(data)
            self.selected = self.address is not None and data == b"AS" + bytes([self.address])
        if not self.selected:
            return
        fate = self.faults(len(self.fates))
        self.fates.append(fate)
        if fate == "take" and start == self.protocol.commands:
            self.received += data
        if fate in ("take", "refuse"):
            os.write(self.master, ACK if fate == "take" else NAK)


def unreliable(seed: int, packets: int) -> Callable[[int], str]:
    """Refuses some of the first `packets`. Each loss costs a time-out, so there is one."""
    generator = random.Random(seed)
    fates = dict.fromkeys(generator.sample(range(packets), min(packets // 2, 40)), "refuse")
    fates[generator.choice(list(fates))] = "lose"
    return lambda index: fates.get(index, "take")


class Send(InFolder):
    def setUp(self) -> None:
        super().setUp()
        self.stream = random.Random(1).randbytes(1000) + bytes(range(256))
        self.file = self.root / "pump.EEP"
        self.file.write_bytes(self.stream)

    def send(self, panel: Panel, *arguments: str | Path, timeout: int = 500,
             stderr: int = subprocess.PIPE) -> tuple[int, str]:
        with self.start("send", "--port", panel.port, f"--timeout={timeout}", *arguments,
                        stdout=subprocess.PIPE, stderr=stderr, text=True) as sender:
            panel.serve(sender)
            output, errors = sender.communicate()
        return sender.returncode, output + (errors or "")

    def assert_sends(self, panel: Panel, *arguments: str | Path) -> str:
        status, output = self.send(panel, *arguments)
        self.assertEqual(status, 0, output)
        return output

    def assert_fails(self, result: tuple[int, str], reason: str, sent: int) -> None:
        self.assertEqual(result[0], 1)
        self.assertIn(f"{reason}; {sent} of {len(self.stream)} bytes were sent [send-failed]",
                      result[1])

    def build(self, project: Path) -> Path:
        out = self.root / "out"
        self.hmic("build", project, "-o", out)
        return out

    def test_send_failed_passes_once_a_panel_answers(self) -> None:
        panel = Panel(SHORT)
        self.assertIn("Sent page 'home'", self.assert_sends(panel, SAMPLE, "--strict"))

    def test_small_protocol_delivers_exactly_the_file(self) -> None:
        panel = Panel(SMALL, unreliable(seed=2, packets=20))
        output = self.assert_sends(panel, self.file, "--baud", "76800")
        self.assertEqual(panel.received, self.stream)
        self.assertIn("1256 bytes in 20 packets, 10 repeated", output)
        self.assertEqual(panel.baud, 76800)

    def test_short_protocol_delivers_the_page_after_its_pictures(self) -> None:
        panel = Panel(SHORT, unreliable(seed=3, packets=8))
        self.assert_sends(panel, SAMPLE)
        self.assertEqual(set(panel.fates), {"take", "refuse", "lose"})
        out = self.build(SAMPLE)
        rest = bytes(panel.received)
        head = b"#FDC <P:picture>\n#FWO <P:picture/drop.bmp>,0\n"
        self.assertTrue(rest.startswith(head))
        rest, picture = rest[len(head):], b""
        while chunk := re.match(rb"#FWD (\d+),", rest):
            end = chunk.end() + int(chunk[1])
            picture += rest[chunk.end():end]
            self.assertEqual(rest[end:end + 1], b"\n")
            rest = rest[end + 1:]
        self.assertEqual(picture, (out / "picture/drop.bmp").read_bytes())
        self.assertEqual(rest, b"#FWC\n" + (out / "pages/home.txt").read_bytes())

    def test_a_plug_page_arrives_with_its_pictures_inline(self) -> None:
        plug = ROOT / "samples/ea-plug"
        panel = Panel(SMALL, unreliable(seed=5, packets=4))
        self.assert_sends(panel, plug)
        self.assertEqual(set(panel.fates), {"take", "refuse", "lose"})
        out = self.build(plug)
        self.assertEqual(panel.received, (out / "page_home.bin").read_bytes())
        self.assertIn(b"\x1bUL\x02\x02" + (out / "drop.blh").read_bytes(), panel.received)
        self.assertNotIn(b"\x1bUI", panel.received)

    def test_a_plug_project_gives_rate_and_address(self) -> None:
        (self.root / "hmic.yaml").write_text(
            "panel: {target: ea-plug, size: [102, 64], baud: 9600, address: 9}\n"
            "pages: {home: {}, lit: {background: white}}\n")
        panel = Panel(SMALL, address=9)
        self.assert_sends(panel, self.root, "--page", "lit")
        self.assertEqual((panel.received, panel.baud), (b"\x1bTA\x1bAL\0\0\x1bDS", 9600))
        self.assertEqual(panel.requests, [b"AS\x09", b"AD\x09"])

    def test_a_page_is_chosen_by_name(self) -> None:
        panel = Panel(SHORT)
        self.assert_sends(panel, SAMPLE, "--page", "settings")
        self.assertEqual(panel.received, (self.build(SAMPLE) / "pages/settings.txt").read_bytes())

    @needs_corpus
    def test_a_vendor_file_arrives_whole(self) -> None:
        unpack("ea/uxv-cs-early", self.root, "uxv-cs.DF.gz")
        stream = (self.root / "uxv-cs.DF").read_bytes()
        panel = Panel(SMALL, unreliable(seed=4, packets=len(stream) // 64))
        self.assert_sends(panel, self.root / "uxv-cs.DF")
        self.assertTrue(panel.received == stream)

    def test_a_bus_that_echoes_is_selected_and_freed(self) -> None:
        panel = Panel(SMALL, lambda index: "take" if index % 2 else "refuse", address=6, echo=True)
        self.assert_sends(panel, self.file, "--address", "6")
        self.assertEqual(panel.received, self.stream)
        self.assertEqual(panel.requests, [b"AS\x06", b"AS\x06", b"AD\x06"])

    def test_the_project_gives_rate_and_address(self) -> None:
        (self.root / "hmic.yaml").write_text(
            "panel: {target: ea-unitft, size: [800, 480], baud: 921600, address: 9}\n"
            "pages: {home: {background: none}}\n")
        panel = Panel(SHORT, address=9)
        self.assert_sends(panel, self.root)
        self.assertEqual((panel.received, panel.baud), (b"#ODI 0\n", 921600))
        self.assertEqual(panel.requests, [b"AS\x09", b"AD\x09"])

    def test_a_silent_port(self) -> None:
        result = self.send(Panel(SMALL, lambda _: "lose"), self.file, timeout=10)
        self.assert_fails(result, "at 115200 baud", 0)

    def test_a_panel_that_falls_silent_is_deselected(self) -> None:
        panel = Panel(SMALL, lambda index: "take" if index < 4 else "lose", address=7)
        result = self.send(panel, self.file, "--address", "7", timeout=300)
        self.assert_fails(result, "has stopped answering", 192)
        self.assertEqual(panel.requests[-1], b"AD\x07")

    def test_a_panel_that_only_refuses(self) -> None:
        panel = Panel(SMALL, lambda index: "take" if index < 1 else "refuse")
        self.assert_fails(self.send(panel, self.file), "refused one packet 24 times", 64)

    def test_a_panel_that_is_unplugged(self) -> None:
        panel = Panel(SMALL, lambda index: "take" if index < 2 else "unplug")
        self.assert_fails(self.send(panel, self.file), "Input/output error", 128)

    def test_a_busy_port(self) -> None:
        panel = Panel(SMALL)
        fcntl.flock(panel.slave, fcntl.LOCK_EX)
        self.assert_fails(self.send(panel, self.file), "another program is using it", 0)

    def test_progress_shows_on_a_terminal(self) -> None:
        master, terminal = os.openpty()
        self.send(Panel(SMALL), self.file, stderr=terminal)
        os.close(terminal)
        with open(master, "rb", buffering=0) as screen:
            self.assertIn(b"=] 100%", screen.read(4096))


if __name__ == "__main__":
    main()
