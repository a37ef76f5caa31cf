// Gives fonts, libraries and carried files their flash slots, and sounds their numbers.
#include <algorithm>
#include <map>
#include <set>

#include "assets/wae.hpp"
#include "compiler/layout/compression.hpp"
#include "compiler/layout/lowering.hpp"
#include "compiler/numbering/number_space.hpp"
#include "compiler/project/pins.hpp"
#include "support/spelling.hpp"

namespace hmic::layout {
namespace {

using numbering::NumberSpace;
using numbering::Request;

constexpr NumberSpace::Words kSlotWords = {
    "flash slot", Rule::slot_overlap, Rule::flash_full,
    "use smaller fonts or fewer icons, or delete the lines of removed files from hmic.lock"};
constexpr NumberSpace::Words kIclSlotWords = {
    "flash slot", Rule::slot_overlap, Rule::flash_full,
    "lower 'panel.quality', use fewer pictures or smaller fonts, or delete the lines of removed "
    "files from hmic.lock"};
constexpr NumberSpace::Words kIconWords = {"icon number", Rule::duplicate_id, Rule::flash_full,
                                           "give some runs a library of their own with 'slot'"};
constexpr NumberSpace::Words kSoundWords = {"sound number", Rule::duplicate_id, Rule::flash_full,
                                            "use shorter sounds"};
constexpr std::string_view kSharedLibrary = "icons";
constexpr std::string_view kGeneratedLibrary = "drawn";
constexpr int kUsualPageSlot = 32;
constexpr int kMaxSlot = 255;

class FlashMap {
 public:
  explicit FlashMap(Lowering& lowering)
      : lowering_(lowering), project_(lowering.project), layout_(lowering.layout) {
    if (layout_.panel().picture_files == PictureFiles::icl) compressor_.emplace(lowering);
  }

  void fill() {
    lowering_.font_slots.assign(project_.fonts.size(), kNone);
    lowering_.file_slots.assign(project_.files.size(), kNone);
    lowering_.icon_runs.assign(project_.icons.size(), kNone);
    if (compressor_) add_page_library();  // First, so that it gets its usual slot.
    for (const project::Font& font : project_.fonts) add_font(font);
    for (const project::File& file : project_.files) add_carried_file(file);
    if (layout_.panel().sound_files == SoundFiles::wae) add_sound_library();
    // Last, since it is icons that grow, and here they have room to.
    add_libraries();
    assign_slots();
  }

 private:
  using Runs = std::vector<const project::IconRun*>;

  // A file that waits for its slot, and who is to be told of it.
  struct Waiting {
    FlashFile file;
    std::vector<int*> listeners;
  };

  Waiting& add(std::string_view kind, const project::Pin& pin, FlashFile file) {
    requests_.push_back({std::string(kind), file.name, file.place, pin, file.slots().size()});
    return waiting_.emplace_back(Waiting{std::move(file)});
  }

  // `grey_text` reads fonts of one size. Where other widgets read grey fonts, it is by width.
  GreyKind grey_kind(const project::Font& font) const {
    const bool is_for_grey_text = std::ranges::any_of(lowering_.drafts, [&](const Draft& draft) {
      const Node* name = draft.source->keys.node().find("grey_font");
      return name != nullptr && (name->text() == font.name ||
                                 (font.slot && parse_integer(name->text()) == font.slot->value));
    });
    const bool has_choice = layout_.panel().picture_files == PictureFiles::icl;
    return has_choice && !is_for_grey_text ? GreyKind::by_width : GreyKind::one_size;
  }

  void add_grey_font(const project::Font& font) {
    BitmapFont bitmap = font.bitmap;
    bitmap.grey = grey_kind(font);
    try {
      const std::size_t size = bitmap.file_size();
      add("font", font.slot,
          {.name = font.name,
           .extension = ".bin",
           .place = font.place,
           .size = size,
           .content = bitmap})
          .listeners = {&lowering_.font_slots[font.index]};
    } catch (const InputError& error) {
      lowering_.out.report(Rule::bad_file, font.place, error);
    }
  }

  void add_font(const project::Font& font) {
    if (font.broken || !font.goes_to_panel) return;
    if (font.bitmap.grey != GreyKind::none) return add_grey_font(font);
    const auto family = font.bitmap.encoding.family();
    const bool hanzi = family == Encoding::Family::gb2312 || family == Encoding::Family::gbk;
    add("font", font.slot,
        {.name = font.name,
         .extension = hanzi || !font.bitmap.cell ? ".hzk" : ".dzk",
         .place = font.place,
         .size = font.bitmap.file_size(),
         .content = font.bitmap})
        .listeners = {&lowering_.font_slots[font.index]};
  }

  void add_carried_file(const project::File& file) {
    if (file.broken) return;
    if (!file.takes_slot) {
      layout_.loose_files.push_back(
          {file.name, file.path.filename().string(), file.path, file.place});
      return;
    }
    add("file", file.slot,
        {.name = file.name,
         .extension = to_lower(file.path.extension().string()),
         .place = file.place,
         .size = file.size,
         .content = CarriedFile{file.path}})
        .listeners = {&lowering_.file_slots[file.index]};
  }

