#include "compiler/build/repaint.hpp"

#include <algorithm>
#include <set>

#include "compiler/dwin/page_bmp.hpp"
#include "compiler/output/output_folder.hpp"
#include "compiler/output/staging.hpp"
#include "support/error.hpp"
#include "support/files.hpp"

namespace hmic {
namespace {

namespace fs = std::filesystem;
using Aspect = ReadLog::Aspect;

Bytes cannot_make(Workers& /*workers*/) {
  throw InputError("the output has been touched", "build the whole project");
}

// The pages of the changed pictures; none unless each picture has one.
std::vector<OutputFile> renewed_pages(const Receipt& receipt, const ReadLog::Facts& changed) {
  std::vector<OutputFile> pages;
  std::set<std::string> converted;
  for (const auto& [name, item] : receipt.items) {
    const std::optional<std::string> source = dwin::source_of_page_bmp(item.recipe);
    if (!source || !changed.contains({Aspect::outline, *source})) continue;
    pages.push_back(dwin::renew_page_bmp(name, item.recipe));
    converted.insert(*source);
  }
  // Only a page's recipe tells the size that its picture had.
  if (converted.size() < changed.size()) pages.clear();
  return pages;
}

bool write_one(const fs::path& output, const OutputFile& page, Receipt& receipt, Workers& workers) {
  const Bytes bytes = page.make(workers);
  const FolderLock lock(output);
  if (!receipt.is_intact(output)) return false;
  if (!file_holds(output / page.name, bytes)) replace_alone(output, page.name, bytes);
  receipt.note(output, page);
  return true;
}

bool write_several(const fs::path& output, std::vector<OutputFile> files, Receipt& receipt,
                   Workers& workers) {
  std::set<std::string> renewed;
  for (const OutputFile& page : files) renewed.insert(page.name);
  for (auto& [name, item] : receipt.items) {
    if (name.ends_with('/') || renewed.contains(name)) continue;
    if (item.recipe.empty()) item.recipe = "as it is";
    files.push_back({.name = name, .make = cannot_make, .recipe = item.recipe});
  }
  Diagnostics unheard;
  return write_output(output, files, {.receipt = &receipt}, workers, unheard);
}

// Whatever goes wrong, the whole build reports it with its place.
bool write_pages(const fs::path& output, const ReadLog::Facts& changed, Receipt& receipt,
                 Workers& workers) {
  try {
    std::vector<OutputFile> pages = renewed_pages(receipt, changed);
    if (pages.size() == 1) return write_one(output, pages.front(), receipt, workers);
    return !pages.empty() && write_several(output, std::move(pages), receipt, workers);
  } catch (const InputError&) {
    return false;
  } catch (const fs::filesystem_error&) {
    return false;
  }
}

}  // namespace

bool repaint(const fs::path& output, const ReadLog::Facts& changed, LastBuild& last,
             Workers& workers) {
  const auto is_outline = [](const auto& fact) { return fact.first.first == Aspect::outline; };
  if (!std::ranges::all_of(changed, is_outline)) return false;
  Receipt receipt = last.receipt;
  if (!write_pages(output, changed, receipt, workers)) return false;
  last.receipt = std::move(receipt);
  for (const auto& [subject, digest] : ReadLog::facts()) {
    if (changed.contains(subject)) last.inputs[subject] = digest;
  }
  return true;
}

}  // namespace hmic
