#include "compiler/dwin/card.hpp"

#include <algorithm>
#include <memory>
#include <utility>

#include "assets/jpeg_writer.hpp"
#include "assets/sound.hpp"
#include "assets/wae.hpp"
#include "compiler/dwin/cfg_file.hpp"
#include "compiler/dwin/config_txt.hpp"
#include "compiler/dwin/editor_sheet.hpp"
#include "compiler/dwin/page_bmp.hpp"
#include "compiler/dwin/record_files.hpp"
#include "compiler/layout/compression.hpp"
#include "icongen/ico.hpp"
#include "support/digest.hpp"
#include "support/files.hpp"
#include "support/spelling.hpp"

namespace hmic::dwin {
namespace {

bool is_safe_on_card(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '.';
}

// The panel reads the number and the extension. The name between them is for people, so it gives
// way where a file system would refuse it.
std::string numbered_name(int number, int digits, std::string_view name,
                          std::string_view extension) {
  constexpr std::size_t kLongestName = 100;
  std::string rest = fmt::format("{}{}", name.substr(0, kLongestName), extension);
  std::ranges::replace_if(rest, std::not_fn(is_safe_on_card), '_');
  return fmt::format("{:0{}}_{}", number, digits, rest);
}

// UnicView AD's guide has no name after the number, and no zeros before it.
bool wants_bare_numbers(const RecordPanel& panel) {
  return panel.picture_files == PictureFiles::jpeg_and_ico;
}

// Vendor-built folders turn them the same way for 90 and for 270 degrees.
bool has_turned_pages(const Layout& layout) {
  return layout.panel().turns_pages && layout.settings &&
         layout.settings->record.number("rotation") % 2 != 0;
}

class CardPlanner {
 public:
  CardPlanner(const Layout& layout, const Compilation& compilation)
      : layout_(layout),
        cache_(compilation.cache),
        has_errors_(compilation.diagnostics.has_errors()) {}

  std::vector<OutputFile> plan() && {
    // Fonts take longest, so they start first.
    for (const layout::FlashFile& file : layout_.files) {
      std::visit([&](const auto& content) { add_flash_file(file, content); }, file.content);
    }
    if (layout_.panel().picture_files != PictureFiles::icl) {
      for (const layout::Page& page : layout_.pages) add_background(page);
    }
    if (layout_.panel().sound_files == SoundFiles::wav) {
      for (const layout::Sound& sound : layout_.sounds) add_sound(sound);
    }
    for (const layout::LooseFile& file : layout_.loose_files) add_loose_file(file);
    if (!has_errors_) add_tables();
    return std::move(files_);
  }

 private:
  std::string on_card(std::string_view name) const {
    const std::string_view folder = card_folder(layout_.panel());
    return folder.empty() ? std::string(name) : fmt::format("{}/{}", folder, name);
  }

  void add(std::string_view name, const Place& place, Rule failure,
           std::function<Bytes(Workers&)> make, const std::string& recipe = "") {
    files_.push_back({on_card(name), std::move(make), place, failure, recipe});
  }

  // For a file that takes much longer to make than to copy.
  void add_cached(std::string_view name, const Place& place, Rule failure,
                  std::function<Bytes(Workers&)> make, const std::string& recipe) {
    add(
        name, place, failure,
        [&cache = cache_, recipe, make = std::move(make)](Workers& workers) {
          return cache.fetch(recipe, [&] { return make(workers); });
        },
        recipe);
  }

  void add_tables() {
    const Layout& layout = layout_;
    if (!layout.omitted_tables.contains(kTouchSlot)) {
      add(table_name(kTouchSlot, layout.panel()), layout.place, Rule::bad_file,
          [&layout](Workers&) { return encode_touch_file(layout); });
    }
    if (!layout.omitted_tables.contains(kDisplaySlot)) {
      add(table_name(kDisplaySlot, layout.panel()), layout.place, Rule::page_widget_limit,
          [&layout](Workers&) { return encode_display_file(layout); });
    }
    if (!layout.initial_values.empty()) {
      add(table_name(kInitialSlot, layout.panel()), layout.place, Rule::bad_file,
          [&layout](Workers&) { return layout.initial_values; });
    }
    if (!layout.panel().loads_tables) {
      add(kEditorSheetName, layout.place, Rule::bad_file,
          [&layout](Workers&) { return to_bytes(editor_sheet(layout)); });
    }
    if (layout.settings && layout.panel().settings_file == SettingsFile::cfg) {
      add(std::string(layout.panel().settings.kind->title), layout.settings->place, Rule::bad_file,
          [&layout](Workers&) { return encode_cfg(*layout.settings); });
    } else if (layout.settings) {
      add(layout.panel().settings.kind->title, layout.settings->place, Rule::bad_file,
          [&layout](Workers&) { return to_bytes(encode_config_txt(*layout.settings)); });
    }
  }

