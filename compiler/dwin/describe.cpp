#include "compiler/dwin/describe.hpp"

#include <fmt/core.h>

#include "schema/memory_use.hpp"
#include "schema/settings.hpp"

namespace hmic::dwin {
namespace {

// The field of that name, if the settings file sets it.
const Field* written_setting(const Layout& layout, std::string_view key) {
  if (!layout.settings) return nullptr;
  const Field* field = layout.settings->record.type().find(key);
  for (int part = 0; field != nullptr && part < field->count; ++part) {
    if (!layout.settings->written.at(field->offset_of(part))) return nullptr;
  }
  return field;
}

// A setting of two registers, high byte first.
std::optional<int> written_pair(const Layout& layout, std::string_view key) {
  const Field* field = written_setting(layout, key);
  if (field == nullptr) return std::nullopt;
  const Parts bytes = layout.settings->record.get(*field);
  return static_cast<int>(bytes[0] << 8U | bytes[1]);
}

std::optional<bool> written_flag(const Layout& layout, std::string_view key) {
  if (written_setting(layout, key) == nullptr) return std::nullopt;
  return layout.settings->record.flag(key);
}

// The registers decide, since they can be set directly or left as the panel has them.
std::optional<int> written_baud(const Layout& layout) {
  if (layout.panel().settings_file == SettingsFile::config_txt) {
    if (written_setting(layout, "baud_code") == nullptr) return std::nullopt;
    const std::size_t code = layout.settings->record.number("baud_code");
    if (code < config_txt::kBaudRates.size()) return config_txt::kBaudRates[code];
  }

  const std::optional<int> divisor = written_pair(layout, "baud_divisor");
  if (!divisor || *divisor == 0) return std::nullopt;
  const bool derived = layout.baud != 0 && !layout.settings->gives("baud_divisor");
  return derived ? layout.baud : layout.panel().baud_clock / *divisor;
}

firmware::Panel describe_panel(const Layout& layout) {
  firmware::Panel panel{layout.target->name, layout.size, written_baud(layout),
                        written_pair(layout, "header")};
  panel.crc = written_flag(layout, "crc");
  panel.auto_send = written_flag(layout, "auto_send");
  return panel;
}

firmware::Touch describe_touch(const layout::Widget& widget, const Layout& layout) {
  const Record& record = widget.record;
  firmware::Touch touch{{widget.name, widget.place}, record.widget()};
  if (const int variable = widget.variable_of(); variable != layout::kNone) {
    touch.variable = layout.variables[variable].name;
  }
  if (record.has("variable")) touch.vp = record.number("variable");
  if (record.has("at")) touch.area = record.area();
  if (record.has("soft_key")) touch.soft_key = record.number("soft_key");
  if (record.has("value")) touch.value = record.number("value");
  if (record.has("key") && record.number("key") != 0) touch.key = record.number("key");
  if (record.has("auto_send")) touch.auto_send = record.flag("auto_send");
  if (record.has("goto") && record.number("goto") < int{kNoPage})
    touch.next_page = record.number("goto");
  return touch;
}

firmware::Variable describe_variable(const layout::Variable& variable, const Layout& layout) {
  firmware::Variable described{{variable.name, variable.place}, variable.vp, variable.data};
  const layout::Variable& owner = layout.variables[variable.owner];
  if (&owner != &variable) described.owner = owner.name;
  if (variable.encoding) described.encoding = variable.encoding->name();
  return described;
}

// What a host that writes the field must know beyond its address.
std::string remark_on(const Field& field) {
  std::string remark;
  const auto add = [&](std::string_view text) {
    remark += fmt::format("{}{}", remark.empty() ? "" : ", ", text);
  };
  const std::string_view byte = field.offset % 2 == 0 ? "high byte" : "low byte";
  if (field.width == 1) {
    add(field.count == 1 ? std::string(byte)
                         : fmt::format("{} bytes from the {}", field.count, byte));
  }
  if (field.mask != 0) add(fmt::format("bits 0x{:02X}", field.mask));
  if (field.meaning == Meaning::size) add("holds the bottom right corner");
  if (field.unit != 1) add(fmt::format("in units of {}", field.unit));
  if (field.divisions != 1) add(fmt::format("in units of 1/{}", field.divisions));
  return remark;
}

std::vector<firmware::BlockField> describe_block(const Record& record) {
  const int block = record.number("pp");
  const auto address_of = [&](int offset) { return block + (offset - kBlockOffset) / 2; };
  std::vector<firmware::BlockField> fields;
  for (const Field& field : record.type().fields) {
    if (!field.stored || !field.has_key() || field.offset < kBlockOffset) continue;
    if (address_of(field.offset) >= block + block_words(record)) continue;
    fields.push_back({std::string(field.key), address_of(field.offset), remark_on(field)});
    if (field.meaning != Meaning::point && field.meaning != Meaning::size) continue;

    const auto add_coordinates = [&](const std::string& prefix) {
      fields.push_back({prefix + "x", address_of(field.offset_of(0)), remark_on(field)});
      fields.push_back({prefix + "y", address_of(field.offset_of(1)), remark_on(field)});
    };
    add_coordinates(fmt::format("{}_", field.key));
    if (field.key == "at") add_coordinates("");
  }
  return fields;
}

firmware::Display describe_display(const layout::Widget& widget) {
  const Record& record = widget.record;
  firmware::Display display{{widget.name, widget.place}, record.widget()};
  if (record.has("pp") && record.number("pp") != kNoBlock) {
    display.block = Interval::of(record.number("pp"), block_words(record));
    display.fields = describe_block(record);
  }
  return display;
}

firmware::Page describe_page(const layout::Page& page, const Layout& layout) {
  firmware::Page described{{page.name, page.place}, page.id};
  for (const layout::Widget& widget : page.touches) {
    described.touches.push_back(describe_touch(widget, layout));
  }
  for (const layout::Widget& widget : page.displays) {
    // A name that starts with an underscore is the compiler's own.
    if (!widget.name.empty() && !widget.name.starts_with('_'))
      described.displays.push_back(describe_display(widget));
  }
  return described;
}

void describe_file(const layout::FlashFile& file, Interface& described) {
  if (const auto* font = std::get_if<BitmapFont>(&file.content)) {
    described.fonts.push_back(
        {{file.name, file.place}, file.slot, font->cell, font->encoding.name()});
  } else if (std::holds_alternative<layout::CarriedFile>(file.content)) {
    described.carried_files.push_back({{file.name, file.place}, file.slot});
  }
}

}  // namespace

Interface describe_interface(const Layout& layout) {
  Interface described{describe_panel(layout)};
  for (const layout::Page& page : layout.pages) {
    if (!page.generated) described.pages.push_back(describe_page(page, layout));
  }
  for (const layout::Variable& variable : layout.variables) {
    // Those without a name are the compiler's own.
    if (!variable.name.empty()) described.variables.push_back(describe_variable(variable, layout));
  }
  for (const layout::IconRun& run : layout.icon_runs) {
    if (!run.generated)
      described.icons.push_back({{run.name, run.place}, run.slot, run.ids, run.file_names});
  }
  for (const layout::FlashFile& file : layout.files) describe_file(file, described);
  for (const layout::Sound& sound : layout.sounds) {
    described.sounds.push_back({{sound.name, sound.place}, sound.ids});
  }
  return described;
}

}  // namespace hmic::dwin
