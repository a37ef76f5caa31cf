// The sections that name files: fonts, icons, sounds and files.

#include <cstring>
#include <map>

#include "assets/picture_reader.hpp"
#include "assets/sound.hpp"
#include "assets/svg.hpp"
#include "compiler/project/pins.hpp"
#include "compiler/project/sections.hpp"
#include "compiler/project/values.hpp"
#include "compiler/source/paths.hpp"
#include "fontgen/text_block.hpp"
#include "icongen/icl.hpp"
#include "icongen/ico.hpp"
#include "support/digest.hpp"
#include "support/file_names.hpp"
#include "support/files.hpp"

namespace hmic::project {
namespace {

namespace fs = std::filesystem;

constexpr int kMaxSlot = 255;
constexpr int kMaxCellSide = 255;
constexpr std::int64_t kMaxIconPixels = 1'000'000'000;

// Several fonts are often sizes of one file, which may be tens of megabytes.
using OpenFaces = std::map<std::pair<fs::path, int>, Typeface>;

bool add_face(const Value& name, int index, OpenFaces& open, BitmapFont& font) {
  if (const std::optional<Typeface> built_in = built_in_face(name.node().text())) {
    font.faces.push_back(*built_in);
    return true;
  }
  const std::optional<fs::path> path = read_path(name);
  if (!path) return false;
  try {
    const std::pair key(*path, index);
    if (!open.contains(key)) open.emplace(key, Typeface(read_file(*path), index));
    font.faces.push_back(open.at(key));
    return true;
  } catch (const InputError& error) {
    name.diagnostics().report(Rule::bad_file, name.place(), error);
    return false;
  }
}

bool read_faces(const Keys& keys, OpenFaces& open, BitmapFont& font) {
  const std::optional<Value> file = keys.find("file");
  const std::optional<Value> face = keys.find("face");
  const std::optional<int> index = face ? face->integer(0, 0xFFFF) : 0;
  bool ok = file && index && add_face(*file, *index, open, font);
  if (const std::optional<Value> fallback = keys.find("fallback")) {
    for (const Value& name : fallback->items()) ok = add_face(name, 0, open, font) && ok;
  }
  return ok;
}

bool check_font0(const Keys& keys) {
  bool ok = true;
  for (const std::string_view key : {"size", "encoding", "last", "grey"}) {
    const std::optional<Value> value = keys.find(key);
    if (!value || value->is("ascii")) continue;
    value->diagnostics()
        .report(Rule::bad_value, value->key_place(), "the font in slot 0 takes no '{}'", key)
        .help("it is ASCII in every size; remove '{}', or use another slot", key);
    ok = false;
  }
  return ok;
}

bool read_cell(const Keys& keys, BitmapFont& font) {
  const std::optional<Value> size = keys.find("size");
  if (!size) {
    report_missing_key(keys.value(), "size", key_names(language::kFont), "a font",
                       "The cell of one character, such as [12, 24]; or 'slot: 0' to replace the "
                       "panel's own font");
    return false;
  }
  font.cell = size->size();
  if (font.cell && std::max(font.cell->width, font.cell->height) > kMaxCellSide) {
    size->reject(fmt::format("at most {0} by {0}", kMaxCellSide))
        .help("for larger digits, use 'word_art'");
    return false;
  }
  return font.cell.has_value();
}

bool read_repertoire(const Keys& keys, BitmapFont& font) {
  const std::optional<Value> name = keys.find("encoding");
  const std::optional<Encoding> encoding = name ? read_encoding(*name) : Encoding::latin1();
  if (!encoding) return false;
  font.encoding = *encoding;
  const std::optional<Value> last = keys.find("last");
  if (!last) return true;
  if (encoding->family() != Encoding::Family::unicode) {
    last->diagnostics()
        .report(Rule::bad_value, last->key_place(), "'last' is only for a unicode font")
        .help("remove it, or set 'encoding: unicode'");
    return false;
  }
  font.last_character = last->integer(0x20, 0xFFFF);
  return font.last_character.has_value();
}

// The layout chooses the kind, by the widgets that use the font.
bool read_grey(const Keys& keys, BitmapFont& font, const Target& target) {
  const std::optional<Value> grey = keys.find("grey");
  if (!grey) return true;
  if (!check_key_targets(keys.value(), language::kFont, target.id)) return false;
  const std::optional<bool> is_grey = grey->flag();
  if (!is_grey || !*is_grey) return is_grey.has_value();
  if (font.encoding.family() != Encoding::Family::single_byte) {
    grey->diagnostics()
        .report(Rule::unsupported, grey->key_place(), "a grey font cannot be in {}",
                font.encoding.name())
        .help("use a one-byte encoding, or remove 'grey'");
    return false;
  }
  font.grey = GreyKind::one_size;
  return true;
}

bool read_font(const Keys& keys, Font& font, const Target& target, OpenFaces& open) {
  font.slot = read_pin(keys.find("slot"), target, kMaxSlot);
  const bool faces = read_faces(keys, open, font.bitmap);
  if (font.slot && font.slot->value == 0) return check_font0(keys) && faces;
  font.goes_to_panel =
      keys.find("size") || keys.find("slot") || keys.find("encoding") || keys.find("grey");
  if (!font.goes_to_panel) return faces;
  const bool cell = read_cell(keys, font.bitmap);
  return read_repertoire(keys, font.bitmap) && read_grey(keys, font.bitmap, target) && cell &&
         faces;
}

// Icons are held decoded, so their headers are added up before any is.
class IconPixels {
 public:
  void add(const fs::path& path, std::optional<Size> svg_box, const Value& name) {
    const Size size = is_svg_name(path) ? svg_box.value_or(Size{}) : size_of(path);
    total_ += std::int64_t{size.width} * size.height;
    if (total_ <= kMaxIconPixels) return;
    name.diagnostics()
        .report(Rule::input_limit, name.place(), "the icons have more than {} pixels in all",
                kMaxIconPixels)
        .help("scale them down to the size they have on the screen");
    Diagnostics::give_up();
  }

