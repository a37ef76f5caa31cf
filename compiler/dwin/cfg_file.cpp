#include "compiler/dwin/cfg_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "compiler/dwin/config_txt.hpp"

namespace hmic::dwin {
namespace {

// Within the timing block.
constexpr int kWidthOffset = 4;
constexpr int kHeightOffset = 9;

void switch_off(const cfg::Switch& entry, Record& record) {
  Bytes bytes(record.bytes().begin(), record.bytes().end());
  std::fill_n(bytes.begin() + entry.block.first, entry.block.size(), 0);
  record = Record(record.type(), bytes);
  const Field& field = record.type()[entry.key];
  record.set(field, {field.fallback});
}

std::optional<Damage> find_damage(ByteView file, const cfg::Format& format) {
  if (!as_text(file).starts_with(format.magic))
    return Damage{0, fmt::format("a {} starts with \"{}\"", format.kind.title, format.magic)};
  if (std::ssize(file) < format.shortest)
    return Damage{file.size(), fmt::format("the file ends before byte {}", format.shortest)};
  return std::nullopt;
}

}  // namespace

Bytes encode_cfg(const layout::Settings& settings) {
  Bytes file(settings.record.bytes().begin(), settings.record.bytes().end());
  file.resize(settings.cfg_length());
  return file;
}

DecodedCfg decode_cfg(ByteView file, const RecordType& type) {
  DecodedCfg decoded{{{Record(type)}}};
  decoded.damage = find_damage(file, *cfg::find_format(type));
  if (decoded.damage) return decoded;

  layout::Settings& settings = decoded.settings;
  Bytes bytes(file.begin(), file.end());
  bytes.resize(std::max<std::size_t>(bytes.size(), cfg::kRecordBytes));
  settings.record = Record(type, bytes);
  for (const cfg::Switch* entry : cfg::switches_of(type)) {
    if (entry->risk != cfg::Risk::destroys || !entry->is_on(settings.record)) continue;
    switch_off(*entry, settings.record);
    decoded.destructive.push_back(entry);
    settings.left_out.push_back(fmt::format("{}: it {}", entry->key, entry->effect));
  }
  const auto extra = std::find_if(bytes.begin() + cfg::kRecordBytes, bytes.end(), std::identity{});
  if (extra != bytes.end()) {
    decoded.unexplained = extra - bytes.begin();
    settings.left_out.push_back(fmt::format("bytes from offset 0x{:X}", *decoded.unexplained));
  }
  settings.set_cfg_length(file.size());
  return decoded;
}

const Target* target_of_cfg(ByteView file) {
  for (const Target& target : all_targets()) {
    if (target.records == nullptr) continue;
    const cfg::Format* format = cfg::find_format(target.records().settings);
    if (format != nullptr && as_text(file).starts_with(format->magic)) return &target;
  }
  return nullptr;
}

std::optional<Size> cfg_screen_size(const Record& settings) {
  if (!settings.has("unsafe.timing") || !settings.flag("unsafe.apply_timing")) return std::nullopt;
  const int block = settings.type()["unsafe.timing"].offset;
  const Size size = {static_cast<int>(read_be(settings.bytes(), block + kWidthOffset, 2)),
                     static_cast<int>(read_be(settings.bytes(), block + kHeightOffset, 2))};
  return size.width > 0 && size.height > 0 ? std::optional(size) : std::nullopt;
}

std::vector<std::string> explain_cfg(const layout::Settings& settings, const RecordPanel& panel) {
  const Record& record = settings.record;
  if (cfg::find_format(record.type()) == nullptr) return {};
  std::vector<std::string> sentences = {
      fmt::format("This is a {} of {} bytes.", record.type().kind->title, settings.cfg_length()),
      fmt::format("It sets {} baud {} CRC, and a rotation of {} degrees.",
                  baud_of(settings, panel.baud_clock), record.flag("crc") ? "with" : "without",
                  record.choice("rotation"))};
  if (record.has("page_slot"))
    sentences.push_back(fmt::format("It takes pages from slot {}.", record.number("page_slot")));
  for (const cfg::Switch* entry : cfg::switches_of(record.type())) {
    const ByteView block = record.bytes().subspan(entry->block.first, entry->block.size());
    if (entry->is_on(record)) {
      sentences.push_back(
          fmt::format("It {}{}.", entry->effect,
                      entry->risk == cfg::Risk::none ? "" : ", which can disable another model"));
    } else if (std::ranges::any_of(block, std::identity{})) {
      sentences.push_back(fmt::format("The panel ignores the block that {}.", entry->effect));
    }
  }
  if (const std::optional<Size> size = cfg_screen_size(record))
    sentences.push_back(fmt::format("Its timing is for {}x{} pixels.", size->width, size->height));
  return sentences;
}

}  // namespace hmic::dwin