  project::Pin panel_pin(std::string_view key) const {
    return project::read_pin(project_.panel->find(key), *project_.target, kMaxSlot);
  }

  // One that is carried, and is pinned to this slot.
  const project::File* carried_file(std::string_view extension, int slot) const {
    for (const project::File& file : project_.files) {
      const bool is_there = !file.broken && file.slot && file.slot->value == slot;
      if (is_there && to_lower(file.path.extension().string()) == extension) return &file;
    }
    return nullptr;
  }

  // The carried library has the pages' pictures, so they need no black ones by default.
  void leave_pages_to(const project::File& library) {
    for (const project::Page& source : project_.pages) {
      const bool is_drawn = source.background && source.background->value.is_drawn();
      if (!is_drawn && !source.keys->find("background"))
        layout_.pages[source.index].background.reset();
    }
    const auto has_picture = [](const Page& page) { return page.background.has_value(); };
    const auto page = std::ranges::find_if(layout_.pages, has_picture);
    if (page == layout_.pages.end()) return;
    lowering_.out
        .report(Rule::bad_value, page->background->place,
                "'{}' has a picture, but the pages' library is '{}'", page->name, library.name)
        .note(library.place, "'{}' goes to the card as it is", library.name)
        .help("remove the picture, or set 'panel.page_slot' to a free slot");
  }

  void add_page_library() {
    const project::Pin pin = panel_pin("page_slot");
    layout_.page_slot = pin ? pin->value : kUsualPageSlot;
    if (const project::File* carried = pin ? carried_file(".icl", pin->value) : nullptr) {
      return leave_pages_to(*carried);
    }
    IconLibrary library;
    for (const Page& page : layout_.pages) {
      if (page.background) library.icons.emplace(page.id, *page.background);
    }
    if (library.icons.empty()) return on_panel_.push_back(*layout_.page_slot);

    const std::size_t size = compressor_->compress_pages(library);
    for (Page& page : layout_.pages) {
      if (page.background) page.background->picture = library.icons.at(page.id).picture;
    }
    add("library", pin,
        {.name = "pages",
         .extension = ".icl",
         .place = layout_.place,
         .size = size,
         .content = std::move(library)})
        .listeners = {&*layout_.page_slot};
    requests_.back().search_from = kUsualPageSlot;
  }

  void add_sound_library() {
    const project::Pin pin = panel_pin("sound_slot");
    if (layout_.sounds.empty()) return use_carried_sounds(pin);
    WaeClips clips;
    for (const Sound& sound : layout_.sounds) clips[sound.ids.first] = sound.samples;
    add("library", pin,
        {.name = "sounds",
         .extension = ".wae",
         .place = layout_.sounds.front().place,
         .size = wae_size(clips),
         .content = SoundLibrary{}})
        .listeners = {&layout_.sound_slot.emplace()};
  }

  void use_carried_sounds(const project::Pin& pin) {
    if (pin) return on_panel_.push_back(layout_.sound_slot.emplace(pin->value));
    const auto carried = std::ranges::find_if(
        waiting_, [](const Waiting& waiting) { return waiting.file.extension == ".wae"; });
    if (carried != waiting_.end()) carried->listeners.push_back(&layout_.sound_slot.emplace());
  }

  // A library costs a slot or two however small it is, so runs that pin none share one. Generated
  // runs have another, so that they never make that one move.
  void add_libraries() {
    std::map<int, Runs> pinned;
    Runs shared;
    Runs generated;
    for (const project::IconRun& run : project_.icons) {
      if (run.broken || run.icons.empty()) continue;
      (run.generated ? generated : run.slot ? pinned[run.slot->value] : shared).push_back(&run);
    }
    layout_.icon_runs.reserve(project_.icons.size());  // Listeners point into it.
    for (const auto& [slot, runs] : pinned) add_library(runs, fmt::format("icon.{}", slot));
    if (!shared.empty()) add_library(shared, "icon");
    if (!generated.empty()) add_library(generated, "icon");
  }

  void add_library(const Runs& runs, const std::string& kind) {
    const IcoFormat& format = layout_.panel().ico;
    const project::IconRun& first = *runs.front();
    std::vector<Request> ids;
    for (const project::IconRun* run : runs) {
      ids.push_back({kind, run->generated ? "" : run->name, run->place, run->first,
                     static_cast<int>(run->icons.size())});
    }
    space({0, format.max_icons()}, kIconWords).assign(ids, {&kind, first.generated ? 0U : 1U});

    IconLibrary library;
    std::vector<int*> listeners;
    std::size_t size = format.index_bytes;
    for (std::size_t i = 0; i < runs.size(); ++i) {
      if (!ids[i].number) continue;
      listeners.push_back(&add_run(*runs[i], ids[i], library).slot);
      for (const project::Icon& icon : runs[i]->icons) size += ico_pixel_bytes(icon.picture.size());
    }
    if (compressor_) size = compressor_->compress_icons(library);
    add("library", first.slot,
        {.name = first.slot ? first.name
                            : std::string(first.generated ? kGeneratedLibrary : kSharedLibrary),
         .extension = compressor_ ? ".icl" : ".ico",
         .place = first.place,
         .size = size,
         .content = std::move(library)})
        .listeners = listeners;
    // The runs' own lines say which slot they pin.
    if (first.slot || first.generated) requests_.back().name.clear();
  }

