#!/usr/bin/python3
"""Installs the build that the executable lies in, and uses it as a firmware project would.

With HMIC_TEST_FETCH=1 it also fetches the last commit by FetchContent, and so compiles hmic twice.
"""

import os
import pty
import re
import select
import shutil
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

from harness import HMIC, ROOT, InFolder, contents, main
from PIL import Image

BUILD = Path(HMIC).parent
SCRATCH = tempfile.TemporaryDirectory()
PREFIX = Path(SCRATCH.name) / "the prefix"

BUILT_SCREENS = "Building the screens"
COMPILED = "Building C object"

PROJECT = """\
panel: {target: dgus1, size: [320, 240], start: home}
include: [pages/*.yaml]
"""
PRINTS_PAGE_COUNT = """\
#include <stdio.h>
#include "hmi.h"
int main(void) {
#ifdef HMI_PAGE_MORE
  puts("two pages");
#else
  puts("one page");
#endif
  return HMI_PAGE_HOME;
}
"""
NEEDS_HEADER = '#include "hmi.h"\nint main(void) { return HMI_PAGE_HOME; }\n'

# The host's C compiler stands in for a cross compiler, unless there is a real one.
BARE_METAL = f"""\
set(CMAKE_SYSTEM_NAME Generic)
set(CMAKE_C_COMPILER {shutil.which("arm-none-eabi-gcc") or "cc"})
set(CMAKE_CXX_COMPILER /bin/false)
set(CMAKE_TRY_COMPILE_TARGET_TYPE STATIC_LIBRARY)
set(CMAKE_FIND_ROOT_PATH "${{CMAKE_CURRENT_LIST_DIR}}/sysroot")
set(CMAKE_FIND_ROOT_PATH_MODE_PROGRAM NEVER)
set(CMAKE_FIND_ROOT_PATH_MODE_LIBRARY ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE ONLY)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE ONLY)
"""
FIND = "find_package(hmic REQUIRED)\n"
FIRMWARE = "add_executable(firmware main.c)\n"


def setUpModule():
    unittest.addModuleCleanup(SCRATCH.cleanup)
    subprocess.run(["cmake", "--install", BUILD, "--prefix", PREFIX], check=True,
                   stdout=subprocess.DEVNULL)


class Firmware(InFolder):
    """A C project in `my firmware`, with screens in `my firmware/the ui`, built in `my build`."""

    generator = "Ninja"

    def setUp(self):
        super().setUp()
        self.source = self.root / "my firmware"
        self.binary = self.root / "my build"
        self.ui = self.source / "the ui"
        self.screens = self.binary / "screens/firmware"
        self.write(self.source / "main.c", PRINTS_PAGE_COUNT)
        self.write(self.ui / "hmic.yaml", PROJECT)
        self.write(self.ui / "pages/home.yaml", "pages: {home: {background: ../the sky.png}}\n")
        self.paint("red")

    def paint(self, color):
        Image.new("RGB", (320, 240), color).save(self.ui / "the sky.png")

    def add_page(self):
        return self.write(self.ui / "pages/more.yaml", "pages: {more: {}}\n")

    def configure(self, script, *options, languages="C", status=0):
        # An old project, whose policies hmic_add_screens must not depend on.
        self.write(self.source / "CMakeLists.txt",
                   f"cmake_minimum_required(VERSION 3.14)\nproject(oven {languages})\n{script}")
        result = self.call("cmake", "-S", self.source, "-B", self.binary, "-G", self.generator,
                           f"-DCMAKE_PREFIX_PATH={PREFIX}", *options, status=status)
        if status == 0:
            self.assertEqual(result.stderr, "")
        return " ".join(result.stderr.split())

    def build(self, *options, **call_options):
        result = self.call("cmake", "--build", self.binary, "--parallel", os.cpu_count(), *options,
                           **call_options)
        time.sleep(0.02)  # The next edit must get a later date, and the kernel's clock is coarse.
        return result.stdout + result.stderr

    def assert_build(self, *, screens, firmware):
        log = self.build()
        self.assertEqual((BUILT_SCREENS in log, COMPILED in log), (screens, firmware), log)

    def assert_rebuilds_once(self, *, firmware):
        self.assert_build(screens=True, firmware=firmware)
        self.assert_build(screens=False, firmware=False)

    def assert_firmware_says(self, text):
        self.assertEqual(self.call(self.binary / "firmware").stdout, f"{text}\n")

    def bare_metal(self):
        return f"-DCMAKE_TOOLCHAIN_FILE={self.write('bare metal.cmake', BARE_METAL)}"


