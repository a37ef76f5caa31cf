"""Times builds beside ImageMagick and otf2bdf, as docs/performance.md describes.

Usage: build.py HMIC FLOOR
"""

import itertools
import os
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import projects

ROUNDS = 7
PAGES = 100
CJK_FONT = "/usr/share/fonts/truetype/wqy/wqy-microhei.ttc"
GBK_IDEOGRAPHS = f"{0x4E00}_{0x9FA5}"

Command = Sequence[str | Path]


@dataclass
class Job:
    """Commands that run side by side, after a preparation that is not timed."""

    commands: Sequence[Command]
    prepare: Callable[[], None] = lambda: None
    statuses: Sequence[int] = (0,)
    samples: list[float] = field(default_factory=list)

    def run(self) -> float:
        self.prepare()
        start = time.perf_counter()
        running = [subprocess.Popen(words, stdout=subprocess.DEVNULL) for words in self.commands]
        statuses = [process.wait() for process in running]
        milliseconds = 1000 * (time.perf_counter() - start)
        if any(status not in self.statuses for status in statuses):
            sys.exit(f"{self.commands[0][0]} ended with {statuses}")
        return milliseconds

    def measure(self) -> None:
        # The first run pays for what the job before it left in the system's caches.
        self.run()
        self.samples.append(self.run())

    @property
    def milliseconds(self) -> float:
        return statistics.median(self.samples)

    def megabytes(self) -> float:
        # GNU time, since a child of Python starts with the peak of Python.
        self.prepare()
        words = ["/usr/bin/time", "--format=%M", *self.commands[0]]
        result = subprocess.run(words, capture_output=True, text=True, check=True)
        return int(result.stderr.split()[-1]) * 1024 / 1e6


def empty(*folders: Path) -> Callable[[], None]:
    def prepare() -> None:
        for folder in folders:
            shutil.rmtree(folder, ignore_errors=True)
            folder.mkdir()

    return prepare


def make_jobs(hmic: Path, floor: Path, work: Path) -> dict[str, Job]:
    screens = projects.write_screens(work / "screens", PAGES)
    spare = work / "spare"

    def mogrify(*options: str) -> Job:
        command = ["mogrify", "-limit", "thread", "1", "-path", str(spare), *options]
        return Job([[*command, *screens[half::2]] for half in (0, 1)], empty(spare))

    def cold_build(name: str, pages: int, widgets: int, *options: str) -> Job:
        project = projects.write_project(work / name, screens, pages, widgets)
        return Job([[hmic, "build", project, *options]], empty(project / "out", project / ".hmic"))

    cold = cold_build("usual", PAGES, 2_000)
    others = itertools.cycle(screens[1:])

    def change_picture() -> None:
        shutil.copyfile(next(others), work / "usual/art/page0.png")

    digits = itertools.cycle("123")

    def change_yaml() -> None:
        source = work / "usual/hmic.yaml"
        source.write_text(re.sub(r"(?<=unit: )\w+", f"C{next(digits)}", source.read_text(), count=1))

    font: Command = [hmic, "font", CJK_FONT, "--size", "24x24", "--encoding", "gbk"]
    bdf = ["otf2bdf", "-p", "24", "-r", "72", "-l", GBK_IDEOGRAPHS, CJK_FONT]
    return {
        "bmp": mogrify("-format", "bmp"),
        "floor": Job([[floor, spare, *screens]], empty(spare)),
        "cold": cold,
        "same": Job(cold.commands),
        "one": Job(cold.commands, change_picture),
        "word": Job(cold.commands, change_yaml),
        "jpeg": mogrify("-format", "jpg", "-quality", "90", "-sampling-factor", "4:2:0"),
        "t5l": cold_build("t5l", PAGES, 2_000, "--target", "t5l"),
        # It ends with FreeType's error code for a table that this font does not have.
        "bdf": Job([[*bdf, "-o", spare / "font.bdf"]], empty(spare), statuses=(0, 8)),
        "font": Job([[*font, "-o", spare / "font.hzk"]], empty(spare)),
        "tenth": cold_build("tenth", PAGES, 5_000),
        "large": cold_build("large", 10 * PAGES, 50_000),
        "large floor": Job([[floor, spare, *(work / "large/art").glob("page*")]], empty(spare)),
        "start": Job([[hmic, "--version"]]),
    }


def print_table(jobs: dict[str, Job]) -> None:
    def row(work: str, ours: str, beside: str, peer: str, verdict: str) -> None:
        times = (f"{jobs[name].milliseconds:.1f} ms" for name in (ours, peer))
        memory = jobs[ours].megabytes()
        print(f"| {work} | {next(times)} | {memory:.0f} MB | {beside} | {next(times)} | {verdict} |")

    def faster(work: str, ours: str, beside: str, peer: str, target: float) -> None:
        ratio = jobs[peer].milliseconds / jobs[ours].milliseconds
        missed = "" if ratio >= target else ", missed"
        row(work, ours, beside, peer, f"{ratio:.1f} times faster | {target}{missed}")

    print("| work | time | peak memory | beside | its time | ratio | target |")
    print("|---|---|---|---|---|---|---|")
    faster("cold build", "cold", "`mogrify` to BMP", "bmp", 3)
    faster("nothing changed", "same", "the same", "bmp", 25)
    faster("one picture changed", "one", "the same", "bmp", 15)
    faster("GBK font at 24x24", "font", "`otf2bdf`", "bdf", 1.7)
    faster("cold build for T5L", "t5l", "`mogrify` to JPEG", "jpeg", 2)
    growth = jobs["large"].milliseconds / jobs["tenth"].milliseconds
    missed = "" if growth <= 12 and jobs["large"].megabytes() < 300 else ", missed"
    verdict = f"{growth:.1f} times the time | 12, and 300 MB{missed}"
    row("1,000 pages, 50,000 widgets", "large", "100 pages, 5,000 widgets", "tenth", verdict)
    cold, floor, start = (jobs[name].milliseconds for name in ("cold", "floor", "start"))
    print(f"\nStart-up takes {start:.1f} ms.")
    print(f"A build after a change to the YAML takes {jobs['word'].milliseconds:.1f} ms.")
    more = jobs["large floor"].milliseconds / floor
    print(f"For 1,000 pages the floor alone takes {more:.1f} times as long as for 100.")
    print(f"The floor is {floor:.1f} ms, and a cold build takes {cold / floor:.1f} times that.")


def main() -> None:
    hmic, floor = (Path(argument).resolve() for argument in sys.argv[1:])
    os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:2])
    with tempfile.TemporaryDirectory() as work:
        jobs = make_jobs(hmic, floor, Path(work))
        # In turns, so that a busy moment of the machine falls on all alike.
        for _ in range(ROUNDS):
            for job in jobs.values():
                job.measure()
        print_table(jobs)


if __name__ == "__main__":
    main()
