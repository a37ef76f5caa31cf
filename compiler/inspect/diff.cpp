#include "compiler/inspect/diff.hpp"

#include <algorithm>
#include <set>

#include "assets/picture_reader.hpp"
#include "assets/picture_writer.hpp"
#include "compiler/diagnostics/quantities.hpp"
#include "compiler/inspect/widget_matching.hpp"
#include "compiler/source/yaml_writer.hpp"
#include "support/spelling.hpp"

namespace hmic::inspect {
namespace {

using Text = std::string_view;

constexpr Text kAbsent = "absent";

// Calls `visit` with each number that either map has, and its element in each, or null.
template <typename Element, typename Visit>
void side_by_side(const std::map<int, Element>& before, const std::map<int, Element>& after,
                  Visit visit) {
  std::map<int, std::pair<const Element*, const Element*>> both;
  for (const auto& [number, element] : before) both[number].first = &element;
  for (const auto& [number, element] : after) both[number].second = &element;
  for (const auto& [number, pair] : both) visit(number, pair.first, pair.second);
}

template <typename Element>
const Element* pointer_to(const std::optional<Element>& element) {
  return element ? &*element : nullptr;
}

// Of two pictures of one size: "12 pixels changed in 4x3 at 10,20".
std::string changed_pixels(const Picture& before, const Picture& after) {
  // As the panel gets them, without transparency.
  const Image was = decode_picture(encode_bmp(*before.load()));
  const Image is = decode_picture(encode_bmp(*after.load()));
  Point first = {is.size.width, is.size.height};
  Point last;
  int count = 0;
  for (int y = 0; y < is.size.height; ++y) {
    for (int x = 0; x < is.size.width; ++x) {
      if (was.at(x, y) == is.at(x, y)) continue;
      ++count;
      first = {std::min(first.x, x), std::min(first.y, y)};
      last = {std::max(last.x, x), y};
    }
  }
  return fmt::format("{} changed in {}x{} at {},{}", count_of(count, "pixel"), last.x - first.x + 1,
                     last.y - first.y + 1, first.x, first.y);
}

// The pages in the order of the touch file, but for those that have no touch records in `other`.
std::string page_order(const Listing& listing, const Listing& other) {
  std::vector<TouchRun> runs;
  for (const TouchRun& run : listing.touch_order) {
    const auto found = other.pages.find(run.page);
    if (found == other.pages.end() || found->second.touches.empty()) continue;
    if (runs.empty() || runs.back().page != run.page) runs.push_back({run.page});
    runs.back().records += run.records;
  }
  std::string text;
  for (const TouchRun& run : runs) {
    text += fmt::format("{}{}", text.empty() ? "" : ",", run.page);
    if (run.records != std::ssize(listing.pages.at(run.page).touches))
      text += fmt::format("({})", run.records);
  }
  return text;
}

int last_page(const Listing& listing) {
  return listing.pages.empty() ? layout::kNone : listing.pages.rbegin()->first;
}

class Differ {
 public:
  Differ(const Listing& before, const Listing& after) : before_(before), after_(after) {}

  std::string compare() && {
    change("panel", "target", before_.target, after_.target);
    compare_settings();
    side_by_side(before_.pages, after_.pages, [&](int id, const Page* was, const Page* is) {
      compare_page(fmt::format("page {}", id), was, is);
    });
    change("touch order", "pages", page_order(before_, after_), page_order(after_, before_));
    for (const auto& [was, is] : after_.initial_values.changes_since(before_.initial_values))
      change("initial " + address_text(is.vp), "value", was.readable(), is.readable());
    compare_tables();
    compare_numbered_files(before_.files, after_.files);
    compare_numbered_files(before_.sounds, after_.sounds);
    compare_loose_files();
    return std::move(text_);
  }

 private:
  void line(Text subject, Text news) { text_ += fmt::format("{}: {}\n", subject, news); }

  // Whether there was one.
  bool change(Text subject, Text key, Text was, Text is) {
    if (was != is) line(subject, fmt::format("{} {} -> {}", key, was, is));
    return was != is;
  }

  // Says so if it was added or removed.
  template <typename Element>
  bool is_in_both(Text subject, const Element* was, const Element* is) {
    if ((was == nullptr) != (is == nullptr)) line(subject, is != nullptr ? "added" : "removed");
    return was != nullptr && is != nullptr;
  }

  void compare_properties(Text subject, const Properties& was, const Properties& is) {
    for (const Property& old : was) {
      const Property* now = find_property(is, old.key);
      change(subject, old.key, old.text, now != nullptr ? now->text : kAbsent);
    }
    for (const Property& now : is) {
      if (find_property(was, now.key) == nullptr) change(subject, now.key, kAbsent, now.text);
    }
  }