class WithNinja(Firmware):
    def test_does_the_work_that_each_change_calls_for(self):
        self.configure(FIND + FIRMWARE + 'hmic_add_screens(firmware "the ui")')
        self.assert_rebuilds_once(firmware=True)
        self.assert_firmware_says("one page")
        self.assertFalse((self.ui / "out").exists())

        with self.subTest("a picture"):
            red = contents(self.screens)
            self.paint("blue")
            self.assert_rebuilds_once(firmware=False)
            self.assertNotEqual(contents(self.screens), red)
        with self.subTest("a new file that matches a pattern"):
            page = self.add_page()
            self.assert_rebuilds_once(firmware=True)
            self.assert_firmware_says("two pages")
        with self.subTest("a mistake in an included file"):
            page.write_text("pages: {more: {widgets: [clok]}}\n")
            for _ in range(2):
                log = self.build(status=None)
                self.assertRegex(log, r"more.yaml:1:\d+: error")
        with self.subTest("a deleted input"):
            page.unlink()
            self.assert_rebuilds_once(firmware=True)
            self.assert_firmware_says("one page")
        with self.subTest("hmic itself"):
            (PREFIX / "bin/hmic").touch()
            self.assert_rebuilds_once(firmware=False)

        whole = contents(self.screens)
        for name, delete, firmware in [
            ("DWIN_SET/CONFIG.TXT", os.remove, False),
            ("hmi.h", os.remove, True),
            ("", shutil.rmtree, True),
        ]:
            with self.subTest(f"deleted output {name}"):
                delete(self.screens / name)
                self.assert_rebuilds_once(firmware=firmware)
                self.assertEqual(contents(self.screens), whole)
        with self.subTest("clean"):
            self.build("--target", "clean")
            self.assert_build(screens=True, firmware=True)

    def test_targets_and_projects_in_subdirectories(self):
        self.write(self.source / "other/small.yaml",
                   "panel: {target: dgus1, size: [480, 272]}\npages: {home: {}}\n")
        self.write(self.source / "other/CMakeLists.txt", FIND + """
            add_library(shared INTERFACE)
            hmic_add_screens(shared small.yaml OUTPUT "the card")
        """)
        self.write(self.source / "app/main.c",
                   NEEDS_HEADER + "#if !WANTED\n#error the wrong hmi.h\n#endif\n")
        self.write(self.source / "app/CMakeLists.txt", """
            foreach(name first second old new)
              add_executable(${name} main.c)
            endforeach()
            target_compile_definitions(shared INTERFACE WANTED=HMI_PANEL_WIDTH/480)
            target_link_libraries(first PRIVATE shared)
            target_link_libraries(second PRIVATE shared)
            target_compile_definitions(old PRIVATE WANTED=HMI_TARGET_DGUS1)
            target_compile_definitions(new PRIVATE WANTED=HMI_TARGET_T5L)
            hmic_add_screens(old "../the ui")
        """)
        self.configure("""
            add_subdirectory(other)
            add_subdirectory(app)
            hmic_add_screens(new "the ui" PANEL t5l)
        """)
        self.assertEqual(self.build("--parallel", "8").count(BUILT_SCREENS), 3)
        for folder in ["other/the card", "app/screens/old", "screens/new"]:
            self.assertTrue((self.binary / folder / "DWIN_SET").is_dir(), folder)
        lock = (self.ui / "hmic.lock").read_text()
        self.assertTrue("[dgus1]" in lock and "[t5l]" in lock, lock)

        self.build()  # One panel's new section in the lock is a change for the other.
        self.assert_build(screens=False, firmware=False)
        self.paint("blue")
        self.assertEqual(self.build().count(BUILT_SCREENS), 2)

    def test_options_take_effect_when_they_are_added(self):
        self.write(self.ui / "pages/spare.yaml", "variables: {spare: u16}\n")
        for option, complaint in [("LOCKED", "hmic.lock"), ("", None),
                                  ("STRICT", "[unused]"), ("PANEL t6", "t6")]:
            with self.subTest(option):
                self.configure(FIND + f"""
                    add_library(firmware INTERFACE)
                    hmic_add_screens(firmware "the ui" {option})
                """, languages="NONE")
                log = self.build("--target", "firmware_screens", status=None)
                self.assertEqual("hmic could not build" in log, complaint is not None, log)
                self.assertIn(complaint or "Built", log)