 private:
  static Size size_of(const fs::path& path) {
    try {
      return picture_size(read_file_unlogged(path));
    } catch (const InputError&) {
      return {};  // Decoding it will say what is wrong.
    }
  }

  std::int64_t total_ = 0;
};

void add_icon(const fs::path& path, const Place& place, std::optional<Size> svg_box, IconRun& run,
              Loader& loader) {
  const std::size_t index = run.icons.size();
  run.icons.push_back({Picture::filled({}, {}), place});
  run.file_names.push_back(path.filename().string());
  loader.add(&run, place, Rule::bad_image, [&run, index, path, svg_box] {
    Bytes file = read_file(path);
    Image image = is_svg_name(path) ? decode_svg(file, svg_box) : decode_picture(file);
    run.icons[index].transparent = has_transparency(image);
    run.icons[index].picture =
        is_panel_jpeg(file) ? Picture::from_jpeg(std::move(file)) : Picture::of(std::move(image));
  });
}

bool read_icon_run(const Keys& keys, IconRun& run, const Target& target, IconPixels& pixels,
                   Loader& loader) {
  run.slot = read_pin(keys.find("slot"), target, kMaxSlot);
  run.first = read_pin(keys.find("first"), target, 0xFFFE);
  const std::optional<Value> files = keys.find("files");
  if (!files) return false;
  bool ok = !files->items().empty();
  if (!ok) files->reject("one picture or more").help("list them, as in [off.png, on.png]");
  const std::optional<Value> size = keys.find("size");
  const std::optional<Size> svg_box = size ? size->size() : std::nullopt;
  if (svg_box && std::max(svg_box->width, svg_box->height) > kMaxPictureSide) {
    size->reject(fmt::format("at most {0} by {0}", kMaxPictureSide)).help("give it in pixels");
    return false;
  }
  for (const Value& pattern : files->items()) {
    std::vector<fs::path> paths;
    if (pattern.text()) paths = find_files(pattern.node(), pattern.place(), pattern.diagnostics());
    if (paths.empty()) ok = false;
    for (const fs::path& path : paths) {
      pixels.add(path, svg_box, pattern);
      add_icon(path, pattern.place(), svg_box, run, loader);
    }
  }
  return ok;
}

std::vector<std::int16_t> load_samples(const fs::path& path, const Cache& cache) {
  const Bytes file = read_file(path);
  const Bytes stored = cache.fetch("samples " + digest_of(file), [&] {
    const std::vector<std::int16_t> samples = decode_sound(file);
    const auto* first = reinterpret_cast<const std::uint8_t*>(samples.data());
    return Bytes(first, first + std::span(samples).size_bytes());
  });
  std::vector<std::int16_t> samples(stored.size() / sizeof(std::int16_t));
  std::memcpy(samples.data(), stored.data(), stored.size());
  return samples;
}

bool read_sound(const Keys& keys, Sound& sound, const Target& target, Loader& loader,
                const Cache& cache) {
  sound.id = read_pin(keys.find("id"), target, kMaxSlot);
  const std::optional<Value> file = keys.find("file");
  const std::optional<fs::path> path = file ? read_path(*file) : std::nullopt;
  if (!path) return false;
  loader.add(&sound, file->place(), Rule::bad_file,
             [&sound, path, &cache] { sound.samples = load_samples(*path, cache); });
  return true;
}

bool read_carried_file(const Keys& keys, File& file, const Target& target) {
  const std::optional<Value> slot = keys.find("slot");
  file.takes_slot = !slot || !slot->is("none");
  if (file.takes_slot) file.slot = read_pin(slot, target, kMaxSlot);
  const std::optional<Value> name = keys.find("file");
  const std::optional<fs::path> path = name ? read_path(*name) : std::nullopt;
  if (!path) return false;
  std::error_code ignored;  // Reading it will say what is wrong.
  file.path = *path;
  file.size = fs::file_size(*path, ignored);
  const std::optional<int> number = leading_number(path->filename().string());
  if (!slot && number) file.slot = {*number, name->place()};
  return true;
}

}  // namespace

void read_fonts(const Documents& documents, Project& project) {
  OpenFaces open;
  read_section(
      documents.entries("fonts"), language::kFont, project.fonts,
      [&](const Keys& keys, Font& font) { return read_font(keys, font, *project.target, open); });
}

void read_icons(const Documents& documents, Project& project, Loader& loader) {
  IconPixels pixels;
  read_section(documents.entries("icons"), language::kIconRun, project.icons,
               [&](const Keys& keys, IconRun& run) {
                 return read_icon_run(keys, run, *project.target, pixels, loader);
               });
}

void read_sounds(const Documents& documents, Project& project, Loader& loader, const Cache& cache) {
  read_section(documents.entries("sounds"), language::kSound, project.sounds,
               [&](const Keys& keys, Sound& sound) {
                 return read_sound(keys, sound, *project.target, loader, cache);
               });
}

void read_files(const Documents& documents, Project& project) {
  read_section(
      documents.entries("files"), language::kFile, project.files,
      [&](const Keys& keys, File& file) { return read_carried_file(keys, file, *project.target); });
}

}  // namespace hmic::project
