#!/usr/bin/python3
"""Files as people save them give the clean result, or a message that names the cause.

Usage: saved_input_test.py HMIC
"""

import io
import math
import random
import shutil
import struct
import unicodedata
import wave
import zlib
from pathlib import Path

from harness import CORPUS, InFolder, contents, main, needs_corpus
from PIL import Image, ImageChops, ImageDraw, ImageFont, ImageOps, ImageStat

FONTS = Path("/usr/share/fonts")
REGULAR = FONTS / "truetype/dejavu/DejaVuSans.ttf"
BOLD = FONTS / "truetype/dejavu/DejaVuSans-Bold.ttf"
CFF = FONTS / "opentype/cantarell/Cantarell-Regular.otf"
VARIABLE = FONTS / "truetype/inter-vf/Inter-roman.var.ttf"
LFS_POINTER = f"version https://git-lfs.github.com/spec/v1\noid sha256:{'0' * 64}\nsize 1234\n"
ORIENTATION = 274
# What cutting a channel to five bits can lose, and one for rounding 16-bit files.
PANEL_STEP = 8

PROJECT = {
    "hmic.yaml": """\
panel:
  target: dgus1
  size: [160, 96]
include: [parts/variables.yaml]
program: main.asm
pages:
  home:
    background: "#202830"
    widgets:
      - label:
          text: Café
          at: [4, 4]
          height: 12
      - label: {text: Hot, at: [4, 20], height: 12, color: "#00ff00"}
      - label: {text: Cold, at: [44, 20], height: 12, color: "#00ff00"}
      - number: {variable: heat, at: [4, 40], height: 16}
      - image: {file: art/logo.png, at: [120, 60]}
""",
    "parts/variables.yaml": """\
variables:
  heat:
    type: i16
    decimals: 1
    min: -5
    initial: 21.5
  name: {type: text, length: 8, encoding: latin1, initial: Grüße, allow: [unused]}
""",
    "main.asm": '; Größe\nINCLUDE "parts/names.inc"\n  LDWR VALUE, heat\n  END\n',
    "parts/names.inc": "VALUE EQU R10\n",
    # Not the address that a fresh build assigns, so that a lock which is passed over shows.
    "hmic.lock": "version 1\n\n[dgus1]\npage home 0\nvariable heat 0x1234\n",
}
SAVED_AS = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "Notepad's Unicode": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "UTF-16 without a mark": lambda text: text.encode("utf-16-be"),
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "CR": lambda text: text.replace("\n", "\r"),
    "no last line end": lambda text: text.rstrip("\n"),
    "decomposed accents": lambda text: unicodedata.normalize("NFD", text),
}


def encoded(image, kind, **options):
    file = io.BytesIO()
    image.save(file, kind, **options)
    return file.getvalue()


def blotches(size):
    """Smooth enough for JPEG, and different under every turn and flip."""
    seeds = Image.frombytes("RGB", (3, 3), random.Random(1).randbytes(27))
    return seeds.resize(size, Image.Resampling.BILINEAR)


def turned(image, kind, orientation):
    exif = Image.Exif()
    exif[ORIENTATION] = orientation
    return encoded(image, kind, exif=exif)


def distance(first, second):
    extrema = ImageChops.difference(first.convert("RGB"), second.convert("RGB")).getextrema()
    return max(high for _, high in extrema)


class Builds(InFolder):
    def lay_out(self, files):
        shutil.rmtree(self.root / "project", ignore_errors=True)
        for name, content in files.items():
            self.write(f"project/{name}", content)

    def build(self, files):
        """Returns the output, and keeps what was said in `self.said`."""
        self.lay_out(files)
        self.said = self.hmic("build", "project", "--no-cache").stderr
        output = contents(self.root / "project/out")
        return {name: data for name, data in output.items() if not name.startswith(".")}

    def preview(self, files):
        self.lay_out(files)
        self.hmic("preview", "project", "-o", "project/out")
        return {
            path.stem.split("_")[-1]: Image.open(io.BytesIO(path.read_bytes()))
            for path in (self.root / "project/out").glob("*.png")
        }

    def assert_refused(self, files, cause, place=""):
        self.lay_out(files)
        said = self.hmic("build", "project", "--no-cache", status=1).stderr
        # Without the excerpts, which would match any word of the input.
        lines = [line for line in said.splitlines() if not line.startswith(" ")]
        self.assertRegex("\n".join(lines), cause)
        self.assertIn(place, lines[0])
        self.assertFalse((self.root / "project/out").exists())


