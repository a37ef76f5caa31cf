"""Makes the projects that the benchmark builds. The same seed gives the same files."""

import random
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont

SIZE = (800, 480)
FONT = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf"
WORDS = ("Flow", "Return", "Pressure", "Burner", "Pump", "Schedule", "Alarm", "Service", "Eco")
COLUMNS = 8
CELL = (98, 60)


def screen(seed: int) -> Image.Image:
    """A gradient with a title bar, and cards with smooth text and dials."""
    rng = random.Random(seed)

    def color(low: int, high: int) -> tuple[int, int, int]:
        return rng.randrange(low, high), rng.randrange(low, high), rng.randrange(low, high)

    fade = Image.linear_gradient("L").resize(SIZE)
    top, bottom = (Image.new("RGB", SIZE, color(10, 90)) for _ in range(2))
    picture = Image.composite(top, bottom, fade)
    pen = ImageDraw.Draw(picture)
    small, large = (ImageFont.truetype(FONT, height) for height in (17, 30))
    pen.rectangle((0, 0, SIZE[0], 56), fill=color(10, 50))
    pen.text((20, 10), f"{rng.choice(WORDS)} {seed}", font=large, fill="white")
    for y in range(72, 400, 134):
        for x in range(16, 700, 194):
            pen.rounded_rectangle((x, y, x + 182, y + 122), 12, color(50, 130), color(130, 220), 2)
            pen.text((x + 12, y + 10), " ".join(rng.sample(WORDS, 2)), font=small, fill="white")
            pen.text((x + 12, y + 60), f"{rng.uniform(0, 99):.1f}", font=large, fill="white")
            pen.arc((x + 110, y + 48, x + 170, y + 108), 135, rng.randrange(360), color(150, 255), 7)
    return picture


def write_screens(folder: Path, count: int) -> list[Path]:
    folder.mkdir(parents=True)
    paths = [folder / f"page{page}.png" for page in range(count)]
    for page, path in enumerate(paths):
        screen(page).save(path)
    return paths


def page_lines(page: int, pages: int, widgets: int, picture: Path) -> list[str]:
    lines = [f"  page{page}:", f"    background: {picture}", "    widgets:"]
    for index in range(widgets):
        at = f"at: [{8 + index % COLUMNS * CELL[0]}, {56 + index // COLUMNS * CELL[1]}]"
        value = f"variable: value{(page * widgets + index) // 5}"
        displays = (
            f"number: {{{value}, {at}, digits: 3, height: 32, color: white}}",
            f"number: {{{value}, {at}, digits: 3, height: 24, color: '#ff8800', unit: C}}",
            f"icon: {{{value}, {at}, icons: lamp}}",
        )
        touches = (
            f"stepper: {{{value}, {at}, size: [90, 48], step: 1}}",
            f"button: {{{at}, size: [90, 48], goto: page{(page + 1) % pages}}}",
        )
        # With more touch records, those of the large project would not fit the panel.
        kinds = touches if index % 10 == 9 else displays
        lines.append(f"      - {kinds[(page + index) % len(kinds)]}")
    return lines


def write_project(folder: Path, screens: list[Path], pages: int, widgets: int) -> Path:
    """One YAML file, with a variable for every five widgets. Each page has a file of its own."""
    (folder / "art").mkdir(parents=True)
    for color in ("gray", "lime"):
        Image.new("RGB", (32, 32), color).save(folder / f"art/{color}.png")
    lines = [
        f"panel: {{target: dgus1, size: [800, 480]{', flash: 2GB' if pages > 100 else ''}}}",
        "icons: {lamp: [art/gray.png, art/lime.png]}",
        "variables:",
    ]
    lines += (f"  value{i}: {{type: i16, min: 0, max: 500}}" for i in range(widgets // 5))
    lines.append("pages:")
    for page in range(pages):
        picture = Path(f"art/page{page}.png")
        # Bytes after its end make each file different, lest one conversion serve for several.
        content = screens[page % len(screens)].read_bytes() + bytes(page // len(screens))
        (folder / picture).write_bytes(content)
        lines += page_lines(page, pages, widgets // pages, picture)
    (folder / "hmic.yaml").write_text("\n".join(lines) + "\n")
    return folder
