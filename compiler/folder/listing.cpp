#include "compiler/folder/listing.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <system_error>

#include "schema/target.hpp"
#include "support/encoding.hpp"
#include "support/error.hpp"
#include "support/file_names.hpp"
#include "support/spelling.hpp"

namespace hmic::folder {
namespace {

namespace fs = std::filesystem;

struct Extension {
  std::string_view text;
  Role role;
};

constexpr auto kExtensions = std::to_array<Extension>({
    {".bmp", Role::page},
    {".jpg", Role::page},
    {".jpeg", Role::page},
    {".png", Role::page},
    {".ico", Role::icons},
    {".icl", Role::icons},
    {".wae", Role::data},
    {".lib", Role::database},
    {".bin", Role::data},
    {".hzk", Role::data},
    {".dzk", Role::data},
    {".wav", Role::sound},
});

constexpr auto kJunkNames =
    std::to_array<std::string_view>({"thumbs.db", "ehthumbs.db", "desktop.ini"});

bool is_unfit_for_a_name(char c) {
  return static_cast<unsigned char>(c) < ' ' ||
         std::string_view("\x7F\"*/:<>?\\|").find(c) != std::string_view::npos;
}

std::string name_between(std::string_view file_name, std::size_t extension_length, bool numbered) {
  std::string_view name = file_name.substr(0, file_name.size() - extension_length);
  const auto skip = [&](std::string_view characters) {
    name.remove_prefix(std::min(name.size(), name.find_first_not_of(characters)));
  };
  if (numbered) skip("0123456789");
  skip(" ._-");
  return std::string(name);
}

Role role_of(const FolderEntry& entry) {
  const std::string lower = to_lower(entry.file_name);
  std::error_code ignored;  // Reading the file reports it.
  if (fs::is_directory(entry.path, ignored)) return Role::folder;
  if (lower.starts_with('.') || std::ranges::count(kJunkNames, lower) > 0) return Role::junk;
  if (lower == "config.txt" || (lower.starts_with("t5") && entry.extension == ".cfg"))
    return Role::settings;
  if (is_firmware_name(lower)) return Role::firmware;

  const auto* known = std::ranges::find(kExtensions, entry.extension, &Extension::text);
  const Role role = known != kExtensions.end() ? known->role : Role::foreign;
  // A year or a date is no number that a panel has.
  const int limit = role == Role::page ? static_cast<int>(kNoPage) : 0x100;
  if (entry.number.value_or(limit) >= limit)
    return role == Role::page ? Role::unnumbered_picture : Role::unnumbered;
  const int slot = *entry.number;
  const bool is_table = slot == kTouchSlot || slot == kDisplaySlot || slot == kInitialSlot;
  return is_table && entry.extension == ".bin" ? Role::table : role;
}

}  // namespace

FolderEntry describe_entry(const fs::path& path, std::string_view file_name) {
  FolderEntry entry{path, fit_name(file_name)};
  entry.extension = to_lower(fs::path(entry.file_name).extension().string());
  entry.number = leading_number(entry.file_name);
  entry.name = name_between(entry.file_name, entry.extension.size(), entry.number.has_value());
  entry.role = role_of(entry);
  return entry;
}

std::vector<FolderEntry> list_folder(const fs::path& folder) {
  std::vector<FolderEntry> entries;
  std::error_code error;
  for (fs::directory_iterator next(folder, error); !error && next != fs::directory_iterator();
       next.increment(error)) {
    const fs::path name = next->path().filename();
    entries.push_back(describe_entry(folder == "." ? name : next->path(), name.string()));
  }
  if (error) {
    throw FileError(fmt::format("cannot read the folder '{}': {}", legible(folder.generic_string()),
                                error.message()),
                    "name the folder that is copied to the card, such as DWIN_SET");
  }
  std::ranges::sort(entries, {}, &FolderEntry::path);
  return entries;
}

bool resembles_card_name(std::string_view name) {
  std::string letters = to_upper(name);
  std::erase_if(letters, [](char c) { return c < 'A' || c > 'Z'; });
  return letters.find("DWINSET") != std::string::npos;
}

std::string fit_name(std::string_view name) {
  std::string fit = legible(name);
  std::ranges::replace_if(fit, is_unfit_for_a_name, '_');
  return fit.empty() || fit == "." || fit == ".." ? "_" : fit;
}

std::string legible(std::string_view text) {
  if (is_utf8(text)) return std::string(text);
  if (auto chinese = Encoding::of(Encoding::Family::gbk).decode(as_bytes(text))) return *chinese;
  std::string ascii(text);
  std::ranges::replace_if(
      ascii, [](char c) { return static_cast<unsigned char>(c) > 0x7F; }, '_');
  return ascii;
}

}  // namespace hmic::folder
