// What drawing does for display records: styles them, places them in a box, and blends their icons.
#include "compiler/drawing/widgets.hpp"
#include "schema/clock_format.hpp"
#include "schema/drawn_widgets.hpp"
#include "support/encoding.hpp"

namespace hmic::drawing {
namespace {

constexpr int kUsualHeight = 24;
// The panel's own font has these.
constexpr int kLeastHeight = 8;
constexpr int kMostHeight = 128;

// Mistakes in the record's own keys are left for lowering to report.
class Display {
 public:
  Display(const Value& keys, const RecordType& type, Sheet& sheet, Studio& studio)
      : keys_(keys), type_(type), sheet_(sheet), studio_(studio), record_(studio.map(keys)) {
    record_.copy_all(keys);
    for (const language::Key& key : language::drawing_keys(type)) {
      if (key.name != "align" && (key.name != "blend" || keys.find("icons")))
        record_.remove(key.name);
    }
  }

  Value build(bool themed) {
    const bool has_box = keys_.find("at") && keys_.find("size");
    const bool is_placed = !has("size") || (themed && type_.widget() == "text");
    if (has_box && (is_placed || keys_.find("style"))) box_ = read_area(keys_, {});
    if (themed) apply_style();
    if (box_ && is_placed && !keys_.find("box_at")) place();
    const std::optional<Value> blend = keys_.find("blend");
    if (blend && !record_.has("blend") && blend->flag().value_or(false)) blend_icons(*blend);
    return record_.build(keys_.key());
  }

 private:
  bool has(std::string_view field) const { return type_.find(field) != nullptr; }

  std::string_view text(std::string_view key) const {
    const Node* node = keys_.node().find(key);
    return node != nullptr ? node->text() : "";
  }

  int number(std::string_view key, int usual) const {
    const std::int64_t given = parse_integer(text(key)).value_or(usual);
    return static_cast<int>(std::clamp<std::int64_t>(given, 0, 0x7FFF));
  }

  DataType data() const {
    const project::Variable* variable = studio_.project.variables.find(text("variable"));
    return variable != nullptr && !variable->broken ? variable->data : DataType{Type::i16};
  }

  const project::IconRun* run() const {
    const project::IconRun* found = studio_.project.icons.find(text("icons"));
    return found != nullptr && !found->broken && !found->icons.empty() ? found : nullptr;
  }

  Size icon_size() const {
    Size largest;
    if (run() == nullptr) return largest;
    for (const project::Icon& icon : run()->icons) {
      largest = {std::max(largest.width, icon.picture.size().width),
                 std::max(largest.height, icon.picture.size().height)};
    }
    return largest;
  }

  Size cell() const {
    const project::Font* font = studio_.project.fonts.find(text("font"));
    if (font != nullptr && font->bitmap.cell) return *font->bitmap.cell;
    const int height = number("height", height_);
    return {number("char_width", divide_up(height, 2)), height};
  }

  int number_cells() const {
    const DataType held = data();
    const int decimals = number("decimals", held.decimals);
    const int digits = number("digits", std::max(whole_digits(held.lowest(), decimals),
                                                 whole_digits(held.highest(), decimals)));
    return digits + (decimals > 0 ? decimals + 1 : 0) + count_characters(text("unit"));
  }

  int hex_cells() const {
    const int bytes = number("length", data().bytes());
    const std::string_view separators = text("separators").substr(0, bytes);
    return 2 * bytes + static_cast<int>(std::ssize(separators) - std::ranges::count(separators, 0));
  }

  // Nothing if only the panel knows.
  std::optional<Size> content_size() const {
    const auto row_of = [](int cells, Size one) { return Size{cells * one.width, one.height}; };
    const std::string_view kind = type_.widget();
    if (kind == "needle" || kind == "analog_clock") return Size{};
    if (kind == "number") return row_of(number_cells(), cell());
    if (kind == "hex") return row_of(hex_cells(), cell());
    if (kind == "clock") {
      return row_of(clock_columns(keys_.find("format") ? text("format") : type_["format"].source),
                    cell());
    }
    if (kind == "text") {
      const project::Font* font = studio_.project.fonts.find(text("font"));
      const bool is_wide =
          font != nullptr && font->bitmap.encoding.family() != Encoding::Family::single_byte;
      return row_of(divide_up(number("length", data().bytes()), is_wide ? 2 : 1),
                    {cell().width + number("char_gap", 0), cell().height});
    }
    if (run() == nullptr) return std::nullopt;
    return kind == "word_art" ? row_of(number_cells(), icon_size()) : icon_size();
  }

