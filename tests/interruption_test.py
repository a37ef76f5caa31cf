#!/usr/bin/python3
"""A build that is killed, or cannot write, leaves the earlier output whole.

Usage: interruption_test.py HMIC
"""

import itertools
import os
import shutil
import signal
import subprocess
import unittest

from harness import HMIC, InFolder, contents, main

# Every call by which a build changes the disk. strace ignores those that a processor lacks.
CHANGES = "fallocate link linkat mkdir mkdirat openat rename renameat renameat2 rmdir unlink"
CHANGES = f"{CHANGES} unlinkat utimensat write".split()
IN_NAMESPACE = ("unshare", "--map-root-user", "--mount")

OLD = """\
panel: {target: dgus1, size: [64, 48]}
variables: {level: {type: u16, initial: 1}}
pages:
  home: {background: red, widgets: [number: {variable: level, at: [0, 0], digits: 1}]}
  gone: {background: blue}
  same: {background: white}
"""
NEW = OLD.replace("red", "green").replace("gone", "come").replace("level", "depth")


def can_run(*command):
    return shutil.which(command[0]) and subprocess.run(command, capture_output=True).returncode == 0


def without_drafts(folder):
    return {name: data for name, data in contents(folder).items() if ".hmic-" not in name}


class Builds(InFolder):
    def setUp(self):
        super().setUp()
        self.work = self.root / "work"
        self.out = self.work / "out"
        self.write("work/hmic.yaml", OLD)
        self.hmic("build", "work")
        self.old = contents(self.out)
        self.write("work/hmic.yaml", NEW)
        shutil.copytree(self.work, self.root / "before")
        self.hmic("build", "work")
        self.new = contents(self.out)
        self.go_back()

    def go_back(self):
        shutil.rmtree(self.work)
        shutil.copytree(self.root / "before", self.work)


@unittest.skipUnless(can_run("strace", "true"), "strace cannot trace here")
class Traced(Builds):
    def builds_with(self, fault):
        """Yields the result of a build with the fault at each of its changes in turn."""
        log = self.root / "log"
        # The leak checker cannot run under a tracer.
        environment = {**os.environ, "ASAN_OPTIONS": "detect_leaks=0"}
        build = (HMIC, "build", "-j1", "work")
        for call in CHANGES:
            trace = ("strace", "-y", "-o", log, "-e", f"trace=?{call}")
            self.go_back()
            self.call(*trace, *build, env=environment)
            lines = [line for line in log.read_text().splitlines() if line.startswith(call)]
            for number, line in enumerate(lines, 1):
                # Pipes carry messages, and the sanitizers' probes of memory.
                if "O_RDONLY" in line or "<pipe:" in line:
                    continue
                self.go_back()
                inject = ("-e", f"inject={call}:{fault}:when={number}")
                yield line, self.call(*trace, *inject, *build, env=environment, status=None)

    def assert_next_build_mends_it(self):
        self.assertEqual(self.hmic("build", "work").stderr, "")
        self.assertEqual(contents(self.out), self.new)
        self.assertEqual(list(self.work.rglob("*.hmic-staging")), [])

    def test_a_kill_at_any_step_leaves_one_whole_output(self):
        was_new = set()
        for step, result in self.builds_with("signal=KILL"):
            with self.subTest(step):
                self.assertEqual(result.returncode, -signal.SIGKILL)
                found = without_drafts(self.out)
                self.assertTrue(found in (self.old, self.new), sorted(found))
                was_new.add(found == self.new)
                self.assert_next_build_mends_it()
        self.assertEqual(was_new, {False, True})

    def test_no_room_at_any_step_fails_with_the_old_output_or_gives_the_new(self):
        statuses = set()
        for step, result in self.builds_with("error=ENOSPC"):
            with self.subTest(step):
                statuses.add(result.returncode)
                expected = self.old if result.returncode else self.new
                self.assertTrue(without_drafts(self.out) == expected, result.stderr)
                self.assertEqual("[write-failed]" in result.stderr, result.returncode != 0)
                self.assert_next_build_mends_it()
        self.assertEqual(statuses, {0, 1})


@unittest.skipUnless(
    can_run(*IN_NAMESPACE, "mount", "-t", "tmpfs", "card", "/tmp"), "nothing can be mounted here"
)
class OnACard(Builds):
    def build_on_card(self, preparation):
        """The card is a small file system of its own, which holds the old output."""
        shutil.rmtree(self.root / "after", ignore_errors=True)
        (self.root / "card").mkdir(exist_ok=True)
        script = f"""
            mount -t tmpfs -o size=4m card card && cp -r work/out/. card && {preparation} || exit 9
            "$0" build work -o card
            status=$?
            cp -r card after && rm -f after/filler && exit $status"""
        result = self.call(*IN_NAMESPACE, "sh", "-c", script, HMIC, status=None)
        return result, contents(self.root / "after")

    def test_a_read_only_card(self):
        result, found = self.build_on_card("mount -o remount,ro card")
        self.assertEqual(result.returncode, 1)
        self.assertRegex(result.stderr, r"Read-only file system \[write-failed\]")
        self.assertEqual(found, self.old)

    def test_a_card_that_fills_up_at_any_point(self):
        for free in itertools.count(0, 8):
            fill = "{ cat /dev/zero > card/filler 2> /dev/null; true; }"
            result, found = self.build_on_card(f"{fill} && truncate -s -{free}K card/filler")
            if result.returncode == 0:
                break
            self.assertRegex(result.stderr, r"No space left on device \[write-failed\]")
            self.assertEqual(found, self.old)
            self.assertLess(free, 1024)
        self.assertGreater(free, 8)
        self.assertEqual(found, self.new)


if __name__ == "__main__":
    main()
