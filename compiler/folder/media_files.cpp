// Pictures, flash files and sounds into the Layout.
#include <algorithm>
#include <system_error>

#include "assets/exif.hpp"
#include "assets/sound.hpp"
#include "assets/wae.hpp"
#include "compiler/folder/reading.hpp"
#include "compiler/output/output_folder.hpp"
#include "fontgen/glyph_table.hpp"

namespace hmic {
namespace folder {
namespace {

// Unlike a bitmap font it has a header, and no fixed length.
bool is_grey_font(ByteView file) { return as_text(file).starts_with("DGUS_2"); }

// Some panels want the page of a screen that stands on its side turned counter-clockwise.
Picture read_page(const std::filesystem::path& path, const Layout& layout) {
  constexpr Orientation kClockwise = {.mirror_y = true, .transpose = true};
  Picture stored = Picture::from_file(path);
  const std::string_view rotation = layout.panel().turns_pages && layout.settings
                                        ? layout.settings->record.choice("rotation")
                                        : "";
  if (rotation != "90" && rotation != "270") return stored;
  return Picture::drawn(upright(stored.size(), kClockwise), "upright " + stored.key(),
                        [stored, kClockwise] { return upright(*stored.load(), kClockwise); });
}

bool is_stored_as(ByteView file, std::span<const std::int16_t> samples) {
  const Bytes ours = encode_wav(samples);
  return as_text(file).find(as_text(ByteView(ours).last(2 * samples.size()))) !=
         std::string_view::npos;
}

}  // namespace

void read_page_pictures(const Contents& contents, Reading& reading) {
  for (const auto& [id, entry] : contents.pages) {
    const Place place = reading.place(entry.path);
    layout::Page& page = reading.page(id, place);
    page.name = entry.name;
    try {
      page.background = {read_page(entry.path, reading.layout), place};
    } catch (const InputError& error) {
      reading.out.report(Rule::bad_image, place, error);
    }
  }
}

void read_flash_files(const Contents& contents, Reading& reading) {
  for (const auto& [slot, entry] : contents.slots) {
    if (entry.role == Role::table) continue;
    const std::optional<Bytes> bytes = reading.read(entry);
    if (!bytes) continue;
    SourceFile& source = reading.source(entry.path);
    layout::FlashFile file{slot,
                           entry.name,
                           entry.extension,
                           source.place(),
                           source.place(),
                           bytes->size(),
                           layout::CarriedFile{entry.path}};
    if (entry.extension == ".wae") {
      if (const std::optional<Damage> damage = decode_wae(*bytes).damage)
        reading.report(source, *damage).at_most(reading.ceiling());
    } else if (slot == 0 && entry.role == Role::data && bytes->size() < kFont0Bytes &&
               !is_grey_font(*bytes)) {
      const std::string what = fmt::format("font 0 is cut off: it takes {} bytes", kFont0Bytes);
      reading.report(source, {bytes->size(), what}).at_most(Severity::warning);
    }
    if (entry.role == Role::icons) {
      if (auto library = read_library(slot, *bytes, source, reading))
        file.content = std::move(*library);
    }
    reading.layout.files.push_back(std::move(file));
  }
  for (const FolderEntry& entry : contents.loose) {
    std::error_code ignored;  // It has been reported as a stray file.
    if (!std::filesystem::is_regular_file(entry.path, ignored)) continue;
    reading.layout.loose_files.push_back(
        {entry.name, entry.file_name, entry.path, reading.place(entry.path)});
  }
}

void read_sounds(const Contents& contents, Reading& reading) {
  for (const auto& [id, entry] : contents.sounds) {
    const Place place = reading.place(entry.path);
    try {
      const Bytes file = read_file(entry.path);
      std::vector<std::int16_t> samples = decode_sound(file);
      if (!is_stored_as(file, samples)) {
        reading.out
            .report(Rule::bad_file, place, "the panel plays only 32 kHz, 16 bits, mono{}",
                    reading.options.importing ? "; this sound is converted" : "")
            .help("listen to it: the panel played the original at another speed")
            .at_most(Severity::warning);
      }
      const int ids =
          divide_up(static_cast<int>(samples.size()), reading.layout.panel().samples_per_sound_id);
      reading.layout.sounds.push_back(
          {entry.name, place, place, Interval::of(id, std::max(1, ids)), std::move(samples)});
    } catch (const InputError& error) {
      reading.out.report(Rule::bad_file, place, error);
    }
  }
}

}  // namespace folder

void check_page_pictures(const Layout& layout, Compilation& compilation) {
  std::vector<OutputFile> pictures;
  for (const layout::Page& page : layout.pages) {
    if (!page.background) continue;
    const auto decode = [&page](Workers&) {
      page.background->picture.load();
      return Bytes();
    };
    pictures.push_back({std::to_string(page.id), decode, page.background->place, Rule::bad_image});
  }
  try_making(pictures, compilation.workers, compilation.diagnostics);
}

}  // namespace hmic
