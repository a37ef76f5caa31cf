"""What the tests of whole commands share. They take the executable as their first argument."""

import gzip
import os
import select
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
HMIC = str(Path(sys.argv[1]).resolve())
CORPUS = ROOT.parent / "shared/corpus"

needs_corpus = unittest.skipUnless(CORPUS.is_dir(), f"there is no corpus in {CORPUS}")


def contents(folder):
    files = (path for path in folder.rglob("*") if path.is_file())
    return {str(path.relative_to(folder)): path.read_bytes() for path in files}


def rewrite_unseen(path, content):
    """Keeps the file's date, as a copy from an archive does."""
    before = path.stat()
    path.write_bytes(content)
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        if time.monotonic() > deadline:
            raise AssertionError("it did not happen within a minute")
        time.sleep(0.01)


def unpack(name, folder, pattern="*.gz"):
    """Copies the matching files of a corpus folder, and decompresses those that are packed."""
    source = CORPUS / name
    for file in filter(Path.is_file, source.glob(pattern)):
        copy = folder / str(file.relative_to(source)).removesuffix(".gz")
        copy.parent.mkdir(parents=True, exist_ok=True)
        content = file.read_bytes()
        copy.write_bytes(gzip.decompress(content) if file.suffix == ".gz" else content)
    return folder


def modbus_crc(data):
    crc = 0xFFFF
    for byte in data:
        crc ^= byte
        for _ in range(8):
            crc = crc >> 1 ^ (0xA001 if crc & 1 else 0)
    return crc


def wait_for_link(panel, link, log, patience):
    deadline = time.monotonic() + patience
    while not link.exists():
        if panel.poll() is not None or time.monotonic() >= deadline:
            raise AssertionError(f"there is no {link}\n{log.read_text()}")
        time.sleep(0.02)


def receive(descriptor, count, patience):
    """Returns less than `count` bytes if the line is silent for `patience` seconds."""
    data = b""
    while len(data) < count and select.select([descriptor], [], [], patience)[0]:
        data += os.read(descriptor, count - len(data))
    return data


def exchange(link, frames, count, patience):
    host = os.open(link, os.O_RDWR | os.O_NOCTTY)
    try:
        os.write(host, frames)
        return receive(host, count, patience)
    finally:
        os.close(host)


class InFolder(unittest.TestCase):
    """Each test has an empty folder, in which its commands run."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.root = Path(folder.name)

    def write(self, name, content):
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def call(self, *command, status=0, **options):
        words = [str(word) for word in command]
        options = {"cwd": self.root, "capture_output": True, "encoding": "utf-8", **options}
        result = subprocess.run(words, check=False, **options)
        if status is not None:
            self.assertEqual(result.returncode, status, f"{words}\n{result.stdout}{result.stderr}")
        return result

    def hmic(self, *arguments, **options):
        return self.call(HMIC, *arguments, **options)

    def start(self, *arguments, **options):
        options = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL, **options}
        process = subprocess.Popen([HMIC, *arguments], cwd=self.root, **options)
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        return process


def main():
    unittest.main(argv=[sys.argv[0], *sys.argv[2:]])
