// The frames are those of the DGUS guide v4.0 and of the T5L and T5UID1 guides.
#include <doctest/doctest.h>

#include <random>

#include "compiler/build/build.hpp"
#include "simulator/device.hpp"
#include "simulator/frames.hpp"
#include "simulator/host_link.hpp"
#include "tests/unit/helpers.hpp"

namespace hmic::sim {
namespace {

using test::from_hex;
using test::to_hex;

constexpr std::string_view kProject = R"(
variables:
  setpoint: {type: i16, decimals: 1, min: -5, max: 90, vp: 0x1000}
  mode: {type: u16, vp: 0x1001}
  hours: {type: u32, vp: 0x1002}
  label: {type: text, length: 4, vp: 0x2000}
  title: {type: text, length: 4, vp: 0x2100}
  after_title: {type: u16, vp: 0x2102}
  password: {type: text, length: 8, vp: 0x6000}
pages:
  home:
    id: 0
    widgets:
      - button: {at: [0, 0], size: [50, 50], goto: second}
      - button: {at: [100, 0], size: [50, 50], variable: mode, value: 7}
      - button: {soft_key: 0xF1, goto: second}
      - number: {variable: setpoint, at: [0, 100], name: reading, pp: 0x5000}
      - text: {variable: label, at: [0, 150]}
  second: {id: 2}
)";

// A panel, and the host's end of its line.
class Rig {
 public:
  explicit Rig(std::string_view panel, bool acknowledge = true) {
    const std::string head = "hmic: 1\npanel: {size: [480, 272], target: " + std::string(panel);
    options_.input.path = folder_.write("hmic.yaml", head + "}" + std::string(kProject));
    options_.link.acknowledge = acknowledge;
    load();
  }

  void use_built_folder() {
    Compilation compilation;
    REQUIRE(build_project({.project = {.path = options_.input.path}}, compilation).succeeded);
    options_.input.path = folder_.path() / "out/DWIN_SET";
    load();
  }

  Panel& panel() const { return *device_->panel; }
  PanelState& state() const { return panel().state(); }
  HostLink& link() const { return *device_->link; }

  void exchange(std::string_view sent, std::string_view answer = "",
                std::string_view mistakes = "") {
    INFO(std::string(sent));
    link().receive(from_hex(sent));
    CHECK(to_hex(link().take_output()) == to_hex(from_hex(answer)));
    std::string names;
    told.clear();
    for (const LogEntry& entry : link().take_log()) {
      names += entry.name;
      told += (told.empty() ? "" : " | ") + entry.text;
    }
    CHECK(names == std::string(mistakes));
  }

  void tap(Point at) const {
    panel().press(at);
    panel().release();
  }

  std::string told;

 private:
  void load() {
    device_.emplace(load_device(options_).device);
    REQUIRE(device_->link != nullptr);
  }