  void add_background(const layout::Page& page) {
    if (!page.background) return;
    const Picture& picture = page.background->picture;
    const Place& place = page.background->place;
    if (layout_.panel().picture_files == PictureFiles::jpeg_and_ico) {
      const auto make = [&picture](Workers&) {
        return encode_jpeg(*picture.load(), kBestJpegQuality, Subsampling::none);
      };
      return add_cached(fmt::format("{}.jpg", page.id), place, Rule::bad_image, make,
                        "jpeg " + picture.key());
    }
    const std::string name = numbered_name(page.id, 3, page.name, ".bmp");
    files_.push_back(page_bmp(on_card(name), picture, has_turned_pages(layout_)));
    files_.back().place = place;
  }

  void add_loose_file(const layout::LooseFile& file) {
    add(file.name_on_card, file.place, Rule::bad_file,
        [&file](Workers&) { return read_file(file.path); });
  }

  void add_sound(const layout::Sound& sound) {
    add(wants_bare_numbers(layout_.panel()) ? fmt::format("{}.wav", sound.ids.first)
                                            : numbered_name(sound.ids.first, 2, sound.name, ".wav"),
        sound.place, Rule::bad_file, [&sound](Workers&) { return encode_wav(sound.samples); });
  }

  void add_flash_file(const layout::FlashFile& file, const layout::Program& program) {
    add(file_name(file), file.place, Rule::bad_file, [&program](Workers&) { return program.file; });
  }

  void add_flash_file(const layout::FlashFile& file, const layout::CarriedFile& carried) {
    add(file_name(file, layout_.panel()), file.place, Rule::bad_file,
        [&carried](Workers&) { return read_file(carried.path); });
  }

  void add_flash_file(const layout::FlashFile& file, const BitmapFont& font) {
    // Drawing a font that the flash could never hold would only delay the error.
    if (has_errors_ && file.slots().size() > layout_.panel().slots.size()) return;
    add_cached(
        file_name(file, layout_.panel()), file.place, Rule::bad_file,
        [&font](Workers& workers) { return font.render(workers); }, font.key());
  }

  void add_flash_file(const layout::FlashFile& file, const layout::IconLibrary& library) {
    if (layout_.panel().picture_files == PictureFiles::icl) {
      return add(file_name(file, layout_.panel()), file.place, Rule::bad_image,
                 [&library](Workers&) { return layout::encode_icl(library); });
    }
    const IcoFormat& format = layout_.panel().ico;
    std::vector<std::pair<int, Picture>> icons;
    std::string contents;
    for (const auto& [number, icon] : library.icons) {
      if (has_errors_ && !format.holds(number, icon.picture.size())) continue;
      icons.emplace_back(number, icon.picture);
      contents += fmt::format("{} {}\n", number, icon.picture.key());
    }
    add_cached(
        file_name(file, layout_.panel()), file.place, Rule::bad_image,
        [icons, &format](Workers& workers) {
          std::vector<std::shared_ptr<const Image>> images(icons.size());
          workers.for_each(icons.size(),
                           [&](std::size_t i) { images[i] = icons[i].second.load(); });
          std::map<int, const Image*> numbered;
          for (std::size_t i = 0; i < icons.size(); ++i) numbered[icons[i].first] = images[i].get();
          return encode_ico(numbered, format);
        },
        fmt::format("ico {} {}", layout_.target->name, digest_of(contents)));
  }

  void add_flash_file(const layout::FlashFile& file, const layout::SoundLibrary& /*library*/) {
    add(file_name(file, layout_.panel()), file.place, Rule::bad_file,
        [&layout = layout_](Workers&) { return encode_sound_library(layout); });
  }

  const Layout& layout_;
  const Cache& cache_;
  bool has_errors_;
  std::vector<OutputFile> files_;
};

}  // namespace

std::vector<OutputFile> card_files(const Layout& layout, const Compilation& compilation) {
  return CardPlanner(layout, compilation).plan();
}

Bytes encode_sound_library(const Layout& layout) {
  WaeClips clips;
  for (const layout::Sound& sound : layout.sounds) clips[sound.ids.first] = sound.samples;
  return encode_wae(clips);
}

std::string table_name(int slot) { return fmt::format("{}.bin", slot); }

std::string file_name(const layout::FlashFile& file) {
  if (std::holds_alternative<layout::Program>(file.content)) return table_name(file.slot);
  return numbered_name(file.slot, 2, file.name, file.extension);
}

std::string table_name(int slot, const RecordPanel& panel) {
  return (panel.loads_tables ? "" : "untested-") + table_name(slot);
}

std::string file_name(const layout::FlashFile& file, const RecordPanel& panel) {
  if (!wants_bare_numbers(panel)) return file_name(file);
  std::string extension = to_lower(file.extension);
  std::ranges::replace_if(extension, std::not_fn(is_safe_on_card), '_');
  if (extension == ".ico") extension = ".ICO";
  if (extension == ".hzk" || extension == ".dzk") extension = file.slot == 0 ? ".hzk" : ".dzk";
  return fmt::format("{}{}", file.slot, extension);
}

std::string_view card_folder(const RecordPanel& panel) {
  return panel.loads_tables ? kCardFolder : "";
}

}  // namespace hmic::dwin