  IconRun& add_run(const project::IconRun& run, const Request& ids, IconLibrary& library) {
    int id = *ids.number;
    for (const project::Icon& icon : run.icons) {
      library.icons.emplace(id++, PlacedPicture{icon.picture, icon.place});
    }
    lowering_.icon_runs[run.index] = static_cast<int>(layout_.icon_runs.size());
    return layout_.icon_runs.emplace_back(IconRun{
        .name = run.name,
        .place = run.place,
        .first_place = ids.number_place,
        .slot = kNone,
        .ids = {*ids.number, id},
        .transparent_icons =
            static_cast<int>(std::ranges::count(run.icons, true, &project::Icon::transparent)),
        .generated = run.generated,
        .file_names = run.file_names});
  }

  void reserve_taken_slots(NumberSpace& slots) const {
    slots.reserve(Interval::of(kInitialSlot, 1));
    for (const int slot : on_panel_) slots.reserve(Interval::of(slot, 1));
    for (const int slot : lowering_.numbers_used(Meaning::font))
      slots.reserve(Interval::of(slot, 1));
    for (const int slot : lowering_.numbers_used(Meaning::library))
      slots.reserve(Interval::of(slot, compressor_ ? 1 : 2));
    if (const std::optional<int> first = layout_.panel().first_sound_slot) {
      const int per_slot = static_cast<int>(kSlotBytes / sizeof(std::int16_t)) /
                           layout_.panel().samples_per_sound_id;
      for (const Sound& sound : layout_.sounds) {
        slots.reserve(
            {*first + sound.ids.first / per_slot, *first + divide_up(sound.ids.end, per_slot)});
      }
    }
  }

  void assign_slots() {
    NumberSpace slots = space(layout_.panel().user_slots, compressor_ ? kIclSlotWords : kSlotWords);
    reserve_taken_slots(slots);
    slots.assign(requests_, std::vector<std::string>{"font", "file", "library"});
    for (std::size_t i = 0; i < requests_.size(); ++i) {
      if (!requests_[i].number) continue;
      FlashFile& file = layout_.files.emplace_back(std::move(waiting_[i].file));
      file.slot = *requests_[i].number;
      file.slot_place = requests_[i].number_place;
      for (int* listener : waiting_[i].listeners) *listener = file.slot;
    }
    std::ranges::stable_sort(layout_.files, {}, &FlashFile::slot);
  }

  NumberSpace space(Interval range, const NumberSpace::Words& words) const {
    return {range, words, lowering_.lock, *project_.target, lowering_.out};
  }

  Lowering& lowering_;
  const Project& project_;
  Layout& layout_;
  std::optional<Compressor> compressor_;  // If pictures go into ICL libraries.
  std::vector<int> on_panel_;  // Slots that the settings name, and that get no file from here.
  std::vector<Request> requests_;
  std::vector<Waiting> waiting_;
};

std::set<std::string_view> sounds_of_touches(const Project& project) {
  std::set<std::string_view> names;
  for (const project::Page& page : project.pages) {
    for (const project::Widget& widget : page.widgets) {
      if (const std::optional<Value> sound = widget.keys.find("sound"))
        names.insert(sound->node().text());
    }
  }
  return names;
}

void number_sounds(Lowering& lowering) {
  const std::string kind = "sound";
  const RecordPanel& panel = lowering.layout.panel();
  const std::set<std::string_view> touched = sounds_of_touches(lowering.project);
  std::vector<const project::Sound*> sounds;
  std::vector<Request> requests;
  for (const project::Sound& sound : lowering.project.sounds) {
    if (sound.broken) continue;
    const int count = divide_up(static_cast<int>(sound.samples.size()), panel.samples_per_sound_id);
    sounds.push_back(&sound);
    requests.push_back({kind, sound.name, sound.place, sound.id, std::max(1, count)});
    if (touched.contains(sound.name)) requests.back().search_from = panel.first_touch_sound;
  }
  NumberSpace(panel.sound_ids, kSoundWords, lowering.lock, *lowering.project.target, lowering.out)
      .assign(requests, {&kind, 1});
  for (std::size_t i = 0; i < sounds.size(); ++i) {
    const Request& request = requests[i];
    if (!request.number) continue;
    lowering.layout.sounds.push_back({request.name, request.place, request.number_place,
                                      Interval::of(*request.number, request.size),
                                      sounds[i]->samples});
  }
}

}  // namespace

void fill_flash(Lowering& lowering) {
  number_sounds(lowering);  // First, since sounds may take slots.
  FlashMap(lowering).fill();
}

}  // namespace hmic::layout