class Text(Builds):
    LOGO = encoded(blotches((8, 8)), "PNG")
    CLEAN = {**PROJECT, "art/logo.png": LOGO}

    def changed(self, old, new, name="hmic.yaml"):
        self.assertIn(old, PROJECT[name])
        return {**self.CLEAN, name: PROJECT[name].replace(old, new, 1)}

    def test_every_text_file_may_be_saved_in_any_form_of_unicode(self):
        clean = self.build(self.CLEAN)
        self.assertIn(b"0x1234", clean["hmi.h"])
        for form, save in SAVED_AS.items():
            with self.subTest(form):
                saved = {name: save(text) for name, text in PROJECT.items()}
                self.assertEqual(self.build({**self.CLEAN, **saved}), clean)
                self.assertEqual(self.said, "")

    def test_so_may_a_script(self):
        self.lay_out(self.CLEAN)
        for form, save in SAVED_AS.items():
            with self.subTest(form):
                # The last step fails, which shows that every line was read.
                self.write("a.script", save("expect name Grüße\nset heat 3\nexpect heat 4\n"))
                said = self.hmic("sim", "project", "--script", "a.script", status=1).stderr
                self.assertRegex(said, r"\Aa.script:3: error: expected")

    def test_a_code_page_is_named_with_its_line(self):
        places = (("hmic.yaml", "Café", 11), ("parts/variables.yaml", "Grüße", 7))
        for text, encoding in (("Café", "Windows-1252"), ("温度设置", "GBK")):
            for name, old, line in places:
                with self.subTest(encoding, name=name):
                    saved = PROJECT[name].replace(old, text).encode(encoding)
                    self.assert_refused({**self.CLEAN, name: saved}, encoding, f"{name}:{line}:")

    def test_a_program_may_be_in_gbk(self):
        saved = PROJECT["main.asm"].replace("Größe", "温度设置").encode("gbk")
        self.assertEqual(self.build({**self.CLEAN, "main.asm": saved}), self.build(self.CLEAN))

    def test_other_spellings_give_the_same(self):
        clean = self.build(self.CLEAN)
        labels = "".join(PROJECT["hmic.yaml"].splitlines(keepends=True)[13:15])
        merged = (
            '      - label: &small {text: Hot, at: [4, 20], height: 12, color: "#00ff00"}\n'
            "      - label: {<<: *small, text: Cold, at: [44, 20]}\n"
        )
        for old, new in (
            (labels, merged),
            ("[160, 96]", "160x96"),
            ("[160, 96]", "160 × 96"),
            ("target: ", "target:\t"),
            ("art/logo.png", r".\art\logo.png"),
            ("parts/variables.yaml", r"parts\*.yaml"),
        ):
            with self.subTest(new):
                self.assertEqual(self.build(self.changed(old, new)), clean)
                self.assertEqual(self.said, "")

    def test_a_slip_is_named_at_its_line(self):
        main_file, included = "hmic.yaml", "parts/variables.yaml"
        for name, old, new, line, cause in (
            (main_file, "  size", "\tsize", 3, "a tab"),
            (main_file, "  size", "\u00a0\u00a0size", 3, "no-break"),
            (main_file, "size: ", "size：", 3, "full-width"),
            (main_file, '"#202830"', "#202830", 8, 'in quotes: "#202830"'),
            (main_file, '"#00ff00"', "#00ff00", 14, 'in quotes: "#00ff00"'),
            (main_file, "Café", "“Café”", 11, "curly quotes"),
            (main_file, "Hot", "21,5", 14, "decimals with a point"),
            (main_file, "art/logo.png", r'"art\logo.png"', 17, "backslash"),
            (main_file, "art/logo.png", r'"art\Logo.png"', 17, "backslash"),
            (main_file, "  size", "<<<<<<< HEAD\n  size", 3, "unfinished merge"),
            (main_file, "[4, 4]", "[4px, 4]", 12, "without a unit"),
            (included, "21.5", "21,5", 6, "decimals with a point"),
        ):
            with self.subTest(new):
                self.assert_refused(self.changed(old, new, name), cause, f"{name}:{line}:")

    def test_a_look_alike_is_named(self):
        # Nobody sees these in an editor, nor in a message that only repeats them.
        for old, new, cause in (
            ("size: ", "size:\u00a0", "no-break|00A0"),
            ("[160, 96]", "[160,\u00a096]", "no-break|00A0"),
            ("[160, 96]", "[160，96]", "full-width|FF0C"),
            ("heat,", "heat\u200b,", "zero-width|invisible|200B"),
            ("- number", "– number", "en dash|2013"),
            ("[4, 4]", "[–4, 4]", "en dash|2013"),
        ):
            with self.subTest(ascii(new)):
                self.assert_refused(self.changed(old, new), cause)

    def test_yaml_does_not_swallow_a_word_in_silence(self):
        for text, lost in (("&Save all", "&Save"), ("Pump #1", "#1")):
            self.build(self.changed("Café", text))
            self.assertRegex(self.said, f"(?s)hmic.yaml:11:.*warning: .*'{lost}'.*in quotes")

    def test_a_path_may_have_spaces_and_any_script(self):
        clean = self.build(self.CLEAN)
        for written, stored in (
            ("My art/logo (1).png",) * 2,
            ("图片/значок.png",) * 2,
            ("art/é.png", "art/e\u0301.png"),  # As macOS stores it.
        ):
            with self.subTest(written):
                files = {**self.changed("art/logo.png", written), stored: self.LOGO}
                self.assertEqual(self.build(files), clean)
                self.assertEqual(self.said, "")

    def test_the_wrong_letter_case_is_found_with_a_warning(self):
        clean = self.build(self.CLEAN)
        for name, stored in (
            ("hmic.yaml", "art/logo.png"),
            ("hmic.yaml", "parts/variables.yaml"),
            ("hmic.yaml", "main.asm"),
            ("main.asm", "parts/names.inc"),
        ):
            with self.subTest(stored):
                written = stored.upper().replace("/", "\\")
                self.assertEqual(self.build(self.changed(stored, written, name)), clean)
                self.assertRegex(self.said, f"warning: .* is spelled '{stored}'")

    def test_a_script_finds_a_picture_as_a_project_does(self):
        self.lay_out(self.CLEAN)
        (self.root / "shots").mkdir()
        self.write("a.script", "screenshot shots/home.png\nexpect picture shots\\home.png\n")
        self.hmic("sim", "project", "--script", "a.script")