  void apply_style() {
    const Value look = studio_.map(keys_).copy(keys_, {"style"}).build(keys_.key());
    const Style style = studio_.style_of(look, keys_.key());
    if (has("color") && !record_.has("color")) record_.set("color", spell(style.color));
    if (box_ && (style.fill || style.border_width > 0)) {
      sheet_.draw(style.box(*box_));
      box_ = padded(*box_, std::min(style.padding, box_->width / 4));
    }
    if (has("height") && has("font") && !record_.has("height") && !record_.has("font")) {
      const int wanted = box_ ? std::min(style.text.height, box_->height) : style.text.height;
      height_ = std::clamp(wanted / 2 * 2, kLeastHeight, kMostHeight);
      record_.set("height", height_);
    }
    align_ = style.text.align;
  }

  TextAlign alignment() {
    const std::optional<Value> given = keys_.find("align");
    if (!given) {
      const bool pictorial = has("icons") && !has("align");
      const std::string_view name = align_ == TextAlign::right ? "right" : "center";
      if (align_ == TextAlign::start) return pictorial ? TextAlign::center : TextAlign::left;
      if (align_ != TextAlign::left && has("align") && type_["align"].choice_named(name) != nullptr)
        record_.set("align", name);
      return align_;
    }
    if (!has("align")) {
      given->word(std::ranges::find(language::kStyle.keys, "align", &language::Key::name)->words);
      record_.remove("align");
    }
    if (given->is("center") || given->is("centre")) return TextAlign::center;
    return given->is("right") ? TextAlign::right : TextAlign::left;
  }

  void place() {
    const TextAlign align = alignment();
    Size size = content_size().value_or(box_->size());
    if (type_.widget() == "text") {
      // One that may wrap keeps its whole box, and one that the panel aligns its whole width.
      if (size.width > box_->width && 2 * size.height <= box_->height) size.height = box_->height;
      if (has("align") || align == TextAlign::left) size.width = box_->width;
      size.width = std::min(size.width, box_->width);
      record_.set("size", Size{size.width, std::min(size.height, box_->height)});
    }
    const int spare = box_->width - size.width;
    int indent = align == TextAlign::center ? spare / 2 : align == TextAlign::right ? spare : 0;
    if (type_.widget() == "word_art" && align == TextAlign::right) indent = box_->width - 1;
    at_ = {std::max(std::min(0, box_->x), box_->x + indent),
           box_->y + std::max(0, box_->height - size.height) / 2};
    record_.set("at", *at_);
  }

  // An icon has no half-transparent pixels, so it takes the page behind it along.
  void blend_icons(const Value& blend) {
    if (const std::optional<Value> at = keys_.find("at"); at && !at_) at_ = at->point();
    if (!sheet_.page.background || keys_.find("icons")->is_integer()) {
      blend.diagnostics()
          .report(Rule::bad_value, blend.key_place(), "blending needs the pictures of both {}",
                  "the page and the icons")
          .help("give the page a 'background' and name a run from 'icons', or remove 'blend'");
      return;
    }
    if (!at_ || run() == nullptr) return;
    std::vector<Scene> scenes;
    for (const project::Icon& icon : run()->icons) {
      const Rect area = Rect::of(*at_, icon.picture.size());
      scenes.push_back(sheet_.behind(area));
      scenes.back().shapes.emplace_back(Artwork{area, icon.picture, Fit::none});
    }
    studio_.blended_runs.insert(run()->name);
    record_.set("icons", studio_.add_icons(std::move(scenes), blend.key_place()));
  }

  const Value& keys_;
  const RecordType& type_;
  Sheet& sheet_;
  Studio& studio_;
  MapBuilder record_;
  std::optional<Rect> box_;
  std::optional<Point> at_;
  int height_ = kUsualHeight;
  TextAlign align_ = TextAlign::start;
};

}  // namespace

Value draw_display(const project::Widget& widget, const RecordType& type, bool themed, Sheet& sheet,
                   Studio& studio) {
  const Value& keys = widget.keys;
  const bool needs_box = keys.find("size") && type.find("size") == nullptr;
  if (type.find("at") == nullptr || !(themed || needs_box || keys.find("blend"))) return keys;
  return Display(keys, type, sheet, studio).build(themed);
}

}  // namespace hmic::drawing
