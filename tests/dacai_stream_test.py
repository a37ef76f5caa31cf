#!/usr/bin/python3
"""Runs `hmic send` against a silent mock of a Dacai panel, and `hmic dump` on generated streams."""

import fcntl
import json
import os
import random
import select
import subprocess
from pathlib import Path

from harness import CORPUS, InFolder, main, modbus_crc, needs_corpus

END = bytes.fromhex("FF FC FF FF")
BODIES = [bytes.fromhex(body) for body in ("42 00 1F", "01", "20 00 32 00 5A 00 06 C4 E3 BA C3")]


def frame(body: bytes, crc: bool = False, address: int | None = None) -> bytes:
    inside = (b"" if address is None else address.to_bytes(2, "big")) + body
    return b"\xEE" + inside + (modbus_crc(inside).to_bytes(2, "big") if crc else b"") + END


class Streams(InFolder):
    def setUp(self) -> None:
        super().setUp()
        self.file = self.root / "home.bin"
        self.master, self.slave = os.openpty()
        self.addCleanup(os.close, self.slave)
        self.panel = self.enterContext(open(self.master, "r+b", buffering=0))

    def send(self, *arguments: str | Path, unplug: bool = False) -> tuple[int, str, bytes]:
        heard = b""
        with self.start("send", "--port", os.ttyname(self.slave), *arguments,
                        stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True) as sender:
            while not (unplug and heard):
                finished = sender.poll() is not None
                if select.select([self.panel], [], [], 0.01)[0]:
                    heard += self.panel.read(4096)
                elif finished:
                    break
            self.panel.close()
            output = sender.communicate()[0]
        return sender.returncode, output, heard

    def dump(self, stream: bytes) -> dict:
        self.file.write_bytes(stream)
        result = self.hmic("dump", self.file, "--format=json", status=None, encoding=None)
        self.assertIn(result.returncode, (0, 1))
        self.assertTrue(result.stdout, result.stderr)
        return json.loads(result.stdout)

    def test_a_file_arrives_as_it_is(self) -> None:
        stream = b"".join(map(frame, BODIES * 100))
        self.file.write_bytes(stream)
        status, output, heard = self.send(self.file)
        self.assertEqual((status, heard), (0, stream), output)
        self.assertIn(f"{len(stream)} bytes in 300 frames, not acknowledged", output)

    def test_a_page_goes_with_the_projects_crc_and_address(self) -> None:
        (self.root / "hmic.yaml").write_text(
            "panel: {target: dacai, size: [800, 480], crc: true, address: 300}\n"
            "pages: {home: {background: blue}}\n")
        status, output, heard = self.send(self.root)
        self.assertEqual((status, heard),
                         (0, b"".join(frame(body, True, 300) for body in BODIES[:2])), output)

    def test_another_address_gets_another_crc(self) -> None:
        self.file.write_bytes(b"".join(frame(body, True, 300) for body in BODIES))
        self.assertEqual(self.send(self.file, "--address=7")[2],
                         b"".join(frame(body, True, 7) for body in BODIES))

    def test_a_busy_port(self) -> None:
        self.file.write_bytes(frame(b"\x01"))
        fcntl.flock(self.slave, fcntl.LOCK_EX)
        status, output, heard = self.send(self.file)
        self.assertEqual((status, heard), (1, b""))
        self.assertIn("another program is using it; 0 of 6 bytes were sent [send-failed]", output)

    def test_a_line_that_goes(self) -> None:
        # Without pacing, the port would have taken all of this before the line went.
        self.file.write_bytes(frame(b"\x01") * 500)
        status, output, _ = self.send(self.file, "--baud=1200", unplug=True)
        self.assertEqual(status, 1)
        self.assertIn("of 3000 bytes were sent [send-failed]", output)

    def test_the_longest_frame(self) -> None:
        frames = [frame(BODIES[2].ljust(size - 5, b"a")) for size in (1024, 1025)]
        self.assertEqual([found["kind"] for found in self.dump(b"".join(frames))["frames"]],
                         ["frame", "too_long"])

    def test_every_byte_of_a_damaged_stream_is_listed(self) -> None:
        generator = random.Random(1)
        for crc, address in ((False, None), (True, None), (False, 5), (True, 0x2001)):
            stream = bytearray(b"".join(frame(body, crc, address) for body in BODIES * 40))
            for _ in range(20):
                at = generator.randrange(20, len(stream))
                stream[at:at + generator.randrange(4)] = generator.randbytes(generator.randrange(4))
            listing = self.dump(stream)
            self.assertEqual((listing["crc"], listing["addressed"]), (crc, address is not None))
            self.assertEqual(bytes.fromhex(" ".join(f["bytes"] for f in listing["frames"])), stream)

    @needs_corpus
    def test_the_vendors_drawing_commands_are_known(self) -> None:
        compiled = sorted(CORPUS.glob("dacai/*/output/*.si"))
        self.assertTrue(compiled)
        for path in compiled:
            frames = [part + END for part in path.read_bytes().split(END)
                      if part[:1] == b"\xEE" and part[1] < 0xB0]
            self.assertEqual({found["kind"] for found in self.dump(b"".join(frames))["frames"]},
                             {"frame"}, path)


if __name__ == "__main__":
    main()
