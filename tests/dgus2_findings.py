#!/usr/bin/env python3
"""The faults that published DGUS II folders are known to have are found, and their idioms pass."""

import json

from harness import InFolder, main, needs_corpus, unpack

# A rule, and words of its message.
FAULTS = {
    "ammeter": [("slot-overlap", "slots 12-13")],
    "arduino-480x272": [("slot-overlap", "slot 1 of"), ("vp-range", "0x001A")],
    "area-fs": [("vp-overlap", "0x121A")],
    "cr10s-pro-rmbq": [("slot-overlap", "slot 25"), ("flash-full", "65"), ("missing-page", "77")],
    "cr6-community": [("missing-icon", "lacks"), ("image-size", "281x")],
    "ender5-plus": [("slot-overlap", "slot 75")],
    "klipper-dgus": [("vp-range", "0x0004"), ("vp-range", "0x0010"), ("initial-values-off", "")],
    "lk4-pro-theme": [("slot-overlap", "slot 25"), ("slot-overlap", "slot 29")],
    "sm3dp": [("missing-page", "11")],
    "sv04": [("initial-values-off", "")],
    "t5l-klipper": [("missing-icon", "library 61")],
    "vendx": [("duplicate-id", "22"), ("vp-overlap", "0x4019")],
}

# Rules that an idiom of the folder would break, if it were not known.
IDIOMS = {
    "anycubic-orange": ["vp-range", "off-screen"],  # Address 0; areas that end at the width.
    "dgus-reloaded": ["vp-range", "vp-overlap", "off-screen", "touch-overlap"],
    "factory-demo-t050": ["vp-range", "touch-overlap"],  # System variables; swipes.
    "fix-samp": ["touch-overlap"],  # Swipes that come first.
    "lk4-pro-theme": ["touch-overlap"],  # The margins of drags.
}

# Published folders work in spite of these.
NEVER_ERRORS = ("image-size", "touch-overlap")


class Findings(InFolder):
    def findings_of(self, name: str) -> list[dict[str, str]]:
        card = unpack(f"dgus2/{name}", self.root / name)
        result = self.hmic("check", card, "--format", "json", status=None)
        return list(json.loads(result.stdout)["diagnostics"])

    @needs_corpus
    def test_faults_are_found_and_idioms_pass(self) -> None:
        for name in sorted(FAULTS | IDIOMS):
            with self.subTest(name):
                found = self.findings_of(name)
                for rule, words in FAULTS.get(name, []):
                    self.assertTrue(any(f["rule"] == rule and words in f["message"] for f in found),
                                    f"no {rule} with '{words}'")
                idioms = IDIOMS.get(name, [])
                self.assertEqual([f["message"] for f in found if f["rule"] in idioms], [])
                errors = {f["rule"] for f in found if f["severity"] == "error"}
                for rule in NEVER_ERRORS:
                    self.assertNotIn(rule, errors)


if __name__ == "__main__":
    main()
