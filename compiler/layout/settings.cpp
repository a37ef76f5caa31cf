// The keys under `panel` that go into the panel's settings file.
#include "schema/settings.hpp"

#include <algorithm>

#include "compiler/layout/lowering.hpp"
#include "compiler/layout/record_builder.hpp"
#include "compiler/source/keys.hpp"
#include "schema/cfg.hpp"
#include "support/lists.hpp"
#include "support/spelling.hpp"

namespace hmic::layout {
namespace {

// The keys directly below `prefix`, which is empty or ends with a dot.
std::vector<std::string_view> keys_below(const RecordType& type, std::string_view prefix) {
  std::vector<std::string_view> keys;
  for (const Field& field : type.fields) {
    if (!field.has_key() || !field.key.starts_with(prefix)) continue;
    const std::string_view rest = field.key.substr(prefix.size());
    const std::string_view key = rest.substr(0, rest.find('.'));
    add_once(keys, key);
  }
  return keys;
}

// Reports a key, or a group of keys, that only other targets have.
bool is_for_other_targets(const Value& entry, const std::string& key, const Layout& layout) {
  TargetSet others = 0;
  for (const Target& target : all_targets()) {
    if (target.records == nullptr) continue;
    const RecordType& type = target.records().settings;
    if (type.find(key) != nullptr || !keys_below(type, key + ".").empty()) others |= target.id;
  }
  if (others == 0) return false;
  report_unsupported(fmt::format("'{}'", key), entry.key_place(), layout.target->id, others,
                     entry.diagnostics());
  return true;
}

void give_group(const Value& group, RecordBuilder& record) {
  const std::string prefix = fmt::format("{}.", group.key());
  const Field* short_for = record.type.find(prefix + "brightness");
  if (short_for != nullptr && group.node().is_scalar()) return record.give(*short_for, group);

  const std::vector<std::string_view> known = keys_below(record.type, prefix);
  if (!group.expect_map(fmt::format("'{}: {{{}: ...}}'", group.key(), known.back()))) return;
  for (const Value& entry : group.entries()) {
    if (const Field* field = record.type.find(prefix + to_lower(entry.key()))) {
      record.give(*field, entry);
    } else if (group.key() != "unsafe" || entry.key() != "reserved") {
      if (is_for_other_targets(entry, prefix + to_lower(entry.key()), record.layout)) continue;
      report_unknown_key(entry, known, fmt::format("'{}'", group.key()));
    }
  }
}

void give_keys(const Value& panel, std::span<const std::string_view> known, RecordBuilder& record) {
  for (const Value& entry : panel.entries()) {
    const std::string unsafe = "unsafe." + to_lower(entry.key());
    if (std::ranges::count(language::kPanel.keys, entry.key(), &language::Key::name) > 0) continue;
    if (const Field* field = record.type.find(entry.key())) {
      record.give(*field, entry);
    } else if (std::ranges::count(known, entry.key()) > 0) {
      give_group(entry, record);
    } else if (record.type.find(unsafe) != nullptr) {
      entry.diagnostics()
          .report(Rule::unknown_key, entry.key_place(), "a wrong '{}' can disable the panel",
                  entry.key())
          .help("if its data sheet asks for this value, put the key under 'unsafe'");
    } else if (!is_for_other_targets(entry, std::string(entry.key()), record.layout)) {
      report_unknown_key(entry, known, "'panel'");
    }
  }
}

// `written` is empty for a file without registers.
void omit_registers(const Value& omit, const Layout& layout, std::vector<bool>& written) {
  for (const Value& item : omit.items()) {
    const std::optional<int> offset = config_txt::register_offset(item.node().text());
    if (offset && written.empty()) {
      report_unsupported("registers to omit", item.place(), layout.target->id, kFirstGeneration,
                         item.diagnostics());
    } else if (offset) {
      written[*offset] = false;
    } else if (!table_slot(item.node().text())) {
      item.reject("a register from R0 to RF, 13.bin, 14.bin or 22.bin")
          .help("list them as in [R3, RA]");
    }
  }
}

// The password becomes part of a line of the settings file.
void check_password(const PlacedRecord& settings, Diagnostics& out) {
  if (!settings.gives("unsafe.sd_lock")) return;
  const Bytes password = settings.record.text("unsafe.sd_lock");
  const auto is_plain = [](std::uint8_t c) {
    return (c >= '0' && c <= '9') || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
  };
  if (password.size() == config_txt::kPasswordBytes && std::ranges::all_of(password, is_plain))
    return;
  out.report(Rule::bad_value, settings.place_of("unsafe.sd_lock"),
             "the password must be eight letters or digits")
      .help("choose one such as \"ABCD1234\", and keep it safe");
}

// Pages are turned as the settings file says, so without one they would not fit the glass.
void report_unturned_pages(const PlacedRecord& settings, Diagnostics& out) {
  out.report(Rule::image_size, settings.place_of("rotation"),
             "with 'settings: none', the pages are not turned for this rotation")
      .help("remove 'settings: none'; to keep the panel's settings, leave the CFG off the card");
}

// `widgets_per_page` also shapes 14.bin, so it serves a purpose either way.
void report_unwritten_keys(const PlacedRecord& settings, const std::vector<bool>& written,
                           Diagnostics& out) {
  for (const PlacedRecord::Given& given : settings.given) {
    const bool is_baud = given.field->key == "baud";
    const Field* code = settings.record.type().find("baud_code");
    const Field& stored = is_baud && code != nullptr ? *code : *given.field;
    bool is_written = false;
    for (int part = 0; part < stored.count; ++part)
      is_written = is_written || written[stored.offset_of(part)];
    if (is_baud && settings.gives("baud_code")) is_written = false;
    if (is_written || stored.key == "widgets_per_page") continue;
    out.report(Rule::unused, given.place, "'{}' does not reach the panel", given.field->key)
        .help("remove it, or what overrides it: 'settings: none', 'omit'{}",
              is_baud ? " or 'baud_code'" : "");
  }
}

void read_flash_option(const Value& value, Layout& layout) {
  std::vector<std::string_view> names;
  for (const FlashOption& option : layout.panel().flash_options) names.push_back(option.name);
  if (const std::optional<std::string_view> name = value.word(names)) {
    layout.flash = &*std::ranges::find(layout.panel().flash_options, *name, &FlashOption::name);
  }
}

// Some panels take only the rates that have a code.
void check_standard_baud(const Value& panel, RecordBuilder& record) {
  const std::optional<Value> baud = panel.find("baud");
  if (!baud || record.type.find("baud_divisor") != nullptr) return;
  const int rate = record.number("baud");
  if (rate == 0 || std::ranges::count(config_txt::kBaudRates, rate) > 0) return;
  const int nearest = std::ranges::min(config_txt::kBaudRates, {},
                                       [&](int standard) { return std::abs(standard - rate); });
  baud->diagnostics()
      .report(Rule::unsupported, baud->place(), "{} has only the standard baud rates",
              record.layout.target->name)
      .help("use {}, or build for {}", nearest, join_words(names_of(kDgus1 | kDgus2)));
  record.fail();
}

// The settings that say where other parts of the project are.
void follow_layout(const Layout& layout, RecordBuilder& record) {
  const auto follow = [&](std::string_view key, int stored) {
    const Field* field = record.type.find(key);
    if (field != nullptr && !record.is_given(*field))
      record.settle(*field, {static_cast<std::uint32_t>(stored)});
  };
  if (layout.page_slot) follow("page_slot", *layout.page_slot);
  if (layout.sound_slot) follow("sound_slot", *layout.sound_slot);
  if (layout.panel().sound_files == SoundFiles::wae)
    follow("speaker", layout.sounds.empty() ? 0 : 1);
  follow("start_id", layout.start_page);
  const Field* guard = record.type.find("apply_start");
  const bool is_asked_for =
      layout.start_page != 0 || layout.start_place.file != nullptr || record.gives("start_id");
  if (guard != nullptr && is_asked_for)
    follow(guard->key, static_cast<int>(guard->choices.back().stored));
}

void start_program(const Layout& layout, Settings& settings) {
  const FlashFile* file = layout.find_file(layout.panel().program_slot.value_or(kNone));
  if (file == nullptr || !std::holds_alternative<Program>(file->content)) return;
  if (settings.gives("run_program") || settings.gives("program_enabled")) return;
  const Field& run = settings.record.type()["run_program"];
  settings.record.set(run, Parts{run.choice_named("true")->stored});
  settings.written[run.offset_of(0)] = true;
}

// A block that the panel ignores holds only what is spelt out.
void clear_ignored_blocks(PlacedRecord& settings) {
  const RecordType& type = settings.record.type();
  for (const Field& field : type.fields) {
    const cfg::Switch* guard = cfg::guard_of(field, type);
    if (guard != nullptr && !guard->is_on(settings.record) && !settings.gives(field.key))
      settings.record.set(field, Parts(field.count));
  }
}

std::vector<bool> written_registers(const PlacedRecord& settings, std::span<const int> reserved) {
  std::vector<bool> written = config_txt::written_by_default(settings.record);
  for (const PlacedRecord::Given& given : settings.given) {
    for (int part = 0; given.field->stored && part < given.field->count; ++part) {
      written[given.field->offset_of(part)] = true;
    }
  }
  for (const int offset : reserved) written[offset] = true;
  return written;
}

int widgets_per_page(RecordBuilder& record) {
  const Field& field = record.type["widgets_per_page"];
  if (!field.stored) return record.layout.panel().widgets_per_page;
  return record.number(field.key) == 0 ? 64 : 128;
}

}  // namespace

void build_settings(Lowering& lowering) {
  Layout& layout = lowering.layout;
  const Value& panel = *lowering.project.panel;
  const RecordType& type = layout.panel().settings;
  std::vector<std::string_view> known = key_names(language::kPanel);
  for (const std::string_view key : keys_below(type, "")) known.push_back(key);

  RecordBuilder record(type, panel, known, lowering);
  const bool is_cfg = layout.panel().settings_file == SettingsFile::cfg;
  give_keys(panel, known, record);
  check_standard_baud(panel, record);
  follow_layout(layout, record);
  std::optional<PlacedRecord> placed = record.build();
  // Registers that are set directly stand for no rate that was asked for.
  const bool raw_baud =
      !panel.find("baud") && (panel.find("baud_code") || panel.find("baud_divisor"));
  layout.baud = raw_baud ? 0 : record.number("baud");
  layout.widgets_per_page = widgets_per_page(record);
  if (const std::optional<Value> flash = panel.find("flash")) read_flash_option(*flash, layout);

  const std::optional<Value> file = panel.find("settings");
  const std::string_view none = "none";
  const bool has_no_file = file && file->word({&none, 1});
  if (!placed) return;
  check_password(*placed, lowering.out);
  clear_ignored_blocks(*placed);
  const std::optional<Value> unsafe = panel.find("unsafe");
  const std::optional<Value> reserved = unsafe ? unsafe->find("reserved") : std::nullopt;
  const std::vector<int> offsets =
      reserved ? set_reserved_bytes(*reserved, placed->record) : std::vector<int>();

  Settings settings{std::move(*placed)};
  if (!is_cfg) settings.written = written_registers(settings, offsets);
  start_program(layout, settings);
  if (const std::optional<Value> omit = panel.find("omit"))
    omit_registers(*omit, layout, settings.written);
  if (is_cfg) settings.set_cfg_length(record.number("settings_bytes"));
  if (has_no_file && layout.panel().turns_pages && settings.record.number("rotation") % 2 != 0)
    return report_unturned_pages(settings, lowering.out);
  if (has_no_file) settings.written.assign(settings.written.size(), false);
  report_unwritten_keys(settings, settings.written, lowering.out);
  if (!has_no_file) layout.settings = std::move(settings);
}

}  // namespace hmic::layout
