#!/usr/bin/python3
"""Follows the tutorial as a reader does. Usage: tutorial_test.py HMIC

A `console` block is run, and "..." in it stands for any text. A `diff` block edits the project, and
a block whose fence names a file is saved as that. HMIC_REFRESH=1 rewrites the picture.
"""

import os
import re
import shlex
import shutil

from harness import HMIC, ROOT, InFolder, main
from PIL import Image

PAGE = ROOT / "docs/tutorial.md"
STEPS = r"(?ms)^```(\w+) ?(\S*)\n(.*?)^```|^!\[[^]]*\]\((\S+)\)"


def side_of(diff, sign):
    return "".join(line[1:] for line in diff.splitlines(keepends=True) if line[0] in (" ", sign))


class Tutorial(InFolder):
    def run_commands(self, block):
        for command, expected in re.findall(r"(?m)^\$ (.*)\n((?:[^$].*\n)*)", block):
            words = [HMIC if word == "hmic" else word for word in shlex.split(command)]
            result = self.call(*words, status=1 if "error:" in expected else 0)
            pattern = ".*".join(map(re.escape, expected.split("...")))
            self.assertRegex(result.stderr + result.stdout, rf"(?s)\A{pattern}\Z")

    def edit(self, diff):
        text = (self.root / "oven/hmic.yaml").read_text()
        self.assertEqual(text.count(side_of(diff, "-")), 1, diff)
        self.write("oven/hmic.yaml", text.replace(side_of(diff, "-"), side_of(diff, "+")))

    def compare(self, picture):
        self.hmic("preview", "oven", "-o", "preview")
        drawn = self.root / "preview/000_home.png"
        if os.environ.get("HMIC_REFRESH"):
            shutil.copy(drawn, picture)
        with Image.open(drawn) as now, Image.open(picture) as shown:
            self.assertTrue(now.tobytes() == shown.tobytes(), f"{picture} is out of date")

    def test_every_step_gives_what_the_page_shows(self):
        steps = re.findall(STEPS, PAGE.read_text())
        self.assertGreater(len(steps), 10)
        for kind, name, block, picture in steps:
            if kind == "console":
                self.run_commands(block)
            elif kind == "diff":
                self.edit(block)
            elif name:
                self.write(name, block)
            elif picture:
                self.compare(PAGE.parent / picture)


if __name__ == "__main__":
    main()
