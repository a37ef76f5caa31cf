// One DGUS II record of each kind that real files have, written by hand and held to their bytes.
#include <doctest/doctest.h>
#include <fmt/core.h>

#include <string>

#include "compiler/build/build.hpp"
#include "compiler/diagnostics/printer.hpp"
#include "support/files.hpp"
#include "tests/unit/helpers.hpp"

namespace hmic {
namespace {

struct Sample {
  std::string_view source;  // The folder of the corpus.
  std::string_view widget;
  std::string_view bytes;  // Less the zeros at their end.
  int page = 0;
};

Bytes compile(const Sample& sample, const std::string& file) {
  constexpr std::string_view kProject = R"(
hmic: 1
panel: {{target: t5l, size: [1280, 1280], settings: none}}
allow: [start-page, missing-page, missing-icon, font-mismatch, vp-range, vp-overlap, off-screen]
pages:
  only:
    id: {}
    background: none
    widgets:
      - {}
)";
  const test::TemporaryFolder folder;
  folder.write("hmic.yaml", fmt::format(kProject, sample.page, sample.widget));
  Compilation compilation(1);
  const bool built = build_project({{folder.path()}}, compilation).succeeded;
  REQUIRE_MESSAGE(built,
                  format_findings(compilation.diagnostics.findings(), ReportFormat::text, false));
  return read_file(folder.path() / "out/DWIN_SET" / file);
}

void check_record(const Sample& sample, ByteView ours) {
  Bytes theirs = test::from_hex(sample.bytes);
  theirs.resize(std::max(theirs.size(), ours.size()));
  CHECK_MESSAGE(test::to_hex(ours) == test::to_hex(theirs), std::string(sample.source), ": ",
                std::string(sample.widget));
}

const std::vector<Sample> kDisplays = {
    {"anycubic-orange",
     "icon: {variable: 0x1002, at: [84, 270], icons: 30, first_icon: 4, last_icon: 21, "
     "pp_words: 8}",
     "5a00 ffff 0008 1002 0054 010e 0000 0011 0004 0015 1e01"},
    {"cr6-community",
     "icon_animation: {variable: 0x2388, at: [9, 298], stop_value: 1, start_value: 0, icons: 50, "
     "stop_icon: 40, first_icon: 40, last_icon: 60, transparent: true, frame_cycles: 90, "
     "once: true}",
     "5a01 ffff 000d 2388 0009 012a 0000 0001 0000 0028 0028 003c 3200 0000 005a 0100"},
    {"arduino-480x272",
     "slider_knob: {variable: 0x5020, start: 319, end: 421, cross: 114, icons: 26, "
     "transparent: true}",
     "5a02 ffff 000c 5020 0000 0064 013f 01a5 0000 0072 0000 1a00"},
    {"hiprecy",
     "word_art: {variable: 0x3080, at: [317, 142], icons: 100, digits: 3, type: i32, "
     "align: right, transparent: true, pp_words: 7}",
     "5a03 ffff 0007 3080 013d 008e 0000 6400 0300 0101"},
    {"anycubic-orange", "page_animation: {first_page: 0, last_page: 64, pp_words: 4}",
     "5a04 ffff 0004 0000 0000 0040 0a00"},
    {"area-fs",
     "needle: {variable: 0x1035, icons: 50, icon: 36, pivot: [16, 100], at: [1016, 246], "
     "start_angle: 210, end_angle: 150, transparent: true, filter: 63, pp: 0xA800}",
     "5a05 a800 000c 1035 0024 0010 0064 03f8 00f6 0000 0064 01a4 012c 0032 003f"},
    {"area-fs",
     "bit_icons: {variable: 0x2021, scratch: 0, mask: 1, icons: 50, off_icon: 7, on_icon: 6, "
     "off_last_icon: 0, on_last_icon: 0, at: [1128, 596], transparent: true, filter: 63, "
     "pp: 0xAA00}",
     "5a06 aa00 000d 2021 0000 0001 0000 0032 0007 0000 0006 0000 0468 0254 0000 3f00"},
    {"sm3dp", "ram_picture: {variable: 0x7FFE, at: [249, 145], extent: [205, 348]}",
     "5a08 ffff 0007 7ffe 00f9 0091 00cd 015c ff01"},
    {"ammeter",
     "number: {variable: 0x1000, at: [302, 71], color: '#c86820', height: 90, align: center, "
     "fixed_pitch: true, digits: 1, decimals: 3, type: u32}",
     "5a10 ffff 000d 1000 012e 0047 cb44 002d 8201 0306"},
    {"anycubic-orange",
     "text: {variable: 0x1200, at: [94, 14], size: [65, 29], length: 4, char_width: 24, "
     "encoding: gbk}",
     "5a11 ffff 000d 1200 005e 000e ffff 005e 000e 009e 002a 0004 0000 1818 0200"},
    {"area-fs", "clock: {at: [876, 699], height: 36}",
     "5a12 ffff 000d 0000 036c 02bb ffff 0012 592d 4d2d 4420 483a 513a 5300"},
    {"dmg12720t050", "hex: {variable: 0x3078, at: [405, 797], length: 8, bcd: true, height: 32}",
     "5a13 ffff 000d 3078 0195 031d ffff 8800 1000"},
    {"cr6-community",
     "scrolling_text: {variable: 0x3000, color: '#f0f0f0', at: [2, 361], size: [269, 26], "
     "height: 20, encoding: gbk, pp: 0xFFA0, pp_words: 11}",
     "5a14 ffa0 000b 3000 0001 0000 f79e 0002 0169 010e 0182 0000 0a14 0200"},
    {"hiprecy",
     "grey_text: {variable: 0x3020, at: [17, 194], color: black, size: [455, 31], length: 32, "
     "grey_font: 128, scale: 9, fixed_pitch: true, char_gap: 2}",
     "5a16 ffff 000d 3020 0011 00c2 0000 0000 0011 00c2 01d7 00e0 0020 0080 8902"},
    {"can-logger",
     "roller: {variable: 0, side_rows: 0, digits: 0, max: 0, speed: 1, at: [716, 251]}",
     "5a17 ffff 000d 0000 0000 0001 0000 0000 0001 0000 02cc 00fb 0000 0000 8000"},
    {"seblee-t5l-prj",
     "curve: {at: [117, 101], size: [601, 266], center_y: 232, center_value: 600, "
     "color: '#008040', gain: 56, channel: 1, step_x: 5, line_width: 3}",
     "5a20 ffff 000b 0000 0075 0065 02cd 016e 00e8 0258 0408 0038 0105 0300"},
    {"factory-demo-c043", "canvas: {variable: 0xF000, at: [0, 0], size: [801, 481]}",
     "5a21 ffff 0008 f000 0000 0000 0320 01e0"},
    {"vertical-farming",
     "progress_bar: {variable: 0x1030, at: [227, 179], size: [342, 72], border_color: black, "
     "color: yellow, back_color: '#004040'}",
     "5a23 ffff 000d 1030 00e3 00b3 0238 00fa 0000 ffe0 0208 0064"},
    {"anycubic-orange",
     "area_scroll: {variable: 0, at: [373, 277], size: [55, 20], step: 2, direction: right}",
     "5a24 ffff 0007 0000 0175 0115 01ab 0128 0002 0100"},
    {"factory-demo-c043", "qr_code: {variable: 0x0450, at: [61, 174]}",
     "5a25 ffff 0006 0450 003d 00ae 0003"},
};

const std::vector<Sample> kTouches = {
    {"anycubic-orange", "button: {at: [133, 263], size: [103, 33], key: '0', sound: 5}",
     "1464 0085 0107 00eb 0127 ff00 ff00 0030", 100},
    {"anycubic-orange",
     "number_input: {variable: 0x1028, at: [336, 102], size: [98, 39], sound: 5, "
     "auto_send: false, digits: 8, echo_at: [434, 72], height: 32, keypad: 100, "
     "keypad_from: [4, 5], keypad_size: [472, 309], keypad_at: [5, 3], min: 0, max: 260}",
     "1445 0150 0066 01b1 008c ff00 ff00 fd00 fe10 2800 0800 01b2 0048 ffff 0010 0101 "
     "fe01 0064 0004 0005 01db 0139 0005 0003 feff 0000 0000 0000 0104",
     69},
    {"arduino-480x272",
     "popup: {variable: 0x001D, at: [9, 34], size: [188, 41], menu: 8, menu_from: [0, 2], "
     "menu_size: [169, 179], menu_at: [6, 30]}",
     "0000 0009 0022 00c4 004a ff00 ff00 fe01 fe00 1d00 0008 0000 0002 00a8 00b4 0006 fe00 1e00"},
    {"anycubic-orange",
     "stepper: {variable: 0x1028, at: [250, 75], size: [65, 66], pressed: 135, sound: 5, "
     "auto_send: false, min: 170, max: 260}",
     "1445 00fa 004b 013a 008c ff00 0087 fd02 fe10 2800 0100 0001 00aa 0104", 69},
    {"arduino-480x272",
     "slider_input: {variable: 0x5020, at: [284, 116], size: [175, 33], track_at: [316, 116], "
     "track_size: [111, 33]}",
     "0000 011c 0074 01ca 0094 ff00 ff00 fe03 fe50 2000 013c 0074 01aa 0094 0000 0064"},
    {"anycubic-orange",
     "button: {variable: 0x1006, value: 1, at: [43, 83], size: [129, 129], sound: 5, "
     "auto_send: false}",
     "1441 002b 0053 00ab 00d3 ff00 ff00 fd05 fe10 0600 0001", 65},
    {"arduino-480x272",
     "text_input: {variable: 0x5000, at: [306, 23], size: [134, 32], length: 24, height: 30, "
     "char_width: 30, cursor: black, color: red, echo_at: [228, 29], echo_size: [238, 34], "
     "keypad: 6, keypad_size: [480, 272]}",
     "0000 0132 0017 01b7 0036 ff00 ff00 fe06 fe50 000c 0000 1e1e 00f8 0000 e400 1d00 "
     "fe01 d100 3e01 0006 0000 0000 01df 010f fe00"},
    {"dmg12720t050",
     "touch_status: {at: [611, 885], size: [49, 158], press_from: 0x1001, press_to: 0x200F, "
     "hold_from: 0x1001, hold_to: 0x2044, release_from: 0x1001, release_to: 0x2010}",
     "0001 0263 0375 0293 0412 ff00 ff00 fe08 fe01 1001 200f 0002 fe01 1001 2044 0002 "
     "fe01 1001 2010 0002",
     1},
    {"arduino-480x272",
     "swipe_page: {at: [0, 156], size: [481, 117], next: 2, bottom: 271, report: true}",
     "0000 0000 009c 01e0 0110 ff00 ff00 fe0b feff ff00 0200 9c01 0f19 0032 0118"},
    {"area-fs", "bit_button: {variable: 0x2020, part: bit0, at: [1142, 59], size: [81, 50]}",
     "0000 0476 003b 04c6 006c ff00 ff00 fe0d fe20 2000 0200"},
};

TEST_CASE("DGUS II display records equal the vendor's") {
  constexpr std::size_t kFirstRecord = 0x4000;
  for (const Sample& sample : kDisplays) {
    const Bytes file = compile(sample, "14.bin");
    check_record(sample, ByteView(file).subspan(kFirstRecord, kDisplayRecordBytes));
  }
}

TEST_CASE("DGUS II touch records equal the vendor's") {
  for (const Sample& sample : kTouches) {
    const Bytes file = compile(sample, "13.bin");
    check_record(sample, ByteView(file).first(file.size() - 2));
  }
}

}  // namespace
}  // namespace hmic
