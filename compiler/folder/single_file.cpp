#include "compiler/folder/single_file.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <system_error>

#include "assets/picture_reader.hpp"
#include "compiler/dwin/config_txt.hpp"
#include "compiler/dwin/record_files.hpp"
#include "compiler/dwin_os/program_file.hpp"
#include "compiler/folder/reading.hpp"
#include "support/spelling.hpp"

namespace hmic {
namespace folder {
namespace {

namespace fs = std::filesystem;

// An older git calls its copy of 13.bin "AbCdEf_13.bin". The six characters may start with
// digits, but so may a real name, and then only the folder tells.
std::string original_name(const fs::path& path) {
  constexpr std::size_t kRandom = 6;
  std::string name = path.filename().string();
  const auto is_random = [](unsigned char c) { return std::isalnum(c) != 0; };
  if (name.size() <= kRandom + 1 || name[kRandom] != '_' ||
      !std::all_of(name.begin(), name.begin() + kRandom, is_random))
    return name;
  const std::string rest = name.substr(kRandom + 1);
  std::error_code ignored;
  const bool is_temporary =
      fs::equivalent(path.parent_path(), fs::temp_directory_path(ignored), ignored);
  const bool is_copy = describe_entry(path, rest).is_loaded() &&
                       (is_temporary || !describe_entry(path, name).number);
  return is_copy ? rest : name;
}

bool is_touch_file(ByteView file, const RecordPanel& panel) {
  const dwin::DecodedRecords decoded = dwin::decode_touch_file(file, panel.touch_types);
  return !decoded.damage && decoded.end == file.size();
}

bool is_display_file(ByteView file, const RecordPanel& panel) {
  if (dwin::is_indexed_display_file(file)) return true;
  const dwin::DecodedRecords decoded =
      dwin::decode_display_file(file, panel.display_types, Layout().widgets_per_page);
  return !decoded.damage && !decoded.records.empty() &&
         !decoded.records.front().record.type().is_unknown();
}

bool is_initial_file(ByteView file, const RecordPanel& panel) {
  return file.size() == panel.initial_file_bytes;
}

bool is_settings_file(ByteView file, const RecordPanel& panel) {
  return std::ranges::count(dwin::decode_config_txt(file, panel.settings).lines,
                            dwin::ConfigLine::Effect::sets, &dwin::ConfigLine::effect) > 0;
}

bool is_library(ByteView file, const RecordPanel& panel) {
  const DecodedIco decoded = decode_ico(file, panel.ico);
  return !decoded.damage && !decoded.icons.empty();
}

bool is_picture(ByteView file, const RecordPanel&) {
  try {
    picture_size(file);
    return true;
  } catch (const InputError&) {
    return false;
  }
}

template <const std::string_view& Signature>
bool is_signed(ByteView file, const RecordPanel&) {
  return as_text(file).starts_with(Signature);
}

constexpr std::string_view kIcl = "DGUS_3";
constexpr std::string_view kT5lCfg = "T5LC1";
constexpr std::string_view kT5uid1Cfg = "T5D1";

struct Likeness {
  bool (*fits)(ByteView file, const RecordPanel& panel);
  std::string_view name;  // That such a file might have had.
};

constexpr auto kLikenesses = std::to_array<Likeness>({{is_picture, "0.bmp"},
                                                      {is_signed<kIcl>, "0.icl"},
                                                      {is_signed<kT5lCfg>, "T5LCFG.CFG"},
                                                      {is_signed<kT5uid1Cfg>, "T5UID1.CFG"},
                                                      {is_signed<dwin_os::kSignature>, "23.bin"},
                                                      {is_initial_file, "22.bin"},
                                                      {is_touch_file, "13.bin"},
                                                      {is_display_file, "14.bin"},
                                                      {is_library, "0.ico"},
                                                      {is_settings_file, "CONFIG.TXT"}});

FolderEntry by_content(const FolderEntry& entry, Reading& reading) {
  const Bytes file = reading.read(entry).value_or(Bytes());
  const Target* asked = reading.options.target;
  const Target* target =
      asked != nullptr && asked->records != nullptr ? asked : find_target("dgus1");
  for (const Likeness& likeness : kLikenesses) {
    if (likeness.fits(file, target->records())) return describe_entry(entry.path, likeness.name);
  }
  FolderEntry unknown = entry;
  unknown.role = Role::unnumbered;
  return unknown;
}

}  // namespace
}  // namespace folder

std::optional<Layout> read_single_file(const std::filesystem::path& path,
                                       const FolderOptions& options, Compilation& compilation) {
  using namespace folder;
  Reading reading(options, compilation);
  Layout& layout = reading.layout;
  layout.from_project = false;
  layout.place = reading.place(path);

  FolderEntry entry = describe_entry(path, original_name(path));
  if (!entry.is_loaded()) entry = by_content(entry, reading);
  std::vector<FolderEntry> entries = {entry};
  layout.target = detect_target(entries, reading);
  if (layout.target == nullptr) return std::nullopt;
  assign_roles(*layout.target, entries);
  read_contents(choose_contents(entries, reading), reading);
  return std::move(layout);
}

}  // namespace hmic
