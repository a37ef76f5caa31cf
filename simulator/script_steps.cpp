// Each step is a function that reads its arguments and returns what it does.
#include "simulator/script_steps.hpp"

#include <algorithm>
#include <array>

#include "assets/picture_writer.hpp"
#include "compiler/source/value.hpp"
#include "simulator/variable_access.hpp"
#include "support/files.hpp"
#include "support/spelling.hpp"

namespace hmic::sim {
namespace {

namespace fs = std::filesystem;

constexpr std::int64_t kLongestWaitMs = std::int64_t{7} * 24 * 3600 * 1000;

struct Line {
  ScriptWords& words;
  const Layout& layout;
  const fs::path& folder;

  Point take_point(std::string_view x = "X", std::string_view y = "Y") const {
    return {static_cast<int>(words.take_number(x, layout.size.width - 1)),
            static_cast<int>(words.take_number(y, layout.size.height - 1))};
  }
  fs::path take_path() const {
    std::string name(words.take_rest("FILE.png"));
    std::ranges::replace(name, '\\', '/');
    return folder / name;
  }
};

// The link must see the finger down, or it takes a second touch of one spot for the first.
void touch_down(Device& device, Point at) {
  device.panel->press(at);
  device.link->read(0, 0);
}

ScriptStep tap(const Line& line) {
  return [at = line.take_point()](Device& device) {
    touch_down(device, at);
    device.panel->release();
  };
}

ScriptStep drag(const Line& line) {
  const Point from = line.take_point("X1", "Y1");
  return [from, to = line.take_point("X2", "Y2")](Device& device) {
    touch_down(device, from);
    device.panel->move(to);
    device.panel->release();
  };
}

ScriptStep press(const Line& line) {
  return [at = line.take_point()](Device& device) { touch_down(device, at); };
}

ScriptStep move(const Line& line) {
  return [to = line.take_point()](Device& device) { device.panel->move(to); };
}

ScriptStep release(const Line& /*line*/) {
  return [](Device& device) { device.panel->release(); };
}

ScriptStep wait(const Line& line) {
  return [time = line.words.take_number("MS", kLongestWaitMs)](Device& device) {
    device.panel->advance(time);
  };
}

// A variable and a value that it can hold.
class Assignment {
 public:
  explicit Assignment(const Line& line)
      : name_(line.words.take_word("VAR")),
        variable_(line.layout, name_),
        value_(line.words.take_rest("VALUE")) {
    Ram scratch;
    variable_.set(value_, scratch);
  }

  void set(Device& device) const {
    Ram ram = device.panel->state().ram;
    variable_.set(value_, ram);
    device.link->write(variable_.vp(), ram.read(variable_.vp(), 2 * words()));
  }

  void expect(Device& device) const {
    const Ram& ram = device.panel->state().ram;
    if (variable_.holds(value_, ram)) return;
    const std::string_view quote = variable_.data().type == Type::text ? "\"" : "";
    throw InputError(fmt::format("expected {0} to be {1}{2}{1}, but it is {1}{3}{1}", name_, quote,
                                 value_, actual(ram)),
                     "");
  }

 private:
  bool is_list() const { return variable_.data().type == Type::words; }

  int words() const {
    return is_list() ? 1 + static_cast<int>(std::ranges::count(value_, ','))
                     : variable_.data().words();
  }

  // A list is spelled as the expected one is.
  std::string actual(const Ram& ram) const {
    if (!is_list()) return variable_.get(ram);
    std::string list;
    for (int i = 0; i < words(); ++i) {
      const std::uint16_t word = ram.word(variable_.vp() + i);
      list += i == 0 ? "" : ", ";
      list += value_.starts_with("0x") ? fmt::format("0x{:04X}", word) : std::to_string(word);
    }
    return list;
  }

