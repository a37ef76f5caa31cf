#!/usr/bin/python3
"""Compiles samples/host against the boiler's hmi.h, and runs it against `hmic sim --serial`."""

import json
import shutil

from harness import ROOT, InFolder, exchange, main, wait_for_link

PATIENCE = 120


class SampleHost(InFolder):
    def drive(self, target: str, acknowledgement: str) -> None:
        project, link, host, log = (self.root / name for name in ("boiler", "panel", "host", "log"))
        shutil.copytree(ROOT / "samples/boiler", project, ignore=shutil.ignore_patterns("out"))
        self.hmic("build", project, "--target", target)
        self.call("gcc", "-std=c99", "-Wall", "-Wextra", "-Wpedantic", "-Werror",
                  "-I", project / "out", ROOT / "samples/host/boiler_host.c", "-o", host)
        variables = json.loads((project / "out/hmi.json").read_text())["variables"]
        vp = f"{variables['target']['vp']:04X}"

        with log.open("w") as output:
            panel = self.start("sim", project, "--target", target, "--serial", link,
                               stdout=output, stderr=output)
        wait_for_link(panel, link, log, PATIENCE)
        answer = bytes.fromhex(f"{acknowledgement} 5AA5 06 83 {vp} 01 0054")
        set_to_84 = bytes.fromhex(f"5AA5 05 82 {vp} 0054  5AA5 04 83 {vp} 01")
        self.assertEqual(exchange(link, set_to_84, len(answer), PATIENCE), answer)
        printed = self.call(host, link, "3", timeout=PATIENCE).stdout
        panel.terminate()
        panel.wait(PATIENCE)

        # From 20 degrees, each step goes a quarter of the way to 84.
        self.assertEqual(printed, "water 57.0\n")
        told = log.read_text()
        for text in ("write water = 36.0", "write water = 48.0", "to curve 0", "show page history"):
            self.assertIn(text, told)
        self.assertNotIn("mistake", told)

    def test_dgus1(self) -> None:
        self.drive("dgus1", "")

    def test_t5l(self) -> None:
        self.drive("t5l", "5AA5 03 82 4F4B")


if __name__ == "__main__":
    main()
