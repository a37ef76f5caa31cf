#include "compiler/output/receipt.hpp"

#include <algorithm>

#include "support/posix_identity.hpp"
#include "support/read_log.hpp"

namespace hmic {
namespace {

namespace fs = std::filesystem;

std::string state_of(const fs::path& folder, const std::string& name) {
  return name.ends_with('/') ? ReadLog::look(ReadLog::Aspect::listing, folder / name)
                             : file_stamp(folder / name);
}

bool is_untouched(const fs::path& folder, const std::string& name, const Receipt::Item& item) {
  return !item.state.empty() && item.state == state_of(folder, name);
}

}  // namespace

Receipt Receipt::take(const fs::path& folder, std::span<const OutputFile> files) {
  Receipt receipt;
  const auto add_folder = [&](const std::string& name) {
    if (!receipt.items.contains(name)) receipt.items[name].state = state_of(folder, name);
  };
  add_folder("./");
  for (const OutputFile& file : files) {
    receipt.note(folder, file);
    for (std::size_t end = 0; (end = file.name.find('/', end) + 1) != 0;) {
      add_folder(file.name.substr(0, end));
    }
  }
  return receipt;
}

void Receipt::note(const fs::path& folder, const OutputFile& file) {
  items[file.name] = {file.recipe, lasting_file_stamp(folder / file.name)};
}

bool Receipt::vouches_for(const fs::path& folder, const OutputFile& file) const {
  const auto item = items.find(file.name);
  return !file.recipe.empty() && item != items.end() && item->second.recipe == file.recipe &&
         is_untouched(folder, file.name, item->second);
}

bool Receipt::is_intact(const fs::path& folder) const {
  return !items.empty() && std::ranges::all_of(items, [&](const auto& item) {
    return is_untouched(folder, item.first, item.second);
  });
}

}  // namespace hmic
