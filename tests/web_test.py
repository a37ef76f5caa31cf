#!/usr/bin/python3
"""Runs `hmic sim` as a service: its link, its web server, and its page in headless Chromium.

Nothing here is timed. Each step waits for its result, for far longer than it should take.
"""

import http.client
import json
import os
import random
import re
import shutil
import signal
import socket
import subprocess
import tempfile
import time
import unittest
from collections.abc import Callable
from pathlib import Path
from typing import Any

from harness import InFolder, exchange, main, receive
from PIL import Image
from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.common.keys import Keys

PATIENCE = 90
PROJECT = """\
panel: {target: dgus1, size: [480, 272], start: home}
allow: [unused]
variables:
  setpoint: {type: i16, decimals: 1, initial: 21.5, vp: 0x1000}
  other: {type: u16, initial: 1, vp: 0x1001}
  label: {type: text, length: 32, vp: 0x1010}
pages:
  home:
    background: red.png
    widgets:
      - button: {at: [300, 200], size: [40, 40], goto: second}
      - number: {variable: setpoint, at: [10, 10]}
  second:
    background: blue.png
"""
READ_SETPOINT = bytes.fromhex("5AA5 04 83 1000 01")
WRITE_UNUSED = bytes.fromhex("5AA5 05 82 3000 0001")


def setpoint_is(stored: int) -> bytes:
    return bytes.fromhex("5AA5 06 83 1000 01") + stored.to_bytes(2, "big")


class Simulation(InFolder):
    def setUp(self) -> None:
        super().setUp()
        self.link = self.root / "panel"
        self.output = self.root / "output.txt"  # Among the sources, where it must not count.
        self.source = self.root / "hmic.yaml"
        self.source.write_text(PROJECT)
        for color in ["red", "blue"]:
            Image.new("RGB", (480, 272), color).save(self.root / f"{color}.png")

    def eventually(self, get: Callable[[], Any], wanted: Any = True) -> None:
        deadline = time.monotonic() + PATIENCE
        while (found := get()) != wanted and time.monotonic() < deadline:
            time.sleep(0.05)
        self.assertEqual(found, wanted)

    def simulate(self, *arguments: str | Path) -> subprocess.Popen[bytes]:
        with self.output.open("w") as file:
            process = self.start("sim", *arguments, stdout=file, stderr=file)
        self.eventually(lambda: "Simulating" in self.output.read_text() or bool(process.poll()))
        self.assertIsNone(process.poll(), self.output.read_text())
        if port := re.search(r"http://127\.0\.0\.1:(\d+)/", self.output.read_text()):
            self.port = int(port[1])
        return process

    def refused(self, *arguments: str | Path, status: int = 1) -> str:
        return self.hmic("sim", self.root, *arguments, status=status, timeout=PATIENCE).stderr

    def exchange(self, frames: bytes, count: int = 0) -> bytes:
        return exchange(self.link, frames, count, PATIENCE)

    def ask(self, method: str, path: str, **headers: str) -> tuple[int, bytes]:
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=PATIENCE)
        try:
            connection.request(method, path, headers=headers)
            response = connection.getresponse()
            return response.status, response.read()
        finally:
            connection.close()

    def state(self) -> Any:
        return json.loads(self.ask("GET", "/api/state")[1])


class Line(Simulation):
    def test_something_must_drive_it(self) -> None:
        self.assertIn("'--serial LINK'", self.refused(status=2))

    def test_each_signal_ends_it_and_removes_the_link(self) -> None:
        for number in [signal.SIGINT, signal.SIGTERM, signal.SIGHUP]:
            process = self.simulate(self.root, "--serial", self.link, "--web", "0")
            self.assertTrue(self.link.is_char_device())
            process.send_signal(number)
            self.assertEqual(process.wait(PATIENCE), 0)
            self.assertFalse(self.link.is_symlink())

    def test_hosts_come_and_go(self) -> None:
        self.simulate(self.root, "--serial", self.link)
        for _ in range(3):
            self.assertEqual(self.exchange(READ_SETPOINT, 9), setpoint_is(215))

    def test_a_stale_link_is_replaced_and_a_live_one_is_not(self) -> None:
        first = self.simulate(self.root, "--serial", self.link)
        self.assertIn("in use", self.refused("--serial", self.link))
        first.kill()
        first.wait()
        self.assertTrue(self.link.is_symlink())
        self.simulate(self.root, "--serial", self.link)
        self.assertEqual(self.exchange(READ_SETPOINT, 9), setpoint_is(215))

    def test_other_files_are_left_alone(self) -> None:
        self.link.symlink_to(self.source)
        for name in [self.source, self.link]:
            self.assertIn("another file has that name", self.refused("--serial", name))
            self.assertEqual(name.read_text(), PROJECT)

    def test_it_goes_on_when_nobody_reads_its_answers_or_its_log(self) -> None:
        process = self.start("sim", self.root, "--serial", self.link, stdout=subprocess.PIPE,
                             stderr=subprocess.PIPE)
        self.enterContext(process.stdout)
        self.enterContext(process.stderr)
        self.eventually(self.link.exists)
        self.exchange(READ_SETPOINT * 10000 + WRITE_UNUSED)
        assert process.stderr
        self.assertIn(b"mistake", receive(process.stderr.fileno(), 20, PATIENCE))
        process.terminate()
        self.assertEqual(process.wait(PATIENCE), 0)

    def test_a_port_is_served(self) -> None:
        host, port = os.openpty()
        self.addCleanup(os.close, host)
        self.addCleanup(os.close, port)
        self.simulate(self.root, "--port", os.ttyname(port))
        os.write(host, READ_SETPOINT)
        self.assertEqual(receive(host, 9, PATIENCE), setpoint_is(215))


