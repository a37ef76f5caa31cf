"""Measures what it costs to refuse projects that are far larger than any real one.

Usage: oversized.py HMIC
"""

import os
import re
import struct
import subprocess
import sys
import tempfile
import zlib
from base64 import b64encode
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

MIB = 1 << 20
MOST_SECONDS = 2
MOST_MEGABYTES = 1000
# So that a missing limit costs a row of the table, and not the machine.
GUARD = ("prlimit", f"--as={4000 * MIB}", "timeout", "20")

HOME = "pages: {home: {}}\n"
BOX = "box: {at: [0, 0], size: [8, 8]}"


def each(count: int, line: Callable[[int], str], between: str = "") -> str:
    return between.join(map(line, range(count)))


def write_project(folder: Path, text: str, target: str = "t5l") -> None:
    size = "[128, 64]" if target == "ea-plug" else "[480, 272]"
    panel = f"panel: {{target: {target}, size: {size}, start: home}}\n"
    (folder / "hmic.yaml").write_text(panel + text)


def home_with(*widgets: str) -> str:
    return "pages:\n  home:\n    widgets:\n" + "".join(f"      - {one}\n" for one in widgets)


def languages(count: int) -> str:
    return f"languages: [{each(count, lambda i: f'l{i}', ', ')}]\n"


def write_sparse(path: Path, head: bytes, size: int) -> None:
    path.write_bytes(head)
    os.truncate(path, size)


def write_picture(folder: Path, name: str, content: bytes) -> None:
    (folder / name).write_bytes(content)
    write_project(folder, home_with(f"image: {{file: {name}, at: [0, 0], size: [64, 64]}}"))


def write_sound(folder: Path, rate: int, samples: int) -> None:
    form = struct.pack("<8sIHHIIHH", b"WAVEfmt ", 16, 1, 1, rate, rate, 1, 8)
    head = struct.pack("<4sI", b"RIFF", 36 + samples) + form + struct.pack("<4sI", b"data", samples)
    write_sparse(folder / "a.wav", head, len(head) + samples)
    write_project(folder, HOME + "sounds: {a: a.wav}\n")


def write_program(folder: Path, source: str) -> None:
    (folder / "main.asm").write_text(source)
    write_project(folder, HOME + "program: main.asm\n", "dgus1")


