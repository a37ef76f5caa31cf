"""Seeded random code goes through `hmic dump` and `hmic asm`, and must come back unchanged."""

import random

from harness import InFolder, main

HEADER = 32
MOST_INSTRUCTIONS = 32761


def program_file(code):
    data = bytearray(b"\x55\xdd\xaa\x99".ljust(HEADER, b"\0"))
    for value in code + b"\xff" * 9:
        check = 0
        for bit, term in enumerate((0x3, 0x6, 0xC, 0xB, 0x5, 0xA, 0x7, 0xE)):
            check ^= term * (value >> bit & 1)
        data += bytes((value ^ (len(data) // 2 & 0xFF), check * 0x11))
    return bytes(data)


def random_instruction(rng):
    operands = (rng.choice((0, 0, 1, 0x7F, 0x80, 0xFF, rng.randrange(256))) for _ in range(3))
    return bytes((rng.choice((*range(0x3B), 0xFF)), *operands))


class Programs(InFolder):
    def test_any_code_comes_back_the_same_until_the_flash_is_full(self):
        rng = random.Random(23)
        binary, source, again = self.root / "23.bin", self.root / "a.asm", self.root / "again.bin"
        for count in (1, 200, MOST_INSTRUCTIONS):
            code = b"".join(random_instruction(rng) for _ in range(count))
            binary.write_bytes(program_file(code))
            source.write_bytes(self.hmic("dump", binary, encoding=None).stdout)
            self.hmic("asm", source, "-o", again)
            self.assertTrue(again.read_bytes()[HEADER:] == binary.read_bytes()[HEADER:], count)

        source.write_text(source.read_text() + "NOP\n")
        self.assertIn("[flash-full]", self.hmic("asm", source, "-o", again, status=1).stderr)


if __name__ == "__main__":
    main()