class WithMake(WithNinja):
    generator = "Unix Makefiles"


class Configuring(Firmware):
    def test_bare_metal(self):
        self.write(self.source / "main.c", NEEDS_HEADER)
        self.configure("""
            set(CMAKE_SIZEOF_VOID_P 4)
            find_package(hmic 0.1 REQUIRED NO_CMAKE_FIND_ROOT_PATH)
            add_library(firmware main.c)
            hmic_add_screens(firmware "the ui")
        """, self.bare_metal())
        self.assert_build(screens=True, firmware=True)

    def test_wrong_use(self):
        start = FIND + """
            add_library(a INTERFACE)
            add_library(b INTERFACE)
            add_library(my::a ALIAS a)
            add_custom_target(flash)
            set(ui "the ui")
        """
        for script, message in [
            ("hmic_add_screens(a)", "it needs a target and a project"),
            ("hmic_add_screens(c ${ui})", "there is no target 'c'"),
            ("hmic_add_screens(my::a ${ui})", "Name 'a' instead"),
            ("hmic_add_screens(flash ${ui})", "'flash' is not an executable or a library"),
            ("hmic_add_screens(a .)", "my firmware/hmic.yaml'. Name a YAML file"),
            ("hmic_add_screens(a ${ui} TARGET t5l)", "unexpected 'TARGET t5l'"),
            ("hmic_add_screens(a ${ui} PANEL STRICT)", "PANEL needs a value"),
            ("hmic_add_screens(a ${ui})\nhmic_add_screens(a ${ui})", "'a' has screens already"),
            ("hmic_add_screens(a ${ui} OUTPUT x)\nhmic_add_screens(b ${ui} OUTPUT ./x/)",
             "'a' has the same OUTPUT"),
            ("find_package(hmic 99 REQUIRED)", 'compatible with requested version "99"'),
        ]:
            with self.subTest(script):
                self.assertIn(message, self.configure(start + script, languages="NONE", status=1))


@unittest.skipUnless(os.environ.get("HMIC_TEST_FETCH"),
                     "it compiles all of hmic again; set HMIC_TEST_FETCH=1 to run it")
class Fetching(Firmware):
    def setUp(self):
        super().setUp()
        commit = self.call("git", "-C", ROOT, "rev-parse", "HEAD").stdout.strip()
        self.fetch = f"""
            include(FetchContent)
            FetchContent_Declare(hmic GIT_REPOSITORY "{ROOT.as_uri()}" GIT_TAG {commit})
            FetchContent_MakeAvailable(hmic)
        """
        self.hmic("init", self.source / "new")

    def test_natively(self):
        self.write(self.source / "tool/main.cpp", """
            #include "support/spelling.hpp"
            int main() { return hmic::count_of(2, "page") == "2 pages" ? 0 : 1; }
        """)
        self.write(self.source / "tool/CMakeLists.txt", """
            enable_language(CXX)
            set_directory_properties(PROPERTIES COMPILE_OPTIONS "")
            add_executable(tool main.cpp)
            target_link_libraries(tool PRIVATE hmic::hmic)
        """)
        self.configure("enable_testing()\nadd_compile_options(-Werror -std=c99)\n" + self.fetch +
                       FIRMWARE + "hmic_add_screens(firmware new)\nadd_subdirectory(tool)")
        commands = self.call("ninja", "-C", self.binary, "-t", "commands", "firmware").stdout
        [firmware] = [line for line in commands.splitlines() if "main.c.o -c" in line]
        self.assertNotRegex(firmware, "-Wall|-O2")
        self.assertRegex(commands, r"-O2 .*/main\.cpp")
        self.assertFalse((self.binary / "compile_commands.json").exists())
        self.assertIn("Total Tests: 0", self.call("ctest", "-N", cwd=self.binary).stdout)
        self.call("cmake", "--install", self.binary, "--prefix", self.root / "installed")
        self.assertFalse((self.root / "installed").exists())

        self.assert_rebuilds_once(firmware=True)
        self.assert_firmware_says("one page")
        self.call(self.binary / "tool/tool")

    def test_cross_compiling(self):
        self.generator = "Unix Makefiles"
        self.write(self.source / "main.c", NEEDS_HEADER)
        self.configure(self.fetch + "add_library(firmware main.c)\nhmic_add_screens(firmware new)",
                       self.bare_metal())
        self.assertIn(COMPILED, self.build(env={**os.environ, "CXX": "/bin/false"}))
        self.assertTrue((self.screens / "DWIN_SET").is_dir())
        self.assert_build(screens=False, firmware=False)
        (self.binary / "_deps/hmic-src/compiler/cli/man.cpp").touch()
        self.assert_rebuilds_once(firmware=False)


