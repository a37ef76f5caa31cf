#!/usr/bin/python3
"""Holds `hmic card` to sfdisk, fsck.fat and mtools, and checks images that those make."""

import json
import os
import random
import re
import resource
import shutil
import signal
import stat
import struct
import tempfile
from pathlib import Path

from harness import CORPUS, ROOT, InFolder, contents, main, needs_corpus, unpack

MIB = 1 << 20
SECTOR = 512
PARTITION_START = MIB
DWIN_TARGETS = ["dgus1", "dgus-mini", "t5uid1", "t5l"]
PROJECT = """\
panel: {target: dgus1, size: [480, 272]}
variables: {heat: i16}
pages:
  home:
    background: navy
    widgets: [number: {variable: heat, at: [8, 8]}]
"""

# The disk tools are not on an ordinary user's path, and mtools spells names in the locale's way.
os.environ["PATH"] += ":/usr/sbin:/sbin"
os.environ["LC_ALL"] = "C.UTF-8"


def part_of(path, offset, length):
    with path.open("rb") as file:
        file.seek(offset)
        return file.read(length)


def patch(path, offset, data):
    with path.open("r+b") as file:
        file.seek(offset)
        file.write(data)


def copy_sparsely(source, start, destination, at=0):
    with source.open("rb") as reader, destination.open("r+b") as writer:
        reader.seek(start)
        while block := reader.read(MIB):
            if block != bytes(len(block)):
                writer.seek(at)
                writer.write(block)
            at += len(block)


class WithCard(InFolder):
    def setUp(self):
        super().setUp()
        self.image = self.root / "card.img"
        self.write("oven/hmic.yaml", PROJECT)

    def built_folder(self):
        self.hmic("build", "oven")
        return self.root / "oven/out/DWIN_SET"

    def blank(self, name, size):
        path = self.write(name, b"")
        os.truncate(path, size)
        return path

    def mtool(self, tool, *arguments):
        return self.call(tool, "-i", f"{self.image}@@{PARTITION_START}", *arguments).stdout