def with_backgrounds(target, size, pictures):
    pages = "".join(f"  {Path(name).stem}: {{background: {name}}}\n" for name in pictures)
    panel = f"panel: {{target: {target}, size: {list(size)}}}\n"
    return {"hmic.yaml": f"{panel}pages:\n{pages}", **pictures}


def as_pillow_sees(path):
    # Pillow refuses the first and misreads the second. The suite has each picture twice.
    twins = {"rgb32bf.bmp": "rgb24.bmp", "pal4rle.bmp": "pal4.bmp"}
    with Image.open(path.with_name(twins.get(path.name, path.name))) as image:
        key = image.info.get("transparency")
        if image.mode.startswith("I"):  # Pillow would clip 16-bit grey rather than scale it.
            pixels = [(*[grey >> 8] * 3, 0 if grey == key else 255) for grey in image.getdata()]
            return Image.frombytes("RGBA", image.size, b"".join(map(bytes, pixels)))
        # It scales the pixels to 8 bits, but not the transparent colour.
        depth = path.read_bytes()[24]
        if key is not None and image.mode == "L":
            image.info["transparency"] = key * 255 // (2**depth - 1)
        if key is not None and image.mode == "RGB" and depth == 16:
            image.info["transparency"] = tuple(channel >> 8 for channel in key)
        return image.convert("RGBA")


