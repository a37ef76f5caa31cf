// Generates the menu of a popup from its `items`, `title` and `message`.
#include <algorithm>

#include "compiler/drawing/overlay.hpp"
#include "compiler/drawing/widgets.hpp"
#include "compiler/source/keys.hpp"
#include "schema/composite_widgets.hpp"
#include "support/bytes.hpp"

namespace hmic::drawing {
namespace {

constexpr int kHighestChoice = 0xFE;  // The next code closes the menu.
constexpr int kMostSideBySide = 3;

struct Item {
  Node text;
  std::string key;
  std::optional<Value> style;
};

std::vector<Item> read_items(const Value& popup, Studio& studio) {
  const std::optional<Value> list = popup.find("items");
  if (!list) return {{studio.nodes.scalar(popup.key_place(), "✓"), "1"}};
  if (list->items().empty()) list->reject("a list of texts").help("write 'items: [Low, High]'");
  std::vector<Item> items;
  for (const Value& entry : list->items()) {
    const Keys keys(entry, kPopupItem);
    if (!keys.valid() || !keys.find("text")->text()) continue;
    Item item = {keys.find("text")->node(), std::to_string(items.size()), keys.find("style")};
    if (const std::optional<Value> value = keys.find("value")) {
      item.key = value->is("close") ? "close"
                                    : std::to_string(value->integer(0, kHighestChoice).value_or(0));
    }
    items.push_back(std::move(item));
  }
  return items;
}

// From top to bottom: a heading with a key that closes it, the message, and the items.
class MenuBuilder {
 public:
  MenuBuilder(const Value& popup, Studio& studio)
      : popup_(popup),
        studio_(studio),
        screen_(studio.project.size),
        items_(read_items(popup, studio)),
        title_(popup.find("title")),
        message_(popup.find("message")),
        item_text_(theme_style("key", popup, studio).text),
        row_(std::clamp(std::min(screen_.width, screen_.height) / 7, 32, 64)),
        gap_(row_ / 6),
        margin_(row_ / 3) {
    item_text_.height = theme_style("button", popup, studio).text.height;
    // A question has its answers, and an alarm must be acknowledged.
    can_close_ = !message_ && !popup.find("soft_key") &&
                 std::ranges::count(items_, "close", &Item::key) == 0;
  }

  void attach(MapBuilder& record) {
    const int count = std::max(1, static_cast<int>(items_.size()));
    const int most_width = screen_.width - 2 * gap_ - 2 * margin_;
    const int widest = widest_item();
    const int side_by_side = count * (widest + gap_) - gap_;
    int columns = message_ && count <= kMostSideBySide && side_by_side <= most_width ? count : 1;
    for (; columns <= count; ++columns) {
      const int needed = columns * (widest + gap_) - gap_;
      if (columns > 1 && needed > most_width) break;
      const int width = std::min(most_width, std::max({needed, heading_width(), usual_width()}));
      if (try_layout(width, columns, record)) return;
    }
    // A long message may still fit with all the width that there is.
    if (try_layout(most_width, std::clamp(columns - 1, 1, count), record)) return;
    studio_.out
        .report(Rule::off_screen, popup_.key_place(), "the menu does not fit on the {}x{} panel",
                screen_.width, screen_.height)
        .help("give it fewer items or shorter texts, or make a page for it and name that as 'menu'")
        .fatal();
    record.set("menu", "0");
  }

 private:
  Size measure(const std::optional<Value>& text, std::string_view role,
               std::optional<int> width) const {
    if (!text) return {};
    return extent_of(text->node(), theme_style(role, popup_, studio_).text, width,
                     popup_.diagnostics())
        .size;
  }

  int widest_item() const {
    int widest = row_;
    for (const Item& item : items_)
      widest =
          std::max(widest, extent_of(item.text, item_text_, {}, popup_.diagnostics()).size.width);
    return widest + 2 * margin_;
  }

  int usual_width() const { return row_ * (message_ ? 8 : 5); }
  int close_width() const { return can_close_ ? row_ + gap_ : 0; }
  int heading_width() const { return measure(title_, "title", {}).width + close_width(); }

  bool try_layout(int width, int columns, MapBuilder& record) {
    const int title_width = width - close_width();
    const int heading =
        std::max(measure(title_, "title", title_width).height, can_close_ ? row_ : 0);
    const int message = measure(message_, "label", width).height;
    const int message_top = margin_ + (heading > 0 ? heading + gap_ : 0);
    const int items_top = message_top + (message > 0 ? message + margin_ : 0);
    const int rows = divide_up(static_cast<int>(items_.size()), columns);
    const int height = items_top + rows * (row_ + gap_) - gap_ + margin_;
    if (height > screen_.height || title_width <= 0) return false;

    Overlay menu({width + 2 * margin_, height}, popup_, studio_);
    if (title_) {
      menu.add(
          "label",
          menu.part({margin_, margin_, title_width, heading}, "title").set("text", title_->node()));
    }
    if (can_close_) {
      menu.add_key({margin_ + width - row_, margin_, row_, row_}, "key", "✕",
                   menu.named_key("close"));
    }
    if (message_) {
      menu.add(
          "label",
          menu.part({margin_, message_top, width, message}, "label").set("text", message_->node()));
    }
    add_items({margin_, items_top, width, 0}, columns, menu);
    menu.attach("menu", record);
    return true;
  }

  void add_items(const Rect& area, int columns, Overlay& menu) const {
    const auto left = [&](int column) { return area.x + (area.width + gap_) * column / columns; };
    for (int i = 0; i < std::ssize(items_); ++i) {
      const Item& item = items_[i];
      const int column = i % columns;
      const Rect place = {left(column), area.y + i / columns * (row_ + gap_),
                          left(column + 1) - left(column) - gap_, row_};
      MapBuilder keys = menu.part(place, items_.size() == 1 ? "primary" : "key");
      if (item.style) keys.set("style", item.style->node());
      menu.add("button", keys.set("text", item.text)
                             .set("height", item_text_.height)
                             .set("padding", "0")
                             .set("key", item.key));
    }
  }

  Value popup_;
  Studio& studio_;
  Size screen_;
  std::vector<Item> items_;
  std::optional<Value> title_;
  std::optional<Value> message_;
  TextStyle item_text_;
  int row_;
  int gap_;
  int margin_;
  bool can_close_ = false;
};

}  // namespace

void add_menu(MapBuilder& record, const Value& popup, Studio& studio) {
  if (const std::optional<Value> menu = popup.find("menu")) {
    studio.out
        .report(Rule::bad_value, menu->key_place(),
                "a popup with a 'menu' page takes no 'items', 'title' or 'message'")
        .help("remove 'menu' to have one generated from them");
    return;
  }
  MenuBuilder(popup, studio).attach(record);
}

}  // namespace hmic::drawing