  std::string name_;
  VariableAccess variable_;
  std::string value_;
};

ScriptStep set(const Line& line) {
  return [assignment = Assignment(line)](Device& device) { assignment.set(device); };
}

ScriptStep expect_value(const Line& line) {
  return [assignment = Assignment(line)](Device& device) { assignment.expect(device); };
}

// A page's name in the source stands for each of its translations.
std::vector<int> pages_called(const std::string& name, const Layout& layout) {
  const std::optional<std::int64_t> id = parse_integer(name);
  std::vector<int> ids;
  std::vector<std::string_view> names;
  for (const layout::Page& page : layout.pages) {
    const bool is_named = !name.empty() && (page.name == name || page.source_name == name);
    if (id == page.id || is_named) ids.push_back(page.id);
    names.push_back(page.name);
  }
  if (!ids.empty()) return ids;
  const std::optional<std::string_view> near = id ? std::nullopt : nearest_spelling(name, names);
  throw InputError(
      fmt::format("there is no page '{}'", name),
      near ? fmt::format("did you mean '{}'?", *near) : "give the name or the id of a page");
}

ScriptStep expect_page(const Line& line) {
  const std::string name = line.words.take_word("NAME|ID");
  return [name, ids = pages_called(name, line.layout)](Device& device) {
    const int id = device.panel->state().page;
    if (std::ranges::find(ids, id) != ids.end()) return;
    const layout::Page* page = device.layout->find_page(id);
    const bool has_name = page != nullptr && !page->name.empty();
    throw InputError(
        fmt::format("expected page {}, but the panel shows page {}", name,
                    has_name ? fmt::format("{} (id {})", page->name, id) : std::to_string(id)),
        "");
  };
}

// Colours count as the panel has them, in 16 bits. Empty if there is no difference.
std::string difference(const Screen& screen, const Image& expected) {
  if (expected.size != screen.size) {
    return fmt::format("it is {}x{}, and the picture {}x{}", screen.size.width, screen.size.height,
                       expected.size.width, expected.size.height);
  }
  int count = 0;
  Point first = {screen.size.width, screen.size.height};
  Point last;
  for (int i = 0; i < std::ssize(screen.pixels); ++i) {
    if (screen.pixels[i] == to_rgb565(expected.pixels[i])) continue;
    const Point at = {i % screen.size.width, i / screen.size.width};
    first = {std::min(first.x, at.x), std::min(first.y, at.y)};
    last = {std::max(last.x, at.x), at.y};
    ++count;
  }
  if (count == 0) return "";
  return fmt::format("{}, from [{}, {}] to [{}, {}]", count_of(count, "pixel"), first.x, first.y,
                     last.x, last.y);
}

ScriptStep expect_picture(const Line& line) {
  return [path = line.take_path()](Device& device) {
    const Screen screen = device.panel->screen();
    std::string failure;
    try {
      const std::string found = difference(screen, *Picture::from_file(path).load());
      if (found.empty()) return;
      failure = fmt::format("the screen differs from '{}': {}", path.string(), found);
    } catch (const InputError& error) {
      failure = error.what();
    }
    const fs::path actual = fs::path(path).replace_extension(".actual.png");
    write_file(actual, encode_png(screen.image()));
    throw InputError(failure,
                     fmt::format("the screen is in '{}'; if that is right, rename it to '{}'",
                                 actual.string(), path.filename().string()));
  };
}

ScriptStep screenshot(const Line& line) {
  return [path = line.take_path()](Device& device) {
    write_file(path, encode_png(device.panel->screen().image()));
  };
}

ScriptStep send(const Line& line) {
  return [bytes = line.words.take_hex()](Device& device) { device.link->receive(bytes); };
}

std::string spell_bytes(ByteView bytes) {
  std::string text;
  for (const std::uint8_t byte : bytes)
    text += fmt::format("{}{:02X}", text.empty() ? "" : " ", byte);
  return text.empty() ? "nothing" : text;
}

ScriptStep expect_sent(const Line& line) {
  const Bytes expected = line.words.take_keyword("nothing") ? Bytes() : line.words.take_hex();
  return [expected](Device& device) {
    const Bytes sent = device.link->take_output();
    if (sent == expected) return;
    throw InputError(fmt::format("expected the panel to send {}, but it sent {}",
                                 spell_bytes(expected), spell_bytes(sent)),
                     "");
  };
}

ScriptStep expect(const Line& line) {
  const auto is_about = [&](std::string_view keyword, std::string_view usage) {
    const bool is_taken = line.words.take_keyword(keyword);
    if (is_taken) line.words.usage = usage;
    return is_taken;
  };
  if (is_about("page", "expect page NAME|ID")) return expect_page(line);
  if (is_about("picture", "expect picture FILE.png")) return expect_picture(line);
  const auto& variables = line.layout.variables;
  const bool is_free =
      std::ranges::find(variables, "sent", &layout::Variable::name) == variables.end();
  if (is_free && is_about("sent", "expect sent HEX")) return expect_sent(line);
  return expect_value(line);
}

struct StepKind {
  std::string_view usage;
  ScriptStep (*read)(const Line&);

  std::string_view name() const { return usage.substr(0, usage.find(' ')); }
};

constexpr auto kStepKinds = std::to_array<StepKind>({
    {"tap X Y", tap},
    {"drag X1 Y1 X2 Y2", drag},
    {"press X Y", press},
    {"move X Y", move},
    {"release", release},
    {"set VAR VALUE", set},
    {"wait MS", wait},
    {"expect VAR VALUE", expect},
    {"screenshot FILE.png", screenshot},
    {"send HEX", send},
});

}  // namespace

ScriptStep read_step(ScriptWords& words, const Layout& layout, const fs::path& folder) {
  const std::string name = words.take_word("the step");
  std::vector<std::string_view> names;
  for (const StepKind& kind : kStepKinds) {
    names.push_back(kind.name());
    if (kind.name() != name) continue;
    words.usage = kind.usage;
    ScriptStep step = kind.read({words, layout, folder});
    words.expect_end();
    return step;
  }
  throw InputError(fmt::format("there is no step '{}'", name), suggest(name, names));
}

}  // namespace hmic::sim