def laid_over(color, image):
    return Image.alpha_composite(Image.new("RGBA", image.size, color), image)


class Pictures(Builds):
    SIZE = (64, 48)

    def assert_upright(self, target, pictures, tolerance):
        shown = self.preview(with_backgrounds(target, self.SIZE, pictures))
        for name, data in pictures.items():
            with self.subTest(name, target=target):
                expected = ImageOps.exif_transpose(Image.open(io.BytesIO(data)))
                self.assertLessEqual(distance(shown[Path(name).stem], expected), tolerance)

    def test_each_kind_shows_what_pillow_sees(self):
        wide, tall = blotches(self.SIZE), blotches(self.SIZE[::-1])
        pictures = {
            "cmyk.jpg": encoded(wide.convert("CMYK"), "JPEG"),
            "grey.jpg": encoded(wide.convert("L"), "JPEG"),
            "progressive.jpg": encoded(wide, "JPEG", progressive=True),
            "png.bmp": encoded(wide, "PNG"),
            "jpeg.png": encoded(wide, "JPEG"),
            "bmp.jpg": encoded(wide, "BMP"),
            **{f"exif{n}.jpg": turned(wide if n < 5 else tall, "JPEG", n) for n in range(1, 9)},
        }
        # t5l compresses again, and must not pass on a JPEG that its panel would misread.
        for target, tolerance in (("dgus1", PANEL_STEP), ("t5uid1", PANEL_STEP), ("t5l", 24)):
            self.assert_upright(target, pictures, tolerance)

    def test_a_png_is_turned_by_its_exif_too(self):
        self.assert_upright("dgus1", {"a.png": turned(blotches(self.SIZE), "PNG", 3)}, PANEL_STEP)

    def test_the_dacai_editor_gets_upright_pictures_that_suit_their_names(self):
        image = blotches((800, 480))
        for name, data in {
            "exif.jpg": turned(image.transpose(Image.Transpose.ROTATE_90), "JPEG", 6),
            "cmyk.jpg": encoded(image.convert("CMYK"), "JPEG"),
            "png.bmp": encoded(image, "PNG"),
        }.items():
            with self.subTest(name):
                built = self.build(with_backgrounds("dacai", image.size, {name: data}))
                kinds = {".jpg": "JPEG", ".png": "PNG", ".bmp": "BMP"}
                (path,) = (path for path in built if Path(path).suffix in kinds)
                stored = Image.open(io.BytesIO(built[path]))
                self.assertEqual((stored.format, stored.size), (kinds[path[-4:]], image.size))
                self.assertNotEqual(stored.mode, "CMYK")
                self.assertLessEqual(distance(stored, image), PANEL_STEP)

    def test_another_format_is_called_by_its_name(self):
        image = blotches(self.SIZE)
        for cause, data in {
            "WebP": encoded(image, "WEBP"),
            "TIFF": encoded(image, "TIFF"),
            "HEIC": b"\0\0\0\x18ftypheic" + bytes(40),
            "Photoshop": b"8BPS\0\1" + bytes(40),
            "empty": b"",
            "cut off": encoded(image, "PNG")[:200],
        }.items():
            with self.subTest(cause):
                files = with_backgrounds("dgus1", self.SIZE, {"a.png": data})
                self.assert_refused(files, cause, "hmic.yaml:3:")

    def corpus(self):
        paths = sorted([*CORPUS.glob("images/png/*.png"), *CORPUS.glob("images/bmp/*.bmp")])
        self.assertGreater(len(paths), 180)
        return {path: as_pillow_sees(path) for path in paths}

    @needs_corpus
    def test_the_corpus_as_backgrounds(self):
        corpus = self.corpus()
        for size in {image.size for image in corpus.values()}:
            paths = [path for path, image in corpus.items() if image.size == size]
            pictures = {f"p{n}{path.suffix}": path.read_bytes() for n, path in enumerate(paths)}
            built = self.build(with_backgrounds("dgus1", size, pictures))
            for n, path in enumerate(paths):
                with self.subTest(path.name):
                    (page,) = (data for name, data in built.items() if f"_p{n}.bmp" in name)
                    expected = laid_over("black", corpus[path])
                    self.assertLessEqual(distance(Image.open(io.BytesIO(page)), expected), 1)

    @needs_corpus
    def test_the_corpus_as_icons(self):
        corpus = self.corpus()
        for target, tolerance in (("dgus1", PANEL_STEP), ("t5l", 12)):
            text = f"panel: {{target: {target}, size: [128, 64]}}\nvariables: {{v: u16}}\nicons:\n"
            text += "".join(f"  i{n}: i{n}{path.suffix}\n" for n, path in enumerate(corpus))
            text += "pages:\n"
            for n in range(len(corpus)):
                icon = f"icon: {{variable: v, icons: i{n}, at: [0, 0]}}"
                text += f"  p{n}: {{background: blue, widgets: [{icon}]}}\n"
            files = {f"i{n}{path.suffix}": path.read_bytes() for n, path in enumerate(corpus)}
            shown = self.preview({"hmic.yaml": text, **files})
            for n, (path, image) in enumerate(corpus.items()):
                with self.subTest(path.name, target=target):
                    # The panel draws a pixel or leaves it out.
                    image.putalpha(image.getchannel("A").point(lambda alpha: 255 * (alpha > 127)))
                    icon = shown[f"p{n}"].crop((0, 0, *image.size))
                    self.assertLessEqual(distance(icon, laid_over("blue", image)), tolerance)


