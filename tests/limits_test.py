#!/usr/bin/python3
"""Input past a limit is refused with its number, and leaves nothing. Usage: limits_test.py HMIC"""

import re
import sys

from harness import ROOT, InFolder, main

sys.path.append(str(ROOT / "bench"))
from oversized import LIMITS


class Limits(InFolder):
    def assert_refused(self, limit):
        limit.make(self.root, limit.past)
        # Names alone: some of the files are huge.
        before = set(self.root.rglob("*"))
        result = self.hmic("build", "--no-cache", status=None)
        shown = result.stderr[:500]
        self.assertEqual(result.returncode, 1, shown)
        messages = re.findall(r"error: (.*) \[input-limit\]$", result.stderr, re.MULTILINE)
        self.assertEqual(len(messages), 1, shown)
        self.assertIn(limit.stated, messages[0])
        self.assertEqual(set(self.root.rglob("*")), before)


def add_test(limit):
    setattr(Limits, f"test_{limit.make.__name__}", lambda self: self.assert_refused(limit))


for each in LIMITS:
    add_test(each)

if __name__ == "__main__":
    main()
