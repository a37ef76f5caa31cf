#!/usr/bin/python3
"""build --since, --depfile and --watch, and its progress. Usage: build_loop_test.py HMIC"""

import fcntl
import os
import pty
import select
import shutil
import signal

from harness import HMIC, InFolder, contents, main, wait_until
from PIL import Image

PROJECT = """\
panel: {target: dgus1, size: [64, 48], start: home}
include: [pages/*.yaml]
pages:
  home: {background: "my art/a#1 $2.png"}
"""
PICTURE = "my art/a#1 $2.png"


class Loop(InFolder):
    def setUp(self):
        super().setUp()
        self.write("hmic.yaml", PROJECT)
        self.write("pages/first.yaml", "pages: {first: {background: red}}\n")
        self.paint("black")

    def paint(self, color):
        Image.new("RGB", (64, 48), color).save(self.write(PICTURE, b""))

    def shows(self, color):
        try:
            with Image.open(self.root / "out/DWIN_SET/000_home.bmp") as page:
                return page.getpixel((0, 0)) == color
        except FileNotFoundError:
            return False


class Since(Loop):
    def setUp(self):
        super().setUp()
        self.hmic("build", "-o", "old")

    def test_the_update_holds_only_what_changed_and_completes_the_old_card(self):
        self.paint("blue")
        self.write("pages/new.yaml", "pages: {new: }\n")
        self.hmic("build", "--since", "old")
        update = contents(self.root / "out/update/DWIN_SET")
        # 14.bin has room for every page.
        self.assertEqual(sorted(update), ["000_home.bmp", "002_new.bmp", "14.bin"])
        loaded = contents(self.root / "old/DWIN_SET") | update
        self.assertEqual(loaded, contents(self.root / "out/DWIN_SET"))

    def test_the_output_itself_may_be_the_old_folder(self):
        self.paint("blue")
        self.hmic("build", "--since", "old/DWIN_SET", "-o", "old")
        self.assertEqual(list(contents(self.root / "old/update")), ["DWIN_SET/000_home.bmp"])

    def test_an_earlier_update_never_stays(self):
        for options in (["--since", "out"], []):
            self.paint("blue")
            self.hmic("build", "--since", "old")
            self.hmic("build", *options)
            self.assertFalse((self.root / "out/update").exists())

    def test_a_file_counts_by_its_number_and_not_by_its_name(self):
        card = self.root / "old/DWIN_SET"
        (card / "001_first.bmp").rename(card / "1.BMP")
        self.assertIn("No update", self.hmic("build", "--since", "old").stdout)

    def test_the_old_folder_must_be_a_built_one(self):
        result = self.hmic("build", "--since", "pages", status=1)
        self.assertIn("'pages' is not a built folder", result.stderr)
        self.assertFalse((self.root / "out").exists())


