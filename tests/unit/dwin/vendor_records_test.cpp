// One record of each kind in the corpus, written by hand and held to the vendor's bytes.
#include <doctest/doctest.h>
#include <fmt/core.h>

#include <algorithm>
#include <string>

#include "compiler/build/build.hpp"
#include "compiler/diagnostics/printer.hpp"
#include "support/files.hpp"
#include "tests/unit/helpers.hpp"

namespace hmic {
namespace {

struct Sample {
  std::string folder;
  std::size_t offset;  // In the vendor's file.
  std::string variable;
  std::string widget;
};

Bytes vendor_file(const std::string& folder, const std::string& number) {
  for (const auto& entry :
       std::filesystem::directory_iterator(test::corpus_path("dgus1/" + folder))) {
    const std::string name = entry.path().filename().string();
    if (name.starts_with(number) && name.ends_with(".bin.gz")) {
      return test::read_corpus_file(entry.path());
    }
  }
  FAIL("no file ", number, " in ", folder);
  return {};
}

Bytes compile(const Sample& sample, int page, const std::string& file) {
  constexpr std::string_view kProject = R"(
hmic: 1
panel: {{target: dgus1, size: [1024, 600]}}
allow: [start-page, off-screen, range-overflow]
variables:
  v: {}
  held: {{type: u16, vp: 0x0502}}
pages:
  only:
    id: {}
    background: none
    widgets:
      - {}
)";
  const test::TemporaryFolder folder;
  const std::string variable = sample.variable.empty() ? "u16" : sample.variable;
  folder.write("hmic.yaml", fmt::format(kProject, variable, page, sample.widget));
  Compilation compilation(1);
  const bool built = build_project({{folder.path()}}, compilation).succeeded;
  REQUIRE_MESSAGE(built,
                  format_findings(compilation.diagnostics.findings(), ReportFormat::text, false));
  return read_file(folder.path() / "out/DWIN_SET" / file);
}

void check_display(const Sample& sample) {
  INFO(sample.widget);
  const Bytes theirs = vendor_file(sample.folder, "14");
  const Bytes ours = compile(sample, 0, "14.bin");
  CHECK(test::to_hex(ByteView(ours).first(32)) ==
        test::to_hex(ByteView(theirs).subspan(sample.offset, 32)));
}

void check_touch(int page, std::size_t size, const Sample& sample) {
  INFO(sample.widget);
  const Bytes theirs = vendor_file(sample.folder, "13");
  Bytes expected(theirs.begin() + sample.offset, theirs.begin() + sample.offset + size);
  append_be(expected, 2, 0xFFFF);
  CHECK(test::to_hex(compile(sample, page, "13.bin")) == test::to_hex(expected));
}

TEST_CASE("display records equal the vendor's") {
  if (!test::have_corpus()) return;
  check_display({"heat-pump", 0x644C0, "{type: u16, vp: 0x3911}",
                 "icon: {variable: v, at: [502, 250], max: 1, icons: 81, first_icon: 25, "
                 "last_icon: 17, transparent: true}"});
  check_display({"heat-pump", 0x6D0C0, "{type: u16, vp: 0x0FCF}",
                 "icon_animation: {variable: v, at: [727, 2], icons: 45, stop_icon: 11, "
                 "first_icon: 9, last_icon: 10, transparent: true}"});
  check_display({"advi3pp", 0x30040, "{type: u16, vp: 0x0301, min: 0, max: 64}",
                 "slider_knob: {variable: v, start: 197, end: 435, cross: 131, offset: 1, "
                 "icons: 25, transparent: true}"});
  check_display({"heat-pump", 0x6F0A0, "{type: i16, vp: 0x0592, decimals: 1}",
                 "word_art: {variable: v, at: [364, 412], icons: 53, first_icon: 70, digits: 3, "
                 "align: right, transparent: true}"});
  check_display(
      {"advi3pp", 0x6E000, "", "page_animation: {first_page: 22, last_page: 22, frame_time: 8}"});
  check_display({"heat-pump", 0x48000, "{type: u16, vp: 0x07F7}",
                 "bit_icons: {variable: v, at: [589, 119], scratch: 0, mask: 1, icons: 65, "
                 "off_icon: 3, off_last_icon: 0, on_icon: 4, on_last_icon: 0, pitch: 0, "
                 "show: both, transparent: true}"});
  check_display({"heat-pump", 0x616C0, "{type: i16, vp: 0x0652}",
                 "number: {variable: v, at: [195, 15], height: 36, digits: 2, pp: 0x0680}"});
  check_display({"molecular-lab", 0x19000, "{type: text, length: 512, vp: 0x1800}",
                 "text: {variable: v, at: [646, 160], size: [327, 221], font: 92, height: 24, "
                 "char_width: 24, encoding: gb2312, fixed_pitch: true}"});
  check_display(
      {"heat-pump", 0x8A120, "", "clock: {at: [20, 15], height: 36, format: '       Y H:Q'}"});
  check_display({"heat-pump", 0x53140, "{type: words, length: 3, vp: 0x6213}",
                 "hex: {variable: v, at: [513, 254], length: 5, height: 26, separators: '-- :'}"});
  check_display({"heat-pump", 0x650A0, "",
                 "curve: {at: [101, 103], size: [578, 320], center_y: 422, center_value: 0, "
                 "gain: 117, color: red, channel: 5, step_x: 2}"});
}

TEST_CASE("plain keys equal the vendor's") {
  if (!test::have_corpus()) return;
  check_touch(68, 16,
              {"heat-pump", 0x4070, "", "button: {at: [277, 4], size: [248, 73], goto: 72}"});
  check_touch(28, 16,
              {"heat-pump", 0x1530, "",
               "button: {at: [666, 404], size: [101, 52], pressed: 130, key: close}"});
  check_touch(124, 16,
              {"advi3pp", 0x2E00, "",
               "button: {at: [180, 56], size: [49, 49], pressed: 125, key: ['8', '*']}"});
}

TEST_CASE("touch functions equal the vendor's") {
  if (!test::have_corpus()) return;
  check_touch(16, 64,
              {"molecular-lab", 0x1320, "{type: i32, vp: 0x0668}",
               "number_input: {variable: v, at: [778, 149], size: [118, 32], digits: 8, "
               "echo_at: [719, 102], color: black, height: 32, cursor: black, keypad: 61}"});
  check_touch(17, 48,
              {"molecular-lab", 0x18A0, "{type: u16, vp: 0x0011}",
               "popup: {variable: v, at: [237, 482], size: [69, 56], menu: 59, "
               "menu_from: [329, 156], menu_size: [252, 340]}"});
  check_touch(80, 32,
              {"advi3pp", 0x1F60, "{type: u16, vp: 0x0612, max: 1}",
               "stepper: {variable: v, at: [172, 174], size: [41, 41], pressed: 81, wrap: true}"});
  check_touch(96, 32,
              {"advi3pp", 0x27E0, "{type: u16, vp: 0x060C, max: 64}",
               "slider_input: {variable: v, at: [195, 130], size: [268, 33]}"});
  check_touch(0, 48,
              {"plate-cutter", 0x40, "",
               "clock_input: {at: [76, 437], size: [242, 33], echo_at: [543, 112], color: black, "
               "height: 26, cursor: black, keypad: 5, keypad_from: [233, 48], "
               "keypad_size: [336, 386]}"});
  check_touch(2, 32,
              {"cushion-machine", 0x1C0, "{type: u16, vp: 0x001A}",
               "button: {variable: v, value: 0xEE, at: [460, 5], size: [105, 54], pressed: 3}"});
}

TEST_CASE("touch functions that send nothing equal the vendor's") {
  if (!test::have_corpus()) return;
  check_touch(44, 64,
              {"heat-pump", 0x2510, "{type: i16, vp: 0x058A, decimals: 1}",
               "number_input: {variable: v, at: [577, 220], size: [126, 46], goto: 13, "
               "pressed: 132, auto_send: false, digits: 2, echo_at: [578, 130], height: 32, "
               "keypad_source: this_page, keypad: 13, keypad_from: [197, 76], "
               "keypad_size: [405, 383], keypad_at: [196, 90], limit: false, min: -30, max: 50, "
               "hold_variable: held, hold_value: 0x2C74}"});
  check_touch(42, 48,
              {"heat-pump", 0x2200, "{type: u16, vp: 0x0462}",
               "popup: {variable: v, at: [576, 367], size: [128, 46], pressed: 132, menu: 38, "
               "menu_from: [635, 17], menu_size: [164, 184], menu_at: [410, 267], "
               "auto_send: false}"});
  check_touch(101, 32,
              {"heat-pump", 0x4DA0, "{type: u16, vp: 0x2060, min: 1, max: 60}",
               "stepper: {variable: v, at: [714, 320], size: [86, 84], repeat: false, "
               "auto_send: false}"});
  check_touch(90, 32,
              {"heat-pump", 0x4930, "{type: u16, vp: 0x050C}",
               "button: {variable: v, value: 2, at: [429, 309], size: [136, 77], goto: 88, "
               "auto_send: false}"});
}

TEST_CASE("a soft key equals the vendor's") {
  if (!test::have_corpus()) return;
  check_touch(15, 64,
              {"heat-pump", 0x960, "{type: i16, vp: 0x340A}",
               "number_input: {variable: v, soft_key: 1, leftover_area: [0x64, 2, 0x47, 0, 0xA5], "
               "goto: 15, auto_send: false, digits: 4, echo_at: [567, 118], height: 36, "
               "masked: true}"});
}

}  // namespace
}  // namespace hmic
