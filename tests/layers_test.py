#!/usr/bin/python3
"""A folder includes only those that CMake adds before it. Usage: layers_test.py HMIC"""

import re
import unittest

from harness import ROOT, main

NOT_THE_PRODUCT = ("bench", "cmake", "tests")


def folders_in_order(folder=ROOT):
    lists = (folder / "CMakeLists.txt").read_text()
    for name in re.findall(r"^\s*add_subdirectory\((\S+)\)", lists, re.MULTILINE):
        if not name.startswith(NOT_THE_PRODUCT):
            if name != "compiler":
                yield folder / name
            yield from folders_in_order(folder / name)


def includes_of(file):
    return re.findall(r'^#include "(.+)"', file.read_text(), re.MULTILINE)


class Layers(unittest.TestCase):
    def test_no_folder_uses_a_later_one(self):
        order = list(folders_in_order())
        self.assertGreater(len(order), 20)

        def used_folders(name):
            # The two headers that lie in compiler/ itself count as all that they include.
            file = ROOT / name
            if file.parent in order:
                return {file.parent}
            return {folder for inner in includes_of(file) for folder in used_folders(inner)}

        for position, folder in enumerate(order):
            for file in folder.glob("*.[ch]pp"):
                used = {inner for name in includes_of(file) for inner in used_folders(name)}
                with self.subTest(str(file.relative_to(ROOT))):
                    self.assertEqual(used - set(order[: position + 1]), set())

    def test_the_manual_lists_the_folders_in_that_order(self):
        page = (ROOT / "docs/architecture.md").read_text()
        listed = re.findall(r"^\| `(\S+)/` \|", page, re.MULTILINE)
        self.assertEqual(listed, [str(folder.relative_to(ROOT)) for folder in folders_in_order()])


if __name__ == "__main__":
    main()