def tables_of(font):
    """Each table's tag, checksum, offset and length."""
    count = int.from_bytes(font[4:6], "big")
    return list(struct.iter_unpack(">4sIII", font[12 : 12 + 16 * count]))


def padded(data):
    return data + bytes(-len(data) % 4)


def as_collection(*fonts):
    head, body = b"ttcf" + struct.pack(">II", 0x10000, len(fonts)), b""
    for font in fonts:
        start = 12 + 4 * len(fonts) + len(body)
        head += struct.pack(">I", start)
        moved = ((tag, total, start + at, size) for tag, total, at, size in tables_of(font))
        index = b"".join(struct.pack(">4sIII", *table) for table in moved)
        body += padded(font[:12] + index + font[12 + len(index) :])
    return head + body


def as_woff(font):
    tables = tables_of(font)
    start, index, body = 44 + 20 * len(tables), b"", b""
    for tag, total, at, size in tables:
        stored = min(font[at : at + size], zlib.compress(font[at : at + size], 1), key=len)
        index += struct.pack(">4sIIII", tag, start + len(body), len(stored), size, total)
        body += padded(stored)
    unpacked = 12 + sum(16 + size + -size % 4 for *_, size in tables)
    sizes = struct.pack(">IHxxI24x", start + len(body), len(tables), unpacked)
    return b"wOFF" + font[:4] + sizes + index + body


def with_font(font, keys=""):
    """Labels and the panel's own text take different ways through a font."""
    project = f"""\
panel: {{target: dgus1, size: [320, 96]}}
fonts:
  body: {{file: body.ttf, size: [48, 64], encoding: ascii{keys}}}
variables:
  name: {{type: text, length: 2, initial: g}}
pages:
  label:
    background: black
    widgets: [label: {{text: g, font: body, at: [0, 0], height: 80, color: white}}]
  text:
    background: black
    widgets: [text: {{variable: name, font: body, at: [0, 0], size: [96, 64], color: white}}]
"""
    return {"hmic.yaml": project, "body.ttf": font}


def shape_of(image):
    ink = image.convert("L")
    return ink.crop(ink.getbbox()).resize((24, 32))


