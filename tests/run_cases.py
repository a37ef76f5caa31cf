#!/usr/bin/python3
"""Runs the cases in tests/cases. tests/README.md describes their format."""

import argparse
import difflib
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from pathlib import Path

from PIL import Image, ImageColor

HEADER = "--- "
RESULTS = ("exit", "stderr", "stdout")
# A sanitizer's finding must not pass for exit status 1, and the caller's terminal must not show.
ENVIRONMENT = {
    "PATH": os.environ.get("PATH", os.defpath),
    "LC_ALL": "C.UTF-8",
    "ASAN_OPTIONS": "exitcode=99",
    "UBSAN_OPTIONS": "exitcode=99",
    "TSAN_OPTIONS": os.environ.get("TSAN_OPTIONS", "") + " exitcode=99",
}
HANG_SECONDS = 300


class Failure(Exception):
    pass


def trimmed(text: str) -> str:
    """Empty lines at the end only set sections apart."""
    text = text.rstrip("\n")
    return text + "\n" if text else ""


@dataclass
class Section:
    header: str
    line: int = 0
    written: str = ""  # The body as the case has it.
    results: list["Section"] = field(default_factory=list)  # Of a `run`.

    @property
    def kind(self) -> str:
        return self.header.partition(" ")[0]

    @property
    def body(self) -> str:
        return trimmed(re.sub(r"(?m)^\\(\\*--- )", r"\1", self.written))

    def set_body(self, text: str) -> None:
        self.written = re.sub(r"(?m)^(\\*--- )", r"\\\1", trimmed(text))

    def __str__(self) -> str:
        return f"{HEADER}{self.header}\n{self.written}" + "".join(map(str, self.results))


def parse(text: str) -> tuple[str, list[Section]]:
    """Returns the comment and the steps."""
    current = comment = Section("")
    steps: list[Section] = []
    for number, line in enumerate(re.findall(r".*\n|.+", text), 1):
        if not line.startswith(HEADER):
            current.written += line
            continue
        current = Section(line.removeprefix(HEADER).strip(), number)
        is_result = current.kind in RESULTS and steps and steps[-1].kind == "run"
        (steps[-1].results if is_result else steps).append(current)
    return comment.written, steps


def require_equal(expected: str, actual: str) -> None:
    if expected != actual:
        sides = expected.splitlines(keepends=True), actual.splitlines(keepends=True)
        raise Failure("differs\n" + "".join(difflib.unified_diff(*sides, "expected", "actual")))


def as_text(data: bytes) -> str:
    return trimmed(data.decode(errors="backslashreplace"))


