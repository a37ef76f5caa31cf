#include "compiler/build/repaint.hpp"

#include <algorithm>
#include <set>

#include "compiler/dwin/page_bmp.hpp"
#include "compiler/output/output_folder.hpp"
#include "support/error.hpp"

namespace hmic {
namespace {

using Aspect = ReadLog::Aspect;

Bytes cannot_make(Workers& /*workers*/) {
  throw InputError("the output has been touched", "build the whole project");
}

// Each file of the receipt: a page of a changed picture anew, and the others as they are.
std::vector<OutputFile> plan(Receipt& receipt, const ReadLog::Facts& changed) {
  std::vector<OutputFile> files;
  std::set<std::string> converted;
  for (auto& [name, item] : receipt.items) {
    if (name.ends_with('/')) continue;
    const std::optional<std::string> source = dwin::source_of_page_bmp(item.recipe);
    if (source && changed.contains({Aspect::outline, *source})) {
      files.push_back(dwin::renew_page_bmp(name, item.recipe));
      converted.insert(*source);
    } else {
      if (item.recipe.empty()) item.recipe = "as it is";
      files.push_back({.name = name, .make = cannot_make, .recipe = item.recipe});
    }
  }
  // Only a page's recipe tells the size that its picture had.
  if (converted.size() < changed.size()) files.clear();
  return files;
}

}  // namespace

bool repaint(const std::filesystem::path& output, const ReadLog::Facts& changed, LastBuild& last,
             Workers& workers) {
  const auto is_outline = [](const auto& fact) { return fact.first.first == Aspect::outline; };
  if (!std::ranges::all_of(changed, is_outline)) return false;
  Receipt receipt = last.receipt;
  std::vector<OutputFile> files;
  try {
    files = plan(receipt, changed);
  } catch (const InputError&) {
    return false;
  }
  Diagnostics unheard;  // Whatever goes wrong, the whole build reports it with its place.
  if (files.empty() || !write_output(output, files, {.receipt = &receipt}, workers, unheard))
    return false;
  last.receipt = std::move(receipt);
  for (const auto& [subject, digest] : ReadLog::facts()) {
    if (changed.contains(subject)) last.inputs[subject] = digest;
  }
  return true;
}

}  // namespace hmic