class Fonts(Builds):
    def test_each_kind_draws_the_letter_that_pillow_draws(self):
        expected = {}
        for path in (REGULAR, BOLD, CFF, VARIABLE):
            image = Image.new("L", (200, 200))
            ImageDraw.Draw(image).text((20, 0), "g", 255, ImageFont.truetype(str(path), 120))
            expected[path] = shape_of(image)
        for path in expected:
            for page, image in self.preview(with_font(path.read_bytes())).items():
                with self.subTest(path.name, page=page):
                    error = {
                        other: ImageStat.Stat(ImageChops.difference(shape_of(image), shape)).mean[0]
                        for other, shape in expected.items()
                    }
                    self.assertEqual(min(error, key=error.get), path)
                    self.assertLess(error[path], 24)

    def test_a_face_of_a_collection_equals_its_own_file(self):
        fonts = (BOLD.read_bytes(), REGULAR.read_bytes())
        collection = as_collection(*fonts)
        for face, font in enumerate(fonts):
            built = self.build(with_font(collection, f", face: {face}"))
            self.assertEqual(built, self.build(with_font(font)))
        self.assert_refused(with_font(collection, ", face: 2"), "face from 0 to 1")

    def test_a_web_font_equals_the_font_inside_it(self):
        font = REGULAR.read_bytes()
        clean, built = self.build(with_font(font)), self.build(with_font(as_woff(font)))
        self.assertEqual([name for name in clean if built[name] != clean[name]], [])


def tone(rate, bits, levels, is_float=False):
    """A tenth of a second at 1 kHz, with a level for each channel."""
    data = b""
    for frame in range(rate // 10):
        for level in levels:
            value = level * math.sin(2 * math.pi * 1000 * frame / rate)
            whole = round(value * 2 ** (bits - 1))
            if is_float:
                data += struct.pack("<f", value)
            elif bits == 8:
                data += bytes([128 + whole])
            else:
                data += whole.to_bytes(bits // 8, "little", signed=True)
    block = len(levels) * bits // 8
    kind = 3 if is_float else 1
    form = struct.pack("<IHHIIHH", 16, kind, len(levels), rate, rate * block, block, bits)
    body = b"WAVEfmt " + form + b"data" + struct.pack("<I", len(data)) + data
    return b"RIFF" + struct.pack("<I", len(body)) + body


class Sounds(Builds):
    def test_any_wav_becomes_the_same_tone_in_the_panels_format(self):
        sounds = {
            "cd": tone(44100, 16, (0.75, 0.25)),
            "studio": tone(48000, 24, (0.25, 0.75)),
            "float": tone(44100, 32, (1, 0), is_float=True),
            "phone": tone(8000, 8, (0.5,)),
        }
        text = "panel: {target: dgus1, size: [64, 48]}\npages: {home: }\nsounds:\n"
        text += "".join(f"  {name}: {name}.wav\n" for name in sounds)
        built = self.build({"hmic.yaml": text, **{f"{n}.wav": data for n, data in sounds.items()}})
        for sound in sounds:
            with self.subTest(sound):
                (file,) = (data for name, data in built.items() if name.endswith(f"{sound}.wav"))
                with wave.open(io.BytesIO(file)) as clip:
                    self.assertEqual(clip.getparams()[:4], (1, 2, 32000, 3200))
                    samples = struct.unpack("<3200h", clip.readframes(3200))
                # The filter rings at both ends, and 8-bit samples are 256 apart.
                errors = (samples[n] - 16384 * math.sin(math.pi * n / 16) for n in range(200, 3000))
                self.assertLess(max(map(abs, errors)), 128 if sound == "phone" else 4)


class CloneWithoutLfs(Builds):
    def test_a_pointer_is_named_whatever_it_stands_for(self):
        for name, keys in {
            "a.png": "icons: {a: a.png}",
            "a.svg": "icons: {a: a.svg}",
            "a.ttf": "fonts: {a: a.ttf}",
            "a.wav": "sounds: {a: a.wav}",
            "a.bin": "files: {a: {file: a.bin, slot: 30}}",
        }.items():
            with self.subTest(name):
                text = f"panel: {{target: dgus1, size: [64, 48]}}\npages: {{home: }}\n{keys}\n"
                self.assert_refused({"hmic.yaml": text, name: LFS_POINTER}, "git lfs pull")


if __name__ == "__main__":
    main()