class Writing(WithCard):
    def card(self, source, *options, **more):
        return self.hmic("card", source, "-o", "card.img", *options, **more)

    def assert_sound(self):
        listed = self.call("sfdisk", "--json", self.image)
        self.assertEqual(listed.stderr, "")
        table = json.loads(listed.stdout)["partitiontable"]
        self.assertEqual(table["label"], "dos")
        [partition] = table["partitions"]
        size = self.image.stat().st_size - PARTITION_START
        self.assertEqual(
            (partition["type"], partition["start"] * SECTOR, partition["size"] * SECTOR),
            ("c", PARTITION_START, size),
        )
        volume = self.blank("volume", size)
        copy_sparsely(self.image, PARTITION_START, volume)
        # Some faults, such as a differing backup, only add a line.
        self.assertEqual(len(self.call("fsck.fat", "-n", volume).stdout.splitlines()), 2)
        report = self.call("fsck.fat", "-nv", volume).stdout
        self.assertIn(" 4096 bytes per cluster", report)
        self.assertIn("2 FATs, 32 bit entries", report)

    def assert_holds(self, files):
        self.assert_sound()
        with tempfile.TemporaryDirectory(dir=self.root) as copy:
            self.mtool("mcopy", "-s", "::*", copy)
            found = contents(Path(copy))
        self.assertEqual(sorted(found), sorted(f"DWIN_SET/{name}" for name in files))
        self.assertEqual([name for name in files if found[f"DWIN_SET/{name}"] != files[name]], [])

    def folder_with(self, files):
        folder = self.built_folder()
        for name, content in files.items():
            (folder / name).write_bytes(content)
        return folder

    def assert_survive(self, files):
        folder = self.folder_with(files)
        self.card(folder)
        self.assert_holds(contents(folder))

    def findings(self, source):
        return self.hmic("check", source, status=None).stderr

    def short_names(self):
        listing = self.mtool("mdir", "::DWIN_SET")
        rows = re.findall(r"(?m)^(.{8}) (.{3}) +\d+ 2000-01-01 +0:00  (.+)$", listing)
        return {name: f"{stem.strip()}.{extension}" for stem, extension, name in rows}

    def test_a_project_gives_the_files_of_its_build(self):
        built = shutil.ignore_patterns("out", ".hmic")
        shutil.copytree(ROOT / "samples/boiler", self.root / "boiler", ignore=built)
        for target in DWIN_TARGETS:
            with self.subTest(target):
                self.assertEqual(self.card("boiler", "--target", target).stderr, "")
                self.hmic("build", "boiler", "--target", target, "-o", target)
                self.assert_holds(contents(self.root / target / "DWIN_SET"))
                self.hmic("check", "card.img", "--target", target, "--strict")

    def test_it_keeps_the_lock_and_writes_no_folder(self):
        self.assertEqual(
            self.card("oven").stdout,
            "Wrote card.img: DWIN_SET with 5 files, for a card of 262 MiB or more\n",
        )
        self.assertEqual(sorted(contents(self.root / "oven")), ["hmic.lock", "hmic.yaml"])

    @needs_corpus
    def test_vendor_built_folders(self):
        sources = sorted(filter(Path.is_dir, CORPUS.glob("dgus[12]/*")))
        self.assertTrue(sources)
        for name in (str(source.relative_to(CORPUS)) for source in sources):
            with self.subTest(name):
                folder = unpack(name, self.root / "DWIN_SET")
                # Some offer a choice of files, which is the user's to make.
                for spare in re.findall(r"(?m)^(.*): error: two files give", self.findings(folder)):
                    Path(spare).unlink()
                self.card("DWIN_SET")
                self.assert_holds(contents(folder))
                from_image = self.findings("card.img").replace("card.img/", "")
                self.assertEqual(from_image, self.findings("DWIN_SET"))
            shutil.rmtree(self.root / "DWIN_SET")

    def test_long_and_foreign_names(self):
        names = ["40_触控配置文件.bin", "41_Größe.bin", "42 a+b, [c]=d;.bin", "43.tar.gz", "README"]
        # An entry holds 13 characters, and a name that fills its last has no end mark.
        names += ["n" * (length - 4) + ".txt" for length in (12, 13, 14, 26, 27, 255)]
        self.assert_survive({name: name.encode() for name in names})

    def test_names_beyond_16_bits(self):
        names = ["hot🔥.txt", "hot💧.txt"]
        self.card(self.folder_with(dict.fromkeys(names, b"x")))
        self.assert_sound()
        # mtools cannot spell them. The first entry has five units in a row.
        start = part_of(self.image, 0, 2 * MIB)
        findings = self.findings("card.img")
        for name in names:
            self.assertIn(name.encode("utf-16-le")[:10], start)
            self.assertIn(f"card.img/DWIN_SET/{name}", findings)

    def test_colliding_short_names(self):
        names = [f"release notes {number}.txt" for number in range(120)] + ["RELEAS~1.TXT"]
        self.assert_survive({name: name.encode() for name in names})

    def test_a_short_name_keeps_number_and_extension(self):
        expected = {
            "40_a long name.bin": "40_A_L~1.BIN",
            "4 1st.bin": "4_1ST~1.BIN",
            "5.2.bin": "5_2~1.BIN",
            "41触控.bin": "41__~1.BIN",
        }
        self.card(self.folder_with(dict.fromkeys(expected, b"x")))
        found = self.short_names()
        self.assertEqual({name: found[name] for name in expected}, expected)

    def test_sizes_around_a_cluster(self):
        sizes = [0, 1, 4095, 4096, 4097, 8192, 600_000]
        self.assert_survive({f"s{size}.dat": random.Random(size).randbytes(size) for size in sizes})

    def test_a_folder_that_ends_near_a_cluster_or_takes_many(self):
        for count in [*range(116, 124), 1500]:
            with self.subTest(count):
                self.assert_survive({f"F{i}.TXT": str(i).encode() for i in range(count)})

    def test_the_image_grows_with_its_files(self):
        folder = self.folder_with({"z.dat": b"past cluster 65535"})
        for name in ["a.dat", "b.dat"]:
            self.blank(folder / name, 140 * MIB)
        self.card(folder)
        self.assert_sound()
        self.assertEqual(self.mtool("mtype", "::DWIN_SET/z.dat"), "past cluster 65535")

    def test_the_same_bytes_from_anywhere_at_any_time(self):
        self.card("oven")
        folder = self.built_folder()
        for file in folder.iterdir():
            os.utime(file, (0, 0))
        self.hmic("card", folder, "-o", "again.img", env={**os.environ, "TZ": "Asia/Tokyo"})
        self.call("cmp", "card.img", "again.img")

    def test_hidden_files_and_sub_folders_stay_behind(self):
        folder = self.built_folder()
        wanted = contents(folder)
        for name in ["._13.bin", ".DS_Store", "Thumbs.db", "old/13.bin"]:
            self.write(folder / name, b"x")
        self.assertIn("[stray-file]", self.card(folder).stderr)
        self.assert_holds(wanted)

    def test_an_image_inside_the_folder_stays_out_of_itself(self):
        folder = self.built_folder()
        wanted = contents(folder)
        self.image = folder / "card.img"
        for _ in range(2):
            self.hmic("card", "-o", "card.img", cwd=folder)
        self.assert_holds(wanted)

    def test_what_can_harm_a_panel_is_named_and_copied(self):
        settings = b"R0=03\r\nSD_LOCK_6000_12345678\r\n"
        folder = self.built_folder()
        (folder / "CONFIG.TXT").write_bytes(settings)
        (folder / "DGUS_V77.BIN").write_bytes(b"firmware")
        findings = self.card(folder).stderr
        self.assertEqual(findings.count("[dangerous-file]"), 3, findings)
        self.assertNotIn("left out", findings)
        self.assert_holds(contents(folder))

    def test_names_that_differ_only_in_case_are_refused(self):
        result = self.card(self.folder_with({"notes.txt": b"a", "NOTES.TXT": b"b"}), status=1)
        self.assertIn("two files would be called 'notes.txt'", result.stderr)
        self.assertFalse(self.image.exists())

    def test_two_files_of_one_number_are_refused(self):
        folder = self.built_folder()
        shutil.copy(folder / "13.bin", folder / "13 - Copy.bin")
        self.assertIn("[duplicate-id]", self.card(folder, status=1).stderr)
        self.assertFalse(self.image.exists())

    def test_targets_without_a_card(self):
        for target in ["proculus", "proculus-mini", "ea-plug", "ea-unitft", "dacai"]:
            with self.subTest(target):
                self.hmic("init", target, "--target", target)
                findings = self.card(target, status=1).stderr
                self.assertIn(f"panels that load a DWIN_SET, and {target} does not", findings)
                self.assertEqual(findings.count("error:"), 1)
                self.assertFalse(self.image.exists())