class Server(Simulation):
    def test_other_hosts_and_origins_are_refused(self) -> None:
        self.simulate(self.root, "--web", "0")
        own, change = f"localhost:{self.port}", "/api/set?name=other&value=2"
        for headers in [{"Host": "example.test"}, {"Host": f"localhost.example.test:{self.port}"},
                        {"Host": "localhost:1@example.test"}, {"Origin": "http://example.test"},
                        {"Origin": "null"}, {"Origin": "http://127.0.0.1:1"}]:
            with self.subTest(headers):
                self.assertEqual(self.ask("GET", "/", **headers)[0], 403)
                self.assertEqual(self.ask("POST", change, **headers)[0], 403)
        self.assertEqual(self.ask("GET", change)[0], 405)
        self.assertEqual(self.state()["values"][1], "1")
        self.assertEqual(self.ask("POST", change, Host=own, Origin=f"http://{own}")[0], 204)
        self.assertEqual(self.state()["values"][1], "2")

    def test_a_port_is_not_shared(self) -> None:
        self.simulate(self.root, "--web", "0")
        self.assertIn("cannot listen", self.refused("--web", str(self.port)))

    def test_odd_requests_leave_it_running(self) -> None:
        process = self.simulate(self.root, "--web", "0")
        for path in ["press", "press?x=-1&y=0", "move?x=1e9&y=", f"press?x={'9' * 40}&y=0",
                     "page?id=77", "set?name=%FF%00&value=", "set?name=other&value=70000",
                     "set?name=0xFFFF&value=1,2,3"]:
            with self.subTest(path):
                status, body = self.ask("POST", f"/api/{path}")
                self.assertEqual((status, set(json.loads(body))), (400, {"error", "help"}))
        self.assertEqual(self.ask("GET", "/../hmic.yaml")[0], 404)

        start = b"GET / HTTP/1.1\r\nHost: localhost\r\n"
        for request in [b"", random.Random(1).randbytes(5000), b"GET /" + b"a" * 70000,
                        start + b"Range: bytes=900000-900001,5-\r\n\r\n",
                        start + b"Range: bytes=900000-900001,5-1\r\n\r\n",
                        start + b"Range: bytes=" + b"9" * 40 + b"-\r\n\r\n",
                        start + b"Range: bytes=" + b"1-2," * 2000 + b"3-\r\n\r\n",
                        start + b"Content-Length: 99999999999\r\n\r\nabc",
                        b"GET /?" + b"a=%" * 2600 + b" HTTP/1.1\r\nHost: localhost\r\n\r\n"]:
            with self.subTest(request[:70]):
                with socket.create_connection(("127.0.0.1", self.port), PATIENCE) as connection:
                    try:
                        connection.sendall(request)
                        connection.shutdown(socket.SHUT_WR)
                        connection.recv(1)
                    except OSError:
                        pass  # It may hang up on nonsense.
                self.assertEqual(self.ask("GET", "/")[0], 200)
        process.terminate()
        self.assertEqual(process.wait(PATIENCE), 0)

    def test_a_reload_keeps_the_page_and_what_was_changed(self) -> None:
        self.simulate(self.root, "--web", "0")
        second = self.state()["project"]["pages"][1]["id"]
        self.ask("POST", f"/api/page?id={second}")
        self.ask("POST", "/api/set?name=setpoint&value=-3.5")
        edited = PROJECT.replace("initial: 1,", "initial: 7,").replace("0x1000", "0x1100")
        self.source.write_text(edited)
        self.eventually(lambda: self.state()["values"], ["-3.5", "7", ""])
        self.assertEqual(self.state()["page"], second)

    def test_a_built_folder_has_addresses_for_names(self) -> None:
        self.hmic("build", self.root)
        self.simulate(self.root / "out/DWIN_SET", "--web", "0")
        state = self.state()
        self.assertEqual([row["name"] for row in state["project"]["variables"]], ["0x1000"])
        self.assertEqual(state["values"], ["215"])