def png(width: int, height: int) -> bytes:
    """Black at one bit a pixel, so that a small file holds a whole large picture."""

    def chunk(body: bytes) -> bytes:
        return struct.pack(">I", len(body) - 4) + body + struct.pack(">I", zlib.crc32(body))

    header = b"IHDR" + struct.pack(">IIB4x", width, height, 1)
    rows = b"IDAT" + zlib.compress(bytes((1 + (width + 7) // 8) * height))
    return b"\x89PNG\r\n\x1a\n" + chunk(header) + chunk(rows) + chunk(b"IEND")


def svg(body: str, side: int = 64) -> bytes:
    size = f'width="{side}" height="{side}"'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{body}</svg>'.encode()


def large_source(folder: Path, size: int) -> None:
    write_sparse(folder / "hmic.yaml", HOME.encode(), size)


def deep_lists(folder: Path, depth: int) -> None:
    # The file's own map is the first level.
    write_project(folder, HOME + "allow: " + "[" * (depth - 1) + "]" * (depth - 1))


def many_commas(folder: Path, count: int) -> None:
    write_project(folder, HOME + "memory: {0x2000: [" + "1," * count + "1]}\n")


def long_list(folder: Path, count: int) -> None:
    # The anchor takes the file to the slower of the two parsers.
    write_project(folder, HOME + "memory:\n  0x2000: &words\n" + "  - 1\n" * count)


def doubled_aliases(folder: Path, times: int) -> None:
    lists = each(times, lambda i: f"  - &a{i + 1} [*a{i}, *a{i}]\n")
    write_project(folder, HOME + "allow:\n  - &a0 unused\n" + lists)


def doubled_merges(folder: Path, times: int) -> None:
    styles = each(times, lambda i: f"  s{i + 1}: &s{i + 1} {{<<: [*s{i}, *s{i}]}}\n")
    write_project(folder, HOME + "styles:\n  s0: &s0 {radius: 1}\n" + styles)


def aliases_in_many_files(folder: Path, files: int) -> None:
    # Each file has 2,500,000 values, which one alone may.
    for file in range(files):
        first = f"  p{file}: &page {{widgets: [&box {{{BOX}}}{', *box' * 499}]}}\n"
        others = "".join(f"  p{file}_{page}: *page\n" for page in range(454))
        (folder / f"part{file}.yaml").write_text("pages:\n" + first + others)
    write_project(folder, HOME + "include: part*.yaml\n")


def deep_includes(folder: Path, depth: int) -> None:
    for level in range(1, depth):
        (folder / f"{level}.yaml").write_text(f"include: {level + 1}.yaml\n")
    (folder / f"{depth}.yaml").write_text(HOME)
    write_project(folder, "include: 1.yaml\n")


def write_components(folder: Path, first: str, count: int, body: str, use: str = "{}") -> None:
    """Each component has `body`, in which INNER stands for the one before it."""
    others = each(count, lambda i: f"  c{i + 1}: {body.replace('INNER', f'c{i}')}\n")
    write_project(folder, f"components:\n  c0: {first}\n{others}" + home_with(f"c{count}: {use}"))


def deep_components(folder: Path, depth: int) -> None:
    write_components(folder, f"{{widgets: [{BOX}]}}", depth - 1, "{widgets: [INNER: {}]}")


def doubled_components(folder: Path, times: int) -> None:
    write_components(folder, f"{{widgets: [{BOX}]}}", times, "{widgets: [INNER: {}, INNER: {}]}")


def doubled_parameter(folder: Path, times: int) -> None:
    first = "{params: [t], widgets: [label: {text: $t}]}"
    write_components(folder, first, times, "{params: [t], widgets: [INNER: {t: $t$t}]}", "{t: ab}")


def many_template_uses(folder: Path, pages: int) -> None:
    template = "templates:\n  full:\n    widgets:\n" + f"      - {BOX}\n" * 1000
    uses = each(pages, lambda i: f"  p{i}: {{template: full}}\n")
    write_project(folder, template + "pages:\n  home: {}\n" + uses)


def deep_styles(folder: Path, depth: int) -> None:
    styles = each(depth, lambda i: f"  s{i + 1}: {{extends: s{i}}}\n")
    write_project(folder, "styles:\n  s0: {}\n" + styles + HOME)


def many_languages(folder: Path, count: int) -> None:
    write_project(folder, languages(count) + HOME)


def many_translated_widgets(folder: Path, count: int) -> None:
    write_project(folder, languages(64) + home_with(*[BOX] * count))


def many_translated_pages(folder: Path, count: int) -> None:
    pages = each(count, lambda i: f"  p{i}: {{}}\n")
    write_project(folder, languages(64) + "pages:\n  home: {}\n" + pages)


def many_strings(folder: Path, count: int) -> None:
    strings = each(count, lambda i: f"  s{i}: a\n")
    write_project(folder, languages(64) + HOME + "strings:\n" + strings)


def many_variables(folder: Path, count: int) -> None:
    write_project(folder, HOME + "variables:\n" + each(count, lambda i: f"  v{i}: u16\n"))


def many_unknown_keys(folder: Path, count: int) -> None:
    write_project(folder, HOME + each(count, lambda i: f"key{i}: 1\n"))


def many_page_keys(folder: Path, count: int) -> None:
    write_project(folder, "pages:\n  home:\n" + each(count, lambda i: f"    key{i}: 1\n"))


def many_unknown_names(folder: Path, count: int) -> None:
    variables = each(count, lambda i: f"  value_{i}: u16\n")
    uses = (f"number: {{variable: other_{i}, at: [0, 0]}}" for i in range(count))
    write_project(folder, "variables:\n" + variables + home_with(*uses))


def many_mistakes_in_a_line(folder: Path, count: int) -> None:
    write_project(folder, HOME + f"allow: [{each(count, lambda i: f'rule{i}', ', ')}]\n")


def many_mistakes_far_into_a_line(folder: Path, count: int) -> None:
    rules = each(count, lambda i: f"rule{i}", ", ")
    write_project(folder, HOME + f"allow: [{' ' * 10_000_000}{rules}]\n")


def long_name(folder: Path, length: int) -> None:
    # It is misspelt, to have the two compared. YAML wants a "?" before so long a key.
    name = "a" * length
    page = home_with(f"button: {{at: [0, 0], size: [64, 64], goto: {name}b}}")
    write_project(folder, f"{page}  ? {name}\n  : {{}}\n")


def long_label(folder: Path, length: int) -> None:
    text = "word " * (length // 5)
    write_project(folder, home_with(f"label: {{at: [0, 0], size: [400, 200], text: {text}}}"))


def tall_label(folder: Path, length: int) -> None:
    write_project(folder, home_with(f"label: {{at: [0, 0], height: 1024, text: {'w' * length}}}"))


def large_screen(folder: Path, side: int) -> None:
    (folder / "hmic.yaml").write_text(f"panel: {{target: t5l, size: [{side}, 272]}}\n" + HOME)


def large_picture_file(folder: Path, size: int) -> None:
    write_picture(folder, "a.png", png(8, 8))
    os.truncate(folder / "a.png", size)


def large_png(folder: Path, side: int) -> None:
    write_picture(folder, "a.png", png(side, side))


def large_gif(folder: Path, side: int) -> None:
    screen = struct.pack("<6sHHB8x", b"GIF89a", side, side, 0x80)
    write_picture(folder, "a.gif", screen + struct.pack("<c4xHHx", b",", side, side) + b"\2\0;")


def large_bmp(folder: Path, side: int) -> None:
    header = struct.pack("<2sI4xIIiiHH24x", b"BM", 54, 54, 40, side, side, 1, 24)
    write_picture(folder, "a.bmp", header)


def large_jpeg(folder: Path, side: int) -> None:
    frame = struct.pack(">HHBHH4B", 0xFFC0, 11, 8, side, side, 1, 1, 0x11, 0)
    scan = struct.pack(">HH6B", 0xFFDA, 8, 1, 1, 0, 0, 63, 0)
    write_picture(folder, "a.jpg", b"\xff\xd8" + frame + scan + b"\xff\xd9")


def large_svg(folder: Path, side: int) -> None:
    write_picture(folder, "a.svg", svg("", side))


def large_png_in_svg(folder: Path, side: int) -> None:
    address = "data:image/png;base64," + b64encode(png(side, side)).decode()
    write_picture(folder, "a.svg", svg(f'<image width="64" height="64" href="{address}"/>'))


def deep_svg(folder: Path, depth: int) -> None:
    write_picture(folder, "a.svg", svg("<g>" * depth + "</g>" * depth))


def many_svg_shapes(folder: Path, count: int) -> None:
    write_picture(folder, "a.svg", svg('<rect width="8" height="8"/>' * count))


def many_large_icons(folder: Path, count: int) -> None:
    for index in range(count):
        (folder / f"{index}.png").write_bytes(png(8192, 8192 - index))
    write_project(folder, HOME + "icons: {a: '*.png'}\n")


def many_icons(folder: Path, count: int) -> None:
    (folder / "a.png").write_bytes(png(255, 255))
    write_project(folder, HOME + f"icons: {{a: [{'a.png, ' * count}]}}\n", "dgus1")


def many_fonts(folder: Path, count: int) -> None:
    file = "/usr/share/fonts/truetype/wqy/wqy-microhei.ttc"
    write_project(folder, HOME + "fonts:\n" + each(count, lambda i: f"  f{i}: {file}\n"))


def high_sample_rate(folder: Path, rate: int) -> None:
    write_sound(folder, rate, 100)


def long_sound(folder: Path, rate: int) -> None:
    write_sound(folder, rate, 600 * rate + 1)


def doubled_macros(folder: Path, times: int) -> None:
    macros = each(times, lambda i: f"  m{i + 1}: [call: m{i}, call: m{i}]\n")
    write_project(folder, HOME + "macros:\n  m0: ['#GD 0,0,127,63']\n" + macros, "ea-plug")


def many_macros(folder: Path, count: int) -> None:
    macros = each(count, lambda i: f"  m{i}: ['#GD 0,0,127,63']\n")
    write_project(folder, HOME + "macros:\n" + macros, "ea-plug")


def large_program(folder: Path, size: int) -> None:
    write_program(folder, "")
    os.truncate(folder / "main.asm", size)


def deep_program_includes(folder: Path, depth: int) -> None:
    for level in range(1, depth):
        (folder / f"{level}.asm").write_text(f'INCLUDE "{level + 1}.asm"\n')
    (folder / f"{depth}.asm").write_text("END\n")
    write_program(folder, 'INCLUDE "1.asm"\n')


def many_program_files(folder: Path, count: int) -> None:
    (folder / "part.asm").write_text("NOP\n")
    write_program(folder, 'INCLUDE "part.asm"\n' * (count - 1) + "END\n")


def deep_constants(folder: Path, depth: int) -> None:
    constants = each(depth - 1, lambda i: f"K{i} EQU K{i + 1}\n")
    write_program(folder, f"{constants}K{depth - 1} EQU 1\nEND\n")


Maker = Callable[[Path, int], None]


@dataclass(frozen=True)
class Limit:
    """A maker, its argument a little and far past the limit, and how the message states that."""

    make: Maker
    past: int
    far_past: int
    stated: str


LIMITS = (
    Limit(large_source, 64 * MIB + 1, 8192 * MIB, "64 MiB"),
    Limit(deep_lists, 65, 1_900_000, "64 deep"),
    Limit(many_commas, 2_000_001, 30_000_000, "2000000 brackets"),
    Limit(doubled_aliases, 21, 60, "5000000 values"),
    Limit(doubled_merges, 19, 30, "5000000 values"),
    Limit(deep_includes, 33, 1000, "32 deep"),
    Limit(deep_components, 65, 50_000, "64 deep"),
    Limit(doubled_components, 14, 60, "400000 values"),
    Limit(doubled_parameter, 21, 60, "400000 values"),
    Limit(many_template_uses, 50, 10_000, "400000 values"),
    Limit(many_languages, 65, 100_000, "64 languages"),
    Limit(many_translated_widgets, 4600, 100_000, "2000000 values"),
    Limit(large_screen, 8193, 32767, "8192 by 8192"),
    Limit(large_picture_file, 256 * MIB + 1, 8192 * MIB, "256 MiB"),
    Limit(large_png, 8193, 30_000, "8192 pixels"),
    Limit(large_gif, 8193, 65_535, "8192 pixels"),
    Limit(large_bmp, 8193, 2_000_000_000, "8192 pixels"),
    Limit(large_jpeg, 8193, 65_535, "8192 pixels"),
    Limit(large_svg, 8193, 2_000_000_000, "8192 by 8192"),
    Limit(large_png_in_svg, 8193, 20_000, "8192"),
    Limit(high_sample_rate, 384_001, 2_000_000_000, "384000 Hz"),
    Limit(long_sound, 1000, 384_000, "600 seconds"),
    Limit(doubled_macros, 18, 200, "1048576 bytes"),
    Limit(large_program, 8 * MIB + 1, 8192 * MIB, "8 MiB"),
    Limit(deep_program_includes, 33, 1000, "32 deep"),
    Limit(many_program_files, 257, 100_000, "256 files"),
    Limit(deep_constants, 65, 100_000, "64 deep"),
    Limit(deep_styles, 33, 50_000, "32 deep"),
    Limit(deep_svg, 257, 50_000, "256 deep"),
    Limit(many_svg_shapes, 200_000, 900_000, "200000 elements"),
    Limit(aliases_in_many_files, 3, 20, "5000000 values"),
    Limit(long_list, 2_000_000, 10_000_000, "2000000 lines"),
    Limit(many_translated_pages, 1020, 30_000, "65280 pages"),
    Limit(many_strings, 31_251, 500_000, "2000000 values"),
    Limit(long_label, 10_010, 2_000_000, "10000 characters"),
    Limit(tall_label, 200, 10_000, "64000000 pixels"),
    Limit(many_large_icons, 15, 40, "1000000000 pixels"),
    Limit(many_icons, 15_400, 20_000, "1000000000 pixels"),
    Limit(many_unknown_keys, 10_001, 1_000_000, "10000 errors"),
    Limit(many_page_keys, 10_001, 100_000, "10000 errors"),
    Limit(many_mistakes_in_a_line, 10_001, 20_000, "10000 errors"),
    Limit(many_mistakes_far_into_a_line, 10_001, 20_000, "10000 errors"),
)

# Built, or refused by another rule; only what they cost is of interest.
COSTLY: tuple[tuple[Maker, int], ...] = (
    (many_variables, 200_000),
    (many_unknown_names, 10_000),
    (long_name, 60_000),
    (many_fonts, 300),
    (many_macros, 50_000),
)


def print_row(hmic: Path, make: Maker, amount: int) -> None:
    with tempfile.TemporaryDirectory() as work:
        project, costs = Path(work, "project"), Path(work, "costs")
        project.mkdir()
        make(project, amount)
        # GNU time, since a child of Python starts with the peak of Python.
        timer = ("/usr/bin/time", "--format=%e %M", f"--output={costs}")
        words = [*timer, *GUARD, str(hmic), "build", str(project)]
        result = subprocess.run(words, capture_output=True, check=False)
        seconds, kibibytes = map(float, costs.read_text().split()[-2:])
    rules = set(re.findall(rb"error: .*\[([a-z-]+)\]$", result.stderr, re.MULTILINE))
    ending = ", ".join(f"`{rule.decode()}`" for rule in sorted(rules))
    ending = ending or f"status {result.returncode}"
    megabytes = kibibytes * 1024 / 1e6
    is_met = result.returncode in (0, 1) and seconds <= MOST_SECONDS and megabytes <= MOST_MEGABYTES
    cells = (make.__name__.replace("_", " "), f"{amount:,}", ending, f"{seconds:.2f} s")
    print(f"| {' | '.join(cells)} | {megabytes:.0f} MB | {'met' if is_met else 'missed'} |")


def main() -> None:
    hmic = Path(sys.argv[1]).resolve()
    target = f"{MOST_SECONDS} s and {MOST_MEGABYTES} MB"
    print(f"| input | amount | ends with | time | peak memory | {target} |")
    print("|---|---|---|---|---|---|")
    for make, amount in (*((limit.make, limit.far_past) for limit in LIMITS), *COSTLY):
        print_row(hmic, make, amount)


if __name__ == "__main__":
    main()