  void compare_settings() {
    if (!is_in_both("settings", pointer_to(before_.settings), pointer_to(after_.settings))) return;
    compare_properties("settings", *before_.settings, *after_.settings);
    list_lines_missing(before_.other_settings, after_.other_settings, "removed");
    list_lines_missing(after_.other_settings, before_.other_settings, "added");
  }

  void list_lines_missing(std::span<const std::string> lines, std::span<const std::string> others,
                          Text news) {
    for (const std::string& text : lines) {
      if (std::ranges::count(others, text) == 0) line("settings: line " + yaml_quoted(text), news);
    }
  }

  void compare_page(const std::string& subject, const Page* before, const Page* after) {
    const Page nothing;
    const Page& was = before != nullptr ? *before : nothing;
    const Page& is = after != nullptr ? *after : nothing;
    const std::string picture = subject + ": picture";
    if (is_in_both(subject, before, after) &&
        pixels_differ(picture, pointer_to(was.picture), pointer_to(is.picture)))
      line(picture, changed_pixels(*was.source, *is.source));
    compare_widgets(subject, was.displays, is.displays, "drawing order");
    compare_widgets(subject, was.touches, is.touches, "touch order");
  }

  // Any other difference is said here.
  bool pixels_differ(Text subject, const Pixels* was, const Pixels* is) {
    return is_in_both(subject, was, is) &&
           !change(subject, "size", size_text(was->size), size_text(is->size)) &&
           was->hash != is->hash;
  }

  void compare_widgets(Text page, std::span<const Widget> was, std::span<const Widget> is,
                       Text order) {
    const auto subject = [&](const Widget& widget) {
      return fmt::format("{}: {}", page, label(widget));
    };
    const std::vector<Fate> fates = match_widgets(was, is);
    std::set<int> kept;
    for (int i = 0; i < std::ssize(was); ++i) {
      const Fate& fate = fates[i];
      if (fate.position == layout::kNone) {
        line(subject(was[i]), "removed");
        continue;
      }
      kept.insert(fate.position);
      compare_properties(subject(was[i]), was[i].fields, is[fate.position].fields);
      if (fate.reordered &&
          !change(subject(was[i]), order, std::to_string(i), std::to_string(fate.position)))
        line(subject(was[i]), fmt::format("{} changed around it", order));
    }
    for (int i = 0; i < std::ssize(is); ++i) {
      if (!kept.contains(i)) line(subject(is[i]), "added");
    }
  }

  // A length that follows from the changes above is not said again.
  void compare_tables() {
    const auto compare = [&](int slot, const std::size_t* was, const std::size_t* is) {
      const std::string subject = fmt::format("table {}", slot);
      const bool follows =
          slot == kTouchSlot || (slot == kDisplaySlot && last_page(before_) != last_page(after_));
      if (is_in_both(subject, was, is) && !follows)
        change(subject, "bytes", std::to_string(*was), std::to_string(*is));
    };
    side_by_side(before_.table_bytes, after_.table_bytes, compare);
  }

  void compare_numbered_files(const std::map<int, File>& before, const std::map<int, File>& after) {
    side_by_side(before, after, [&](int number, const File* was, const File* is) {
      compare_file(fmt::format("{} {}", (was != nullptr ? was : is)->kind, number), was, is);
    });
  }

  void compare_file(Text subject, const File* was, const File* is) {
    if (!is_in_both(subject, was, is)) return;
    if (was->hash != is->hash) {
      if (!change(subject, "kind", was->kind, is->kind) &&
          !change(subject, "bytes", std::to_string(was->bytes), std::to_string(is->bytes)))
        line(subject, "content changed");
      return;
    }
    side_by_side(was->icons, is->icons, [&](int id, const Pixels* old, const Pixels* now) {
      const std::string icon = fmt::format("{}: icon {}", subject, id);
      if (pixels_differ(icon, old, now)) line(icon, "pixels changed");
    });
  }

  // They have no numbers, so they are known by their content, and failing that by their names.
  void compare_loose_files() {
    std::vector<File> gone;
    std::vector<File> come = after_.loose_files;
    for (const File& file : before_.loose_files) {
      if (!take(come, &File::hash, file)) gone.push_back(file);
    }
    const auto subject = [](const File& file) { return "file " + yaml_quoted(file.name); };
    for (const File& file : gone)
      compare_file(subject(file), &file, pointer_to(take(come, &File::name, file)));
    for (const File& file : come) line(subject(file), "added");
  }

  static std::optional<File> take(std::vector<File>& files, std::string File::*key,
                                  const File& like) {
    const auto found = std::ranges::find(files, like.*key, key);
    if (found == files.end()) return std::nullopt;
    File file = std::move(*found);
    files.erase(found);
    return file;
  }

  const Listing& before_;
  const Listing& after_;
  std::string text_;
};

}  // namespace

std::string diff(const Listing& before, const Listing& after) {
  return Differ(before, after).compare();
}

}  // namespace hmic::inspect