class Destination(WithCard):
    def refusal_of(self, destination):
        return self.hmic("card", "oven", "-o", destination, status=1, timeout=60).stderr

    def test_a_device(self):
        self.assertIn("'/dev/null' is a device", self.refusal_of("/dev/null"))
        self.assertTrue(Path("/dev/null").is_char_device())

    def test_a_link_to_a_device(self):
        self.image.symlink_to("/dev/null")
        self.assertIn("'card.img' is a device", self.refusal_of("card.img"))
        self.assertTrue(self.image.is_symlink())

    def test_a_pipe(self):
        os.mkfifo(self.image)
        self.assertIn("'card.img' is a pipe", self.refusal_of("card.img"))
        self.assertTrue(stat.S_ISFIFO(self.image.stat().st_mode))

    def test_a_folder(self):
        self.assertIn("'oven' is a folder", self.refusal_of("oven"))

    def test_an_unrelated_file(self):
        for name in ["notes.txt", "notes.img"]:
            with self.subTest(name):
                file = self.write(name, b"precious")
                self.assertIn("is no image that hmic made", self.refusal_of(name))
                self.assertEqual(file.read_bytes(), b"precious")

    def test_the_image_of_another_disk(self):
        self.blank("card.img", 4 * MIB)
        self.call("sfdisk", self.image, input="type=c")
        before = self.image.read_bytes()
        self.assertIn("is no image that hmic made", self.refusal_of("card.img"))
        self.assertTrue(self.image.read_bytes() == before)

    def test_the_copy_of_a_card_that_its_image_was_written_to(self):
        self.hmic("card", "oven", "-o", "card.img")
        os.truncate(self.image, 1000 * MIB)
        self.assertIn("is no image that hmic made", self.refusal_of("card.img"))

    def test_its_own_image_is_replaced_through_a_link(self):
        self.write("card.img", b"")
        (self.root / "latest").symlink_to("card.img")
        for page in ["home", "start"]:
            self.write("oven/hmic.yaml", PROJECT.replace("home", page))
            self.hmic("card", "oven", "-o", "latest")
            self.assertIn(f"000_{page}.bmp", self.mtool("mdir", "-b", "::DWIN_SET"))

    def assert_failure_leaves_the_image(self, project, message, **options):
        for name in ["card.img", "before.img"]:
            self.hmic("card", "oven", "-o", name)
        self.write("oven/hmic.yaml", project)
        result = self.hmic("card", "oven", "-o", "card.img", status=1, **options)
        self.assertIn(message, result.stderr)
        self.call("cmp", "card.img", "before.img")
        self.assertEqual(sorted(os.listdir(self.root)), ["before.img", "card.img", "oven"])

    def test_a_mistake_leaves_the_earlier_image(self):
        self.assert_failure_leaves_the_image(PROJECT.replace("navy", "gone.png"), "[missing-file]")

    def test_a_full_disk_leaves_the_earlier_image(self):
        def limit_files():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (MIB, MIB))

        self.assert_failure_leaves_the_image(
            PROJECT.replace("navy", "red"), "[write-failed]", preexec_fn=limit_files
        )