class Depfile(Loop):
    def follow_edits(self, tool):
        self.call(tool)
        self.call(tool)
        compiled = (self.root / "firmware").stat().st_mtime_ns
        self.paint("blue")
        self.call(tool)
        self.assertTrue(self.shows((0, 0, 255)))
        self.assertEqual((self.root / "firmware").stat().st_mtime_ns, compiled)

        self.write("pages/new.yaml", "pages: {new: }\n")
        self.call(tool)
        self.assertIn("HMI_PAGE_NEW", (self.root / "firmware").read_text())
        (self.root / "pages/new.yaml").unlink()
        self.call(tool)
        self.assertNotIn("HMI_PAGE_NEW", (self.root / "firmware").read_text())

    def write_makefile(self):
        self.write(
            "Makefile",
            "firmware: out/hmi.h\n\tcp $< $@\n"
            f"out/hmi.h: screens.d\n\t'{HMIC}' build --depfile screens.d\n"
            "screens.d:\n-include screens.d\n",
        )

    def test_make(self):
        self.write_makefile()
        self.follow_edits("make")

    def test_make_catches_up_with_a_build_by_hand_and_then_rests(self):
        self.write_makefile()
        self.hmic("build")
        self.write("pages/new.yaml", "pages: {new: }\n")
        self.call("make")
        self.assertIn("HMI_PAGE_NEW", (self.root / "firmware").read_text())
        self.call("make", "--question")

    def test_make_follows_a_picture_of_any_name(self):
        self.write_makefile()
        for name in ("State=On.png", "a|b.png", "a;b.png", "50%.png", "a(1).png", "[a].png"):
            self.write("hmic.yaml", PROJECT.replace(PICTURE, name))
            for color in ((0, 0, 255), (255, 0, 0)):
                Image.new("RGB", (64, 48), color).save(self.root / name)
                self.assertEqual(self.call("make").stderr, "")
                self.assertTrue(self.shows(color), name)

    def test_it_never_replaces_a_file_of_another_kind(self):
        result = self.hmic("build", "--depfile", "hmic.yaml", status=1)
        self.assertIn("is not a depfile", result.stderr)
        self.assertEqual((self.root / "hmic.yaml").read_text(), PROJECT)

    def test_ninja(self):
        self.write(
            "build.ninja",
            f"rule hmic\n  command = '{HMIC}' build --depfile screens.d\n"
            "  depfile = screens.d\n  restat = 1\n"
            "rule copy\n  command = cp $in $out\n"
            "build out/hmi.h: hmic\nbuild firmware: copy out/hmi.h\n",
        )
        self.follow_edits("ninja")
        self.call("ninja")
        self.assertIn("no work to do", self.call("ninja").stdout)

    def test_a_build_with_nothing_to_do_still_writes_it(self):
        self.hmic("build", "--depfile", "first.d")
        self.hmic("build", "--depfile", "second.d")
        self.assertEqual(*((self.root / name).read_text() for name in ("first.d", "second.d")))


class Watch(Loop):
    def test_it_builds_after_each_change_and_outlives_mistakes(self):
        log = self.root / "log"
        with log.open("w") as stream:
            watcher = self.start("build", "--watch", stderr=stream)
        wait_until(lambda: self.shows((0, 0, 0)))
        self.paint("blue")
        wait_until(lambda: self.shows((0, 0, 255)))
        shutil.rmtree(self.root / "my art")
        wait_until(lambda: "[missing-file]" in log.read_text())
        self.paint("lime")
        wait_until(lambda: self.shows((0, 255, 0)))
        self.write("pages/new.yaml", "pages: {new: }\n")
        wait_until(lambda: "HMI_PAGE_NEW" in (self.root / "out/hmi.h").read_text())
        self.hmic("build")  # It holds no lock while it waits.
        watcher.send_signal(signal.SIGINT)
        self.assertEqual(watcher.wait(), 0)

    def test_it_follows_the_folder_of_since(self):
        self.hmic("build", "-o", "old")
        self.paint("blue")
        self.start("build", "--watch", "--since", "old")
        wait_until((self.root / "out/update").exists)
        shutil.copytree(self.root / "out/DWIN_SET", self.root / "old/DWIN_SET", dirs_exist_ok=True)
        wait_until(lambda: not (self.root / "out/update").exists())


class Progress(Loop):
    def test_a_long_build_shows_a_bar_on_a_terminal_and_erases_it(self):
        # The build lasts for as long as another holds its output folder.
        (self.root / "out").mkdir()
        holder = os.open(self.root / "out", os.O_RDONLY)
        fcntl.flock(holder, fcntl.LOCK_EX)
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        build = self.start("build", stderr=terminal)
        shown = bytearray()

        def has_shown(text):
            if select.select([screen], [], [], 0)[0]:
                shown.extend(os.read(screen, 4096))
            return text in shown

        wait_until(lambda: has_shown(b"%"))
        os.close(holder)
        self.assertEqual(build.wait(), 0)
        wait_until(lambda: has_shown(b"     \r"))


if __name__ == "__main__":
    main()