class Steps:
    """A method for each kind of step; its parameters are the words of the header."""

    def __init__(self, hmic: Path, folder: Path, refresh: bool) -> None:
        self.hmic = hmic
        self.folder = folder
        self.refresh = refresh

    def take(self, step: Section) -> None:
        method: Callable[..., None] | None = getattr(
            self, "step_" + step.kind.replace("-", "_"), None
        )
        if method is None:
            raise Failure("there is no such step")
        if step.body and step.kind not in ("file", "bytes", "expect-bytes", "expect-file"):
            raise Failure("this step takes no text")
        method(step, *shlex.split(step.header)[1:])

    def path(self, name: str) -> Path:
        if Path(name).is_absolute() or ".." in Path(name).parts or not Path(name).parts:
            raise Failure(f"'{name}' is not inside the case's folder")
        return self.folder / name

    def new_path(self, name: str) -> Path:
        path = self.path(name)
        path.parent.mkdir(parents=True, exist_ok=True)
        return path

    def step_file(self, step: Section, name: str) -> None:
        self.new_path(name).write_bytes(step.body.encode())

    def step_bytes(self, step: Section, name: str, *digits: str) -> None:
        self.new_path(name).write_bytes(self.from_hex(" ".join([*digits, step.body])))

    def step_copy(self, _: Section, name: str, source: str) -> None:
        shutil.copyfile(self.folder / source, self.new_path(name))

    def step_picture(
        self, _: Section, name: str, size: str, color: str, option: str | None = None
    ) -> None:
        width, height = map(int, size.split("x"))
        mode = "RGBA" if option or len(ImageColor.getrgb(color)) == 4 else "RGB"
        margin = int(option.removeprefix("margin=")) if option else 0
        picture = Image.new(mode, (width, height))
        picture.paste(color, (margin, margin, width - margin, height - margin))
        picture.save(self.new_path(name))

    def step_remove(self, _: Section, name: str) -> None:
        path = self.path(name)
        if path.is_dir():
            shutil.rmtree(path)
        else:
            path.unlink()

    def step_run(self, step: Section, program: str, *arguments: str) -> None:
        result = subprocess.run(
            [str(self.hmic) if program == "hmic" else program, *arguments],
            cwd=self.folder,
            env=ENVIRONMENT,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=HANG_SECONDS,
            check=False,
        )
        if result.returncode not in (0, 1, 2):
            raise Failure(f"crashed with status {result.returncode}\n{as_text(result.stderr)}")
        actual = [Section(f"exit {result.returncode}")] if result.returncode else []
        for name, data in ("stderr", result.stderr), ("stdout", result.stdout):
            if text := as_text(data).replace(str(self.folder), "$CASE"):
                actual.append(Section(name))
                actual[-1].set_body(text)
        try:
            require_equal(self.transcript(step.results), self.transcript(actual))
        except Failure:
            if not self.refresh:
                raise
            step.written, step.results = "", actual

    def step_expect_file(self, step: Section, name: str) -> None:
        actual = as_text(self.path(name).read_bytes())
        if self.refresh and step.body != actual:
            step.set_body(actual)
        require_equal(step.body, actual)

    def step_expect_bytes(self, step: Section, name: str, offset: str, *digits: str) -> None:
        expected = self.from_hex(" ".join([*digits, step.body]))
        if not expected:
            raise Failure("no bytes are given")
        actual = self.path(name).read_bytes()[int(offset, 0) :][: len(expected)]
        if actual != expected:
            raise Failure(f"differs\nexpected {expected.hex(' ')}\nactual   {actual.hex(' ')}")

    def step_expect_absent(self, _: Section, name: str) -> None:
        if os.path.lexists(self.path(name)):
            raise Failure("it exists")

    @staticmethod
    def from_hex(text: str) -> bytes:
        return bytes.fromhex(re.sub(r"#.*", "", text))

    @staticmethod
    def transcript(results: list[Section]) -> str:
        """In one order, and without what goes without saying."""
        said = [r for r in results if r.body or (r.kind == "exit" and r.header != "exit 0")]
        return "".join(trimmed(str(r)) for r in sorted(said, key=lambda r: r.kind))


def run_case(case: Path, hmic: Path, refresh: bool) -> str | None:
    """Returns what went wrong, if anything."""
    text = trimmed(case.read_bytes().decode())
    comment, steps = parse(text)
    if not comment.strip() or not any(step.kind == "run" for step in steps):
        return f"{case}:1: a case starts with a comment saying why, and has a 'run' step"
    with tempfile.TemporaryDirectory(prefix="hmic-case-") as folder:
        runner = Steps(hmic, Path(folder).resolve(), refresh)
        for step in steps:
            try:
                runner.take(step)
            except (Failure, OSError, TypeError, ValueError, subprocess.TimeoutExpired) as error:
                return f"{case}:{step.line}: {step.header}: {error}"
    refreshed = comment + "".join(map(str, steps))
    if refresh and refreshed != text:
        case.write_bytes(refreshed.encode())
        print(f"refreshed {case}\n", end="")
    return None


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("hmic", type=Path, help="the program to test")
    parser.add_argument("filter", nargs="?", default="", help="a part of the cases' paths")
    parser.add_argument("--refresh", action="store_true", help="expect what the program prints now")
    parser.add_argument("--cases", type=Path, default=Path(__file__).parent / "cases")
    args = parser.parse_intermixed_args()
    root: Path = args.cases.resolve()
    wanted = args.filter.removeprefix("tests/cases/")
    cases = [c for c in sorted(root.rglob("*.case")) if wanted in c.relative_to(root).as_posix()]
    if not cases:
        parser.error(f"no case in {root} matches '{args.filter}'")

    failed = 0
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        for fault in pool.map(lambda c: run_case(c, args.hmic.resolve(), args.refresh), cases):
            if fault is not None:
                failed += 1
                print(fault.rstrip("\n"), end="\n\n", flush=True)
    print(f"{len(cases) - failed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