class Checking(WithCard):
    def partition(self, table="type=c", size=300 * MIB):
        self.blank("card.img", size)
        self.call("sfdisk", self.image, input=table)

    def format(self, bits=32, cluster=4096):
        start = PARTITION_START // SECTOR
        self.call("mkfs.fat", "-F", bits, "-s", cluster // SECTOR, "--offset", start, self.image)

    def fill(self):
        self.mtool("mcopy", "-s", self.built_folder(), "::")

    def good_card(self, table="type=c"):
        self.partition(table)
        self.format()
        self.fill()

    def assert_finds(self, *messages, status=1):
        findings = self.hmic("check", "card.img", status=status).stderr
        headlines = re.findall(r"(?m)^card\.img.*: (?:error|warning): .*", findings)
        self.assertEqual(len(headlines), len(messages), findings)
        for message, headline in zip(messages, headlines):
            self.assertIn(message, headline)

    def test_a_good_card_passes(self):
        for kind in "bc":
            with self.subTest(kind):
                self.good_card(f"type={kind}")
                self.assertEqual(self.hmic("check", "card.img", "--strict").stderr, "")

    def test_an_image_is_known_under_any_name(self):
        self.good_card()
        self.image.rename(self.root / "backup")
        self.assertEqual(self.hmic("check", "backup").stderr, "")

    def test_a_card_that_has_been_in_use(self):
        self.partition()
        self.format()
        self.mtool("mlabel", "::PANEL")
        self.mtool("mmd", "::System Volume Information", "::DWIN_SET")
        filler = self.write("filler", bytes(5000))
        for number in range(8):
            self.mtool("mcopy", filler, f"::DWIN_SET/an old file {number}")
            self.mtool("mcopy", filler, f"::photo{number}.jpg")
        self.mtool("mdel", "::DWIN_SET/*")
        # Without the hint at the next free cluster, files go into the gaps.
        patch(self.image, PARTITION_START + SECTOR + 492, struct.pack("<I", 2))
        self.mtool("mcopy", *sorted(self.built_folder().iterdir()), "::DWIN_SET")
        self.assertGreater(self.mtool("mshowfat", "::DWIN_SET/000_home.bmp").count("<"), 1)
        self.assertEqual(self.hmic("check", "card.img", "--strict").stderr, "")

    def test_gpt(self):
        self.good_card("label: gpt\ntype=EBD0A0A2-B9E5-4433-87C0-68B6B72699C7")
        self.assert_finds("has a GPT partition table, and the panel needs an MBR [card-format]")

    def test_gpt_with_a_system_partition_first(self):
        self.partition("label: gpt\nsize=200MiB, type=U\n,")
        self.format(cluster=512)
        self.assert_finds("has a GPT partition table")

    def test_no_partition_table(self):
        self.blank("card.img", 300 * MIB)
        self.call("mkfs.fat", "-F", 32, "-s", 8, self.image)
        self.call("mcopy", "-i", self.image, "-s", self.built_folder(), "::")
        self.assert_finds("has no partition table")

    def test_an_empty_table(self):
        self.partition("label: dos")
        self.assert_finds("the partition table is empty")

    def test_a_partition_that_is_not_the_first(self):
        self.good_card("card.img2: type=c")
        self.assert_finds("the partition is number 2 in the table")

    def test_a_partition_of_another_type(self):
        self.good_card("type=83")
        self.assert_finds("gives the type 0x83")

    def test_a_partition_that_is_not_formatted(self):
        self.partition()
        self.assert_finds("the partition has no file system")

    def test_older_fats(self):
        for bits, size in [(12, 8 * MIB), (16, 64 * MIB)]:
            with self.subTest(bits):
                self.partition("type=e", size)
                self.format(bits)
                self.assert_finds(f"the file system is FAT{bits}, and the panel reads only FAT32")

    def test_exfat(self):
        self.partition("type=7", 17 * MIB)
        volume = self.blank("volume", 16 * MIB)
        self.call("mkfs.exfat", volume)
        copy_sparsely(volume, 0, self.image, PARTITION_START)
        self.assert_finds("the file system is exFAT")

    def test_other_cluster_sizes(self):
        for cluster, size in [(512, 64 * MIB), (2048, 300 * MIB), (32768, 2100 * MIB)]:
            with self.subTest(cluster):
                self.partition(size=size)
                self.format(cluster=cluster)
                self.fill()
                self.assert_finds(f"the cluster size is {cluster} bytes, and the panel needs 4096")

    def test_too_few_clusters_for_fat32(self):
        self.hmic("card", "oven", "-o", "card.img")
        patch(self.image, PARTITION_START + 32, struct.pack("<I", 100 * MIB // SECTOR))
        self.assert_finds("too small for FAT32")

    def test_cut_off(self):
        self.good_card()
        os.truncate(self.image, 100 * MIB)
        self.assert_finds("warning: the image is cut off, but lacks nothing", status=0)
        for size, end in [(1700_000, "files do"), (MIB + SECTOR, "files do"), (MIB, "partition")]:
            with self.subTest(size):
                os.truncate(self.image, size)
                self.assert_finds(f"error: the image is cut off, and ends before its {end}")

    def test_no_image_at_all(self):
        for content in [b"", b"\x1f\x8b" + bytes(2000)]:
            self.write("card.img", content)
            self.assert_finds("no partition table and no file system")

    def test_a_broken_chain(self):
        for link, message in [(0, "does not exist"), (2, "used twice"), (0x0FFFFFFF, "shorter")]:
            with self.subTest(message):
                self.good_card()
                first = re.search(r"<(\d+)", self.mtool("mshowfat", "::DWIN_SET/000_home.bmp"))[1]
                table = PARTITION_START + 32 * SECTOR
                patch(self.image, table + 4 * int(first), struct.pack("<I", link))
                self.assert_finds(message)

    def test_a_folder_in_the_wrong_place(self):
        folder = self.built_folder()
        for folders, message in [
            (["out", "out/DWIN_SET"], "no folder DWIN_SET in its root"),
            (["DWIN_SET", "DWIN_SET/DWIN_SET"], "does not look into a folder inside DWIN_SET"),
            (["DWIN_SET (1)"], "looks only for a folder DWIN_SET"),
        ]:
            with self.subTest(folders[-1]):
                self.partition()
                self.format()
                self.mtool("mmd", *[f"::{name}" for name in folders])
                self.mtool("mcopy", *folder.iterdir(), f"::{folders[-1]}")
                self.assert_finds(message)

    def test_faults_of_the_files(self):
        self.good_card()
        self.mtool("mcopy", self.write("._13.bin", b"x"), "::DWIN_SET")
        self.mtool("mcopy", self.write("30.ico", b"no library"), "::DWIN_SET")
        self.assert_finds("DWIN_SET/._13.bin: warning", "DWIN_SET/30.ico: offset 0xA: error")


if __name__ == "__main__":
    main()