  test::TemporaryFolder folder_;
  DeviceOptions options_;
  std::optional<Device> device_;
};

using Points = std::vector<std::uint16_t>;
constexpr std::string_view kOk = "5A A5 03 82 4F 4B";

TEST_CASE("the guide's frames for RAM and curves") {
  Rig rig("dgus1");
  rig.exchange("5A A5 07 82 10 00 00 64 00 32");
  CHECK(rig.told == "write setpoint = 10.0, mode = 50");
  rig.exchange("5A 5A A5 04 83 10 00 02", "5A A5 08 83 10 00 02 00 64 00 32");
  rig.exchange("5A A5 0A 84 21 0001 0003 0002 0004");
  CHECK(rig.state().curves[0] == Points{1, 2});
  CHECK(rig.state().curves[5] == Points{3, 4});
  rig.exchange("5A A5 03 80 EB 56");
  CHECK(rig.state().curves[0].empty());
  CHECK(rig.state().curves[5].size() == 2);
}

TEST_CASE("the guide's frames for registers") {
  Rig rig("dgus1");
  rig.exchange("5A A5 0A 80 1F 5A 13 11 08 00 18 56 00");
  rig.exchange("5A A5 03 81 20 07", "5A A5 0A 81 20 07 13 11 08 05 18 56 00");  // A Friday.
  rig.exchange("5A A5 03 81 24 03", "5A A5 06 81 24 03 18 56 00");
  rig.exchange("5A A5 0C 80 40 5A A0 50 00 00 00 10 10 10 00");
  CHECK(rig.told.ends_with("load 4096 words at 0x1010"));
  rig.exchange("5A A5 03 81 40 01", "5A A5 04 81 40 01 00");
  rig.exchange("5A A5 07 80 50 5A 06 04 5A 40");
  rig.exchange("5A A5 05 80 50 5A 06 00");
  rig.exchange("5A A5 04 80 53 5A 60");
  rig.exchange("5A A5 03 81 54 01", "5A A5 04 81 54 01 60");
  rig.exchange("5A A5 03 80 4F F1");
  rig.exchange("5A A5 03 81 03 02", "5A A5 05 81 03 02 00 02");
}

TEST_CASE("the guide's frames with other headers") {
  Rig rig("dgus1, header: [0xA5, 0x5A]");
  rig.exchange("A5 5A 0B 82 60 00 31 32 33 34 35 36 37 38");
  CHECK(rig.told == "write password = \"12345678\"");
  rig.exchange("A5 5A 0A 80 1F 5A 12 10 25 04 12 00 01");
  CHECK(rig.told.ends_with("2012-10-25 12:00:01"));
  rig.exchange("A5 5A 05 82 10 01 12 34");
  rig.exchange("A5 5A 0C 80 40 5A 50 40 00 00 00 10 00 02 00");
  rig.exchange("A5 5A 0C 80 40 5A A0 40 00 00 01 30 00 00 01");
  rig.exchange("A5 5A 04 83 30 00 01", "A5 5A 06 83 30 00 01 12 34");
  rig.exchange("5A A5 04 83 30 00 01");

  Rig("dgus1, header: [0xAA, 0xBB]")
      .exchange("AA BB 03 81 00 10",
                "AA BB 13 81 00 10  70 40 00 0000 00 00 0000 0000 FF 00000000");
}

TEST_CASE("registers follow the time and the finger") {
  Rig rig("dgus1, baud: 115200");
  rig.exchange("5A A5 03 81 11 01", "5A A5 04 81 11 01 07");
  rig.exchange("5A A5 05 80 4A 01 00 05");
  rig.panel().advance(40);
  rig.exchange("5A A5 03 81 4A 03", "5A A5 06 81 4A 03 00 F6 00");
  rig.panel().advance(3'672'000);
  rig.exchange("5A A5 03 81 0C 04", "5A A5 07 81 0C 04 00 01 01 12");
  rig.tap({110, 20});
  rig.exchange("", "5A A5 06 83 10 01 01 00 07");
  CHECK(rig.told == "report mode = 7");
  rig.exchange("5A A5 03 81 05 06", "5A A5 09 81 05 06 5A 02 00 6E 00 14");
  rig.exchange("5A A5 03 80 0B 00");
  rig.tap({110, 20});
  rig.exchange("5A A5 04 80 03 00 02");
  CHECK(rig.state().page == 2);
  rig.exchange("5A A5 04 80 EE 5A A5");
  CHECK(rig.state().page == 0);
  CHECK(rig.state().ram.word(0x1001) == 0);
  rig.exchange("5A A5 03 81 0B 05", "5A A5 08 81 0B 05 FF 00 00 00 00");
}

TEST_CASE("the frames of DGUS II") {
  for (const char* target : {"t5l", "t5uid1"}) {
    Rig rig(target);
    rig.exchange("5A A5 07 82 00 84 5A 01 00 02", kOk);
    CHECK(rig.told == "write page_switch = 5A 01 00 02: show page second | OK");
    rig.exchange("5A A5 04 83 00 14 01", "5A A5 06 83 00 14 01 00 02");
    rig.exchange("5A A5 07 82 00 84 5A 01 00 09", kOk, "no-such-page");
    rig.exchange("5A A5 05 82 00 82 64 20", kOk);
    rig.exchange("5A A5 04 82 00 82 0A", kOk);
    rig.exchange("5A A5 04 83 00 82 01", "5A A5 06 83 00 82 01 0A 20");
    rig.exchange("5A A5 0B 82 00 9C 5A A5 18 02 1D 17 3B 01", kOk);
    rig.exchange("5A A5 04 83 00 10 04", "5A A5 0C 83 00 10 04 18 02 1D 04 17 3B 01 00");
    rig.exchange("5A A5 0B 82 00 9C 5A A5 17 02 1D 17 3B 01", kOk, "out-of-range");
    rig.exchange("5A A5 11 82 03 10 5A A5 02 00 00 02 0001 0002 07 01 0009", kOk);
    CHECK(rig.state().curves[0] == Points{1, 2});
    CHECK(rig.state().curves[7] == Points{9});
    rig.exchange("5A A5 05 82 03 01 00 00", kOk);
    CHECK(rig.state().curves[0].empty());
    rig.exchange("5A A5 07 82 00 04 55 AA 5A A5", kOk);
    CHECK(rig.state().page == 0);

    const std::string tap = "5A A5 0B 82 00 D4 5A A5 00 04 00 6E 00 14";
    rig.exchange("5A A5 0B 82 00 B0 5A A5 00 00 00 05 00 00", kOk);
    rig.exchange(tap, kOk);
    rig.exchange("5A A5 0B 82 00 B0 5A A5 00 00 00 05 00 01", kOk);
    rig.exchange(tap, std::string(kOk) + "5A A5 06 83 10 01 01 00 07");
    rig.exchange("5A A5 04 83 00 16 03", "5A A5 0A 83 00 16 03 5A 02 00 6E 00 14");
    rig.exchange("5A A5 07 82 00 80 5A 00 00 00", kOk);
    rig.exchange(tap, kOk);
  }
  Rig("t5l", /*acknowledge=*/false).exchange("5A A5 05 82 10 01 00 01");
  Rig("t5uid1").exchange("5A A5 04 84 01 00 01", "", "unknown-command");
}

TEST_CASE("frames with a CRC") {
  Rig rig("t5l, crc: true");
  rig.link().receive(from_hex("5A A5 06 83 00 10 04 25 A3"));
  CHECK(to_hex(rig.link().take_output()).starts_with(to_hex(from_hex("5A A5 0E 83 00 10 04"))));
  rig.exchange("5A A5 06 83 00 10 04 A3 25", "", "bad-crc");
  const std::string write =
      to_hex(FrameFormat{.crc = true}.encode(Command::write_ram, from_hex("1001 0001")));
  rig.exchange(write, "5A A5 05 82 4F 4B A5 EF");
  // The first frame has lost its end, and swallows the start of the second.
  rig.exchange("5A A5 07 82 10" + write, "5A A5 05 82 4F 4B A5 EF", "bad-crc");
}

TEST_CASE("bad frames are named, and the next is taken") {
  Rig rig("dgus1");
  const std::string read = "5A A5 04 83 10 01 01";
  const std::string answer = "5A A5 06 83 10 01 01 00 00";
  rig.exchange("00 FF 5A 13" + read, answer);
  rig.exchange("5A A5" + read, answer, "unknown-command");
  rig.exchange("5A A5 00" + read, answer, "malformed-frame");
  rig.exchange("5A A5 03 82 10 00" + read, answer, "malformed-frame");
  rig.exchange("5A A5 04 83 10 00 7E", "", "malformed-frame");
  rig.exchange("5A A5 03 81 FF 02", "", "malformed-frame");
  rig.exchange("5A A5 F0 82 10" + read);
  rig.link().fall_silent();
  rig.exchange("", answer, "malformed-frame");
  rig.exchange("5A");
  rig.exchange("A5 04 83 10");
  rig.exchange("01 01", answer);
}

TEST_CASE("mistaken writes are named, and sound ones are not") {
  Rig rig("dgus1");
  rig.exchange("5A A5 0B 82 10 00 0384 0001 0000 0001");
  rig.exchange("5A A5 05 82 10 00 0385", "", "out-of-range");
  CHECK(rig.told.ends_with("'setpoint' is set to 90.1, but its max is 90.0"));
  rig.exchange("5A A5 05 82 10 00 FFCE");
  rig.exchange("5A A5 05 82 10 00 FFCD", "", "out-of-range");
  rig.exchange("5A A5 09 82 10 02 0000 0000 0000", "", "write-past-end");
  rig.exchange("5A A5 07 82 10 01 0000 0001", "", "write-past-end");
  rig.exchange("5A A5 09 82 20 00 41424344 FFFF");
  CHECK(rig.told == "write label = \"ABCD\"");
  rig.exchange("5A A5 09 82 20 00 41424344 4546", "", "write-past-end");
  rig.exchange("5A A5 09 82 21 00 41424344 0005");
  rig.exchange("5A A5 09 82 21 00 41424344 4546", "", "write-past-end");
  rig.exchange("5A A5 05 82 50 03 F800");
  CHECK(rig.told == "write reading.color = F8 00");
  rig.exchange("5A A5 05 82 30 00 0001", "", "unused-address");
  rig.exchange("5A A5 05 82 50 00 3000");  // Points the number there.
  rig.exchange("5A A5 05 82 30 00 0001");
  rig.exchange("5A A5 04 80 03 00 01", "", "no-such-page");
  rig.exchange("5A A5 03 80 01 64", "", "out-of-range");
}

TEST_CASE("in a built folder, the records say which words are used") {
  Rig rig("dgus1");
  rig.use_built_folder();
  rig.exchange("5A A5 07 82 10 00 0385 0001");
  CHECK(rig.told == "write 0x1000 = 901,1");
  rig.exchange("5A A5 09 82 20 00 41424344 FFFF");
  rig.exchange("5A A5 07 82 10 01 0001 0001", "", "write-past-end");
  rig.exchange("5A A5 05 82 10 02 0001", "", "unused-address");
}

TEST_CASE("any frames leave the link answering") {
  for (const char* target : {"dgus1", "t5l"}) {
    Rig rig(target);
    std::mt19937 random(static_cast<unsigned>(kProject.size()));
    const Bytes telling = from_hex("00 00 00 01 03 10 50 5A 5A A5 FF");
    for (int i = 0; i < 3000; ++i) {
      Bytes data(random() % (i % 8 == 0 ? 255 : 12));
      for (std::uint8_t& byte : data)
        byte = random() % 3 == 0 ? random() % 256 : telling[random() % telling.size()];
      rig.link().receive(FrameFormat().encode(static_cast<Command>(0x80 + random() % 6), data));
    }
    rig.link().fall_silent();
    rig.link().write(0x1001, from_hex("1234"));
    rig.link().take_output();
    rig.link().take_log();
    rig.exchange("5A A5 04 83 10 01 01", "5A A5 06 83 10 01 01 12 34");
  }
}

}  // namespace
}  // namespace hmic::sim