class Page(Simulation):
    browser: Any

    @classmethod
    def setUpClass(cls) -> None:
        chromium, driver = shutil.which("chromium"), shutil.which("chromedriver")
        if not chromium or not driver:
            raise unittest.SkipTest("chromium and chromedriver are not on PATH")
        options = webdriver.ChromeOptions()
        options.binary_location = chromium
        profile = cls.enterClassContext(tempfile.TemporaryDirectory(ignore_cleanup_errors=True))
        for flag in ["headless", "disable-gpu", "disable-quic", "no-first-run", "disable-sync",
                     "disable-background-networking", "disable-component-update",
                     "disable-dev-shm-usage", "window-size=1280,900", f"user-data-dir={profile}",
                     "host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"]:
            options.add_argument(f"--{flag}")
        if os.geteuid() == 0:
            options.add_argument("--no-sandbox")  # Chromium does not start as root without it.
        cls.browser = webdriver.Chrome(service=Service(driver), options=options)
        cls.addClassCleanup(cls.browser.quit)

    def setUp(self) -> None:
        super().setUp()
        self.process = self.simulate(self.root, "--web", "0", "--serial", self.link)
        self.browser.get(f"http://127.0.0.1:{self.port}/")
        self.eventually(lambda: self.text("#status"), "Running")

    def find(self, selector: str) -> Any:
        return self.browser.find_element(By.CSS_SELECTOR, selector)

    def text(self, selector: str) -> Any:
        return self.browser.execute_script(
            "const it = document.querySelector(arguments[0]);"
            "return it?.checkVisibility() ? it.value ?? it.textContent : ''", selector)

    def color(self) -> Any:
        return self.browser.execute_script(
            "const screen = document.querySelector('canvas').getContext('2d');"
            "return [...screen.getImageData(240, 136, 1, 1).data.slice(0, 3)]")

    def type(self, name: str, value: str) -> None:
        self.find(f"[name={name}]").send_keys(Keys.CONTROL, "a", Keys.NULL, value, Keys.ENTER)

    def test_a_click_changes_page(self) -> None:
        self.eventually(self.color, [255, 0, 0])
        screen = self.find("#screen")
        scale = screen.size["width"] / 480
        mouse = webdriver.ActionChains(self.browser)
        # From the middle of the screen to the middle of the button.
        mouse.move_to_element(screen).move_by_offset(round(80 * scale), round(84 * scale))
        mouse.click().perform()
        self.eventually(self.color, [0, 0, 255])
        self.eventually(lambda: self.text("#pages"), str(self.state()["page"]))
        self.find("#pages option").click()
        self.eventually(self.color, [255, 0, 0])

    def test_a_finger_changes_page(self) -> None:
        box = self.find("#screen").rect
        scale = box["width"] / 480
        finger = {"x": box["x"] + 320 * scale, "y": box["y"] + 220 * scale}
        for kind, points in [("touchStart", [finger]), ("touchEnd", [])]:
            self.browser.execute_cdp_cmd("Input.dispatchTouchEvent",
                                         {"type": kind, "touchPoints": points})
        self.eventually(self.color, [0, 0, 255])

    def test_a_typed_value_reaches_its_variable(self) -> None:
        self.assertEqual(self.text("[name=setpoint]"), "21.5")
        self.type("setpoint", "9999")
        self.eventually(lambda: "9999" in self.text("#variables .error"))
        self.type("setpoint", "42.5")
        self.eventually(lambda: self.text("#variables .error"), "")
        self.assertEqual(self.exchange(READ_SETPOINT, 9), setpoint_is(425))

    def test_frames_are_logged_as_text_and_mistakes_marked(self) -> None:
        self.exchange(bytes.fromhex("5AA5 0B 82 1010") + b"<b>x</b>" + WRITE_UNUSED)
        self.eventually(lambda: self.text("[name=label]"), "<b>x</b>")
        self.eventually(lambda: "<b>x</b>" in self.text("#log .host .text"))
        self.eventually(lambda: "0x3000" in self.text("#log .mistake .text"))

    def test_a_broken_edit_shows_its_error_while_the_last_build_runs(self) -> None:
        self.source.write_text(PROJECT.replace("goto: second", "goto: <i>nowhere</i>"))
        self.eventually(lambda: "<i>nowhere</i>" in self.text("#errors"))
        self.assertIn("hmic.yaml:11:", self.text("#errors"))
        self.assertEqual(self.exchange(READ_SETPOINT, 9), setpoint_is(215))
        self.source.write_text(PROJECT.replace("red.png", "blue.png"))
        self.eventually(self.color, [0, 0, 255])
        self.eventually(lambda: self.text("#errors"), "")
        self.process.terminate()
        self.eventually(lambda: self.text("#status"), "Not connected")


if __name__ == "__main__":
    main()
