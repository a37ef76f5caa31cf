#include "compiler/build/card.hpp"

#include <algorithm>
#include <mutex>
#include <set>
#include <system_error>

#include "compiler/card/image_writer.hpp"
#include "compiler/checks/named_checks.hpp"
#include "compiler/driver/passes.hpp"
#include "compiler/dwin/card.hpp"
#include "compiler/folder/listing.hpp"
#include "compiler/output/output_folder.hpp"
#include "support/files.hpp"
#include "support/spelling.hpp"

namespace hmic {
namespace {

namespace fs = std::filesystem;

// A device's name with a slip in it would become a file there.
bool is_among_devices(const fs::path& real) {
  const std::string name = real.generic_string();
  return name.starts_with("/dev/") && !name.starts_with("/dev/shm/");
}

bool may_replace(const fs::path& file) {
  const card::ReadAt read = [&](std::uint64_t offset, std::size_t length) {
    return read_file_part(file, offset, length);
  };
  return read(0, 1).empty() || card::is_own_image(read);
}

void check_destination(const fs::path& image) {
  const fs::file_status status = status_of(image);
  if (fs::is_other(status) || is_among_devices(real_path_of(image))) {
    throw FileError(
        fmt::format("'{}' is a {}, and hmic writes only files", image.generic_string(),
                    fs::is_fifo(status) ? "pipe" : "device"),
        "give '-o' a name such as card.img, and write that to the card with an imaging tool");
  }
  if (fs::is_directory(status)) {
    throw FileError(fmt::format("'{}' is a folder", image.generic_string()),
                    "give '-o' the name of a file, such as card.img");
  }
  if (fs::exists(status) && !may_replace(image)) {
    throw FileError(
        fmt::format("'{}' is in the way, and is no image that hmic made", image.generic_string()),
        "remove it, or give '-o' another name");
  }
}

void report_no_card(const Place& place, const Target& target, Diagnostics& out) {
  out.report(Rule::unsupported, place, "'card' is for panels that load a DWIN_SET, and {} does not",
             target.name)
      .help("use 'hmic build', and load its files as the target's page in the manual says");
}

std::vector<card::File> files_of_project(const CardOptions& options, Compilation& compilation) {
  Diagnostics& out = compilation.diagnostics;
  std::optional<Source> source = read_source(options.input, compilation);
  if (!source) return {};
  Product product = run_back_end(*source, compilation);
  if (product.card_folder.empty()) {
    report_no_card(source->project.panel->key_place(), *source->project.target, out);
    return {};
  }
  // They stay off the card, but a project whose header cannot be written is not fit to ship.
  add_interface_files(product.interface, product.files, out);
  if (options.locked) source->lock.report_changes(out);
  std::vector<card::File> files;
  std::mutex mutex;
  make_files(product.files, compilation.workers, out, [&](const OutputFile& file, ByteView bytes) {
    const fs::path path = file.name;
    const std::scoped_lock lock(mutex);
    if (path.parent_path() == product.card_folder)
      files.push_back({path.filename().string(), {bytes.begin(), bytes.end()}});
  });
  // No card may hold a number that the lock has not kept.
  if (!out.has_errors()) source->lock.save();
  return files;
}

// They go as they are, but for what an operating system has left among them. Of the checks, only
// that for harm runs: vendors ship folders that fail the others, and a folder has no 'allow'.
std::vector<card::File> files_of_folder(const InputOptions& input, const fs::path& image,
                                        Compilation& compilation) {
  Diagnostics& out = compilation.diagnostics;
  const std::optional<Layout> layout = read_folder(input.path, input.for_folder(), compilation);
  if (!layout) return {};
  checks::check_dangerous_file(*layout, out);
  if (dwin::card_folder(layout->panel()).empty())
    report_no_card(layout->place, *layout->target, out);
  std::vector<card::File> files;
  std::set<std::string> names;
  for (const folder::FolderEntry& entry : folder::list_folder(layout->place.file->path)) {
    if (entry.role == folder::Role::junk || entry.role == folder::Role::folder) continue;
    if (std::error_code ignored; fs::equivalent(entry.path, image, ignored)) continue;
    if (!names.insert(to_lower(entry.file_name)).second) {
      out.report(Rule::write_failed, layout->place, "two files would be called '{}' on the card",
                 entry.file_name)
          .help("remove one; letter case makes no difference there");
    }
    files.push_back({entry.file_name, read_file(entry.path)});
  }
  return files;
}

}  // namespace

std::optional<std::string> build_card(const CardOptions& options, Compilation& compilation) {
  const fs::path& image = options.image;
  try {
    check_destination(image);
    std::vector<card::File> files = is_built_folder(options.input.path)
                                        ? files_of_folder(options.input, image, compilation)
                                        : files_of_project(options, compilation);
    if (compilation.diagnostics.has_errors()) return std::nullopt;
    std::ranges::sort(files, {}, &card::File::name);
    const card::Image made = card::make_image(dwin::kCardFolder, files);
    // Through a link, which a rename would replace.
    replace_file(fs::exists(status_of(image)) ? real_path_of(image) : image, made.start,
                 made.zeros);
    return fmt::format("Wrote {}: {} with {}, for a card of {} MiB or more\n",
                       image.generic_string(), dwin::kCardFolder,
                       count_of(std::ssize(files), "file"), made.size() >> 20U);
  } catch (const InputError& error) {
    compilation.diagnostics.report(Rule::write_failed, {}, error);
    return std::nullopt;
  }
}

}  // namespace hmic