class Installed(InFolder):
    def test_has_the_manual_and_no_library(self):
        manual = contents(PREFIX / "share/doc/hmic")
        self.assertLessEqual({"README.md", "LICENSE", "docs/targets/t5l.md"}, set(manual))
        self.assertEqual(sorted(path.name for path in PREFIX.iterdir()), ["bin", "share"])

    def test_no_link_in_the_manual_is_dead(self):
        links = [page.parent / link for page in (PREFIX / "share/doc/hmic").rglob("*.md")
                 for link in re.findall(r"\]\(([^#:)]+)[#)]", page.read_text())]
        self.assertTrue(links)
        self.assertEqual([link for link in links if not link.exists()], [])

    def test_man_page(self):
        result = self.call("man", "--warnings=w", "--manpath", PREFIX / "share/man", "hmic",
                           env={**os.environ, "MANWIDTH": "80", "LC_ALL": "C.UTF-8"})
        self.assertEqual(result.stderr, "")
        for text in ["hmic build [PROJECT]", "--depfile FILE", "EXIT STATUS"]:
            self.assertIn(text, result.stdout)


class Completion(InFolder):
    """Types each line into a real shell, then Tab and Enter. `hmic` there prints its arguments."""

    LINES = {
        "bui": "build",
        "build --loc": "build --locked",
        "build --target t5u": "build --target t5uid1",
        "build --target=t5u": "build --target=t5uid1",
        "check --format gi": "check --format github",
        "check --strict ove": "check --strict oven.yaml",
        "check --against shi": "check --against shipped.json",
        "check build --loc": "check build --loc",
        "completion fi": "completion fish",
    }

    def read_through(self, terminal, end):
        text = b""
        while end not in text:
            self.assertTrue(select.select([terminal], [], [], 30)[0], text)
            text += os.read(terminal, 4096)
        return text.decode()

    def assert_completes(self, shell, setup):
        self.write("oven.yaml", "")
        self.write("shipped.json", "")
        self.write("bin/hmic", '#!/bin/sh\necho "<<$*>>"\n').chmod(0o755)
        environment = {"HOME": self.root, "PATH": f"{self.root}/bin:/usr/bin:/bin", "TERM": "vt100",
                       "LC_ALL": "C.UTF-8", "SHARE": PREFIX / "share"}
        # With this folder there, fish does not start to read every man page.
        (self.root / ".local/share/fish/generated_completions").mkdir(parents=True)
        terminal, shell_side = pty.openpty()
        self.addCleanup(os.close, terminal)
        process = subprocess.Popen(["setsid", "--ctty", *shell], cwd=self.root, env=environment,
                                   stdin=shell_side, stdout=shell_side, stderr=shell_side)
        os.close(shell_side)
        self.addCleanup(process.wait)
        self.addCleanup(process.kill)
        os.write(terminal, f"{setup}; hmic ready\n".encode())
        self.read_through(terminal, b">>")
        for typed, completed in self.LINES.items():
            with self.subTest(typed):
                os.write(terminal, f"hmic {typed}\t\n".encode())
                self.assertIn(f"<<{completed}>>", self.read_through(terminal, b">>"))

    def test_bash(self):
        self.assert_completes(["bash", "--norc"], '. "$SHARE/bash-completion/completions/hmic"')

    def test_zsh(self):
        self.assert_completes(["zsh", "--no-rcs"], 'fpath+=("$SHARE/zsh/site-functions"); '
                              "autoload compinit; compinit -u -D")

    def test_fish(self):
        self.assert_completes(["fish"], 'set fish_complete_path "$SHARE/fish/vendor_completions.d"')


if __name__ == "__main__":
    main()
