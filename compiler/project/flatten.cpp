#include "compiler/project/flatten.hpp"

#include <algorithm>

#include "compiler/project/cells.hpp"
#include "compiler/source/map_builder.hpp"
#include "schema/composition.hpp"
#include "support/spelling.hpp"

namespace hmic::project {
namespace {

constexpr int kMaxDepth = 64;
constexpr int kMaxSide = 0x7FFF;

// The keys that hold a position on the widget's own page.
constexpr auto kPointKeys = std::to_array<std::string_view>(
    {"at", "from", "to", "center", "box_at", "echo_at", "track_at"});

const language::WidgetKind* find_container(std::string_view kind) {
  const auto found = std::ranges::find(language::containers(), kind, &language::WidgetKind::name);
  return found == language::containers().end() ? nullptr : &*found;
}

// Whether the target has this kind of widget, and has it without this key.
bool lacks_key(const Target& target, std::string_view kind, std::string_view key) {
  if (target.commands != nullptr) {
    return std::ranges::any_of(target.commands().widgets, [&](const language::WidgetKind& known) {
      return known.name == kind && std::ranges::count(known.keys, key, &language::Key::name) == 0;
    });
  }
  bool has_kind = false;
  for (const auto* types : {&target.records().touch_types, &target.records().display_types}) {
    for (const RecordType& type : *types) {
      if (type.widget() != kind) continue;
      if (type.find(key) != nullptr) return false;
      has_kind = true;
    }
  }
  return has_kind;
}

std::optional<Value> read_widget(const Value& item) {
  const std::vector<Value> entries = item.entries();
  if (entries.empty()) {
    item.diagnostics()
        .report(Rule::bad_value, item.place(), "a widget is a kind and its keys")
        .help("write it as in '- number: {{variable: speed, at: [10, 10]}}'");
    return std::nullopt;
  }
  const Value& widget = entries.front();
  if (entries.size() > 1) {
    item.diagnostics()
        .report(Rule::bad_value, entries[1].key_place(),
                "'{}' stands beside the widget '{}', not in it", entries[1].key(), widget.key())
        .help("indent it further if it is a key; start it with '- ' if it is a widget");
    return std::nullopt;
  }
  if (!widget.expect_map(fmt::format("'{}: {{at: [10, 10], ...}}'", widget.key()))) {
    return std::nullopt;
  }
  return with_own_allow(widget);
}

// Where the widgets of a page, a stack or a component lie.
struct Frame {
  Rect area;
  std::string_view noun;
  Alignment alignment = {1, 1};
  // If not, `area` is only the rest of the screen, and plain widgets keep their own size.
  bool is_sized = true;
};

// A widget of a list, before it has a place.
struct Child {
  Value widget;
  std::optional<Value> body;  // Of the component that it uses.
};

class Flattener {
 public:
  Flattener(const Project& project, Definitions& definitions, NodeArena& arena)
      : target_(*project.target),
        // The lack of a size has been reported.
        screen_(Rect::of({}, project.size.width > 0 ? project.size : Size{kMaxSide, kMaxSide})),
        definitions_(definitions),
        arena_(arena) {}

  void add_widgets_of(const Value& page) {
    for (const Child& child : children_of(page)) {
      if (is_plain(child)) {
        widgets_.push_back(child.widget);
      } else {
        place_in(child, {.area = screen_, .noun = "screen", .is_sized = false});
      }
    }
  }

  std::vector<Value> take_widgets() { return std::move(widgets_); }

 private:
  static bool is_plain(const Child& child) {
    return !child.body && find_container(child.widget.key()) == nullptr;
  }

  // Such as `page_animation`.
  bool takes_no_room(const Child& child) const {
    const std::string_view kind = child.widget.key();
    return is_plain(child) && kind != "line" && lacks_key(target_, kind, "at");
  }

  std::vector<Child> children_of(const Value& parent) {
    const std::optional<Value> list = parent.find("widgets");
    if (!list || list->node().is_empty()) return {};
    if (!list->node().is_list()) {
      list->reject("a list").help("start each widget with '- ', as in '- number: {{...}}'");
      return {};
    }
    std::vector<Child> children;
    for (const Value& item : list->items()) {
      const std::optional<Value> widget =
          item.is("spacer") ? Value::keep("spacer", Node::empty(item.place()), item.place(), arena_,
                                          item.diagnostics())
                            : read_widget(item);
      if (!widget) continue;
      if (std::optional<Child> child = read_child(*widget)) children.push_back(*child);
    }
    return children;
  }

  std::optional<Child> read_child(const Value& widget) {
    const std::string_view kind = widget.key();
    if (const Definition* component = definitions_.components().find(kind)) {
      const std::optional<Value> body = definitions_.use_component(*component, widget);
      if (!body) return std::nullopt;
      return Child{widget, body->allowing(widget.key_place().allowed)};
    }
    if (const language::WidgetKind* container = find_container(kind)) {
      if (!Keys(widget, {fmt::format("'{}'", kind), container->keys}).valid()) return std::nullopt;
    } else if (is_misspelt(widget)) {
      return std::nullopt;
    }
    return Child{widget};
  }

  // Back ends suggest their own widgets, but have never heard of these.
  bool is_misspelt(const Value& widget) const {
    const std::string_view kind = widget.key();
    if (targets_with(kind) != 0) return false;
    std::vector<std::string_view> names = definitions_.components().names();
    if (widget.find("widgets")) {
      for (const language::WidgetKind& known : language::containers()) names.push_back(known.name);
    }
    const std::optional<std::string_view> nearest = nearest_spelling(kind, names);
    if (!nearest) return false;
    widget.diagnostics()
        .report(Rule::unknown_key, widget.key_place(), "there is no widget '{}'", kind)
        .help("did you mean '{}'?", *nearest);
    return true;
  }

  static std::optional<Wish> wish_of(const Child& child) {
    std::optional<Wish> wish = read_wish(child.widget);
    if (!wish || !child.body) return wish;
    const std::optional<Wish> usual = read_wish(*child.body);
    if (!usual) return std::nullopt;
    if (!child.widget.find("size")) wish->size = usual->size;
    return wish;
  }

  static bool fits(const Child& child, const Rect& area, const Rect& room, std::string_view noun) {
    if (!area.empty() && room.contains(area)) return true;
    child.widget.diagnostics()
        .report(Rule::bad_value, child.widget.key_place(),
                "this '{}' of {} by {} at [{}, {}] does not fit its {} of {} by {}",
                child.widget.key(), std::max(area.width, 0), std::max(area.height, 0),
                area.x - room.x, area.y - room.y, noun, room.width, room.height)
        .help("make it smaller, or give it more room");
    return false;
  }

  void place_in(const Child& child, const Frame& frame) {
    if (takes_no_room(child)) return widgets_.push_back(child.widget);
    const std::optional<Wish> wish = wish_of(child);
    const std::optional<Value> at = child.widget.find("at");
    const std::optional<Point> offset = at ? at->point() : Point{};
    if (!wish || !offset) return;

    const Rect& room = frame.area;
    const bool fills = frame.is_sized && !at;
    const bool is_sized = fills || wish->size[0] || wish->size[1];
    if (is_plain(child) && (!is_sized || child.widget.find("from"))) {
      return add_moved(child.widget, room.at());
    }
    const Rect rest = {room.x + offset->x, room.y + offset->y, room.width - offset->x,
                       room.height - offset->y};
    const Rect area = align_in(rest, *wish, fills ? frame.alignment : Alignment{});
    if (fits(child, area, room, frame.noun)) place(child, area, room.at(), is_sized);
  }

  void place_in_cells(const Value& container, const Arrangement& arrangement) {
    const std::vector<Child> children = children_of(container);
    std::vector<Wish> wishes;
    for (const Child& child : children) {
      if (takes_no_room(child)) continue;
      if (const std::optional<Value> at = child.widget.find("at")) {
        at->diagnostics()
            .report(Rule::bad_value, at->key_place(), "a {} places its widgets itself",
                    container.key())
            .help("remove 'at', or put the widget in a 'stack', where 'at' counts from the corner");
      }
      Wish& wish = wishes.emplace_back(wish_of(child).value_or(Wish{}));
      // A line between widgets takes no more than its width.
      if (child.widget.key() == "line" && container.key() != "grid" && !child.widget.find("size")) {
        const std::optional<Value> width = child.widget.find("width");
        wish.size[container.key() == "row" ? 0 : 1] =
            width ? width->integer(1, kMaxSide).value_or(1) : 1;
      }
    }
    const std::optional<std::vector<Rect>> cells = divide(container, arrangement, wishes);
    if (!cells) return;
    auto cell = cells->begin();
    for (const Child& child : children) {
      if (takes_no_room(child)) {
        widgets_.push_back(child.widget);
        continue;
      }
      const Rect& area = *cell++;
      if (fits(child, area, arrangement.inside, container.key())) place(child, area, area.at());
    }
  }

  // Its other positions count from `origin`.
  void place(const Child& child, const Rect& area, Point origin, bool is_sized = true) {
    if (is_plain(child)) return add_in_cell(child.widget, area, origin);
    if (depth_ == kMaxDepth) {
      child.widget.diagnostics()
          .report(Rule::input_limit, child.widget.key_place(),
                  "components and containers nest more than {} deep", kMaxDepth)
          .help("take some of them out of the others");
      return;
    }
    ++depth_;
    if (child.body) {
      const Frame frame = {.area = area, .noun = "component", .is_sized = is_sized};
      for (const Child& part : children_of(*child.body)) place_in(part, frame);
    } else {
      fill_container(child.widget, area);
    }
    --depth_;
  }

  void fill_container(const Value& container, const Rect& area) {
    const std::optional<Arrangement> arrangement = read_arrangement(container, area);
    if (!arrangement) return;
    if (container.find("style") || container.find("fill") || container.find("border")) {
      widgets_.push_back(MapBuilder(container, arena_)
                             .copy(container, {"style", "fill", "border", "border_width", "radius"})
                             .set_area(area)
                             .build("box"));
    }
    if (container.key() != "stack") return place_in_cells(container, *arrangement);
    for (const Child& child : children_of(container)) {
      place_in(child, {arrangement->inside, "stack", arrangement->alignment});
    }
  }

  MapBuilder moved(const Value& widget, Point origin) {
    MapBuilder map(widget, arena_);
    map.copy_all(widget).remove("grow");
    for (const std::string_view key : kPointKeys) {
      const std::optional<Value> value = widget.find(key);
      if (!value || !value->node().is_list()) continue;
      if (const std::optional<Point> point = value->point()) {
        const std::array parts = {
            arena_.scalar(value->place(), std::to_string(origin.x + point->x)),
            arena_.scalar(value->place(), std::to_string(origin.y + point->y))};
        map.set(key, arena_.list(value->place(), parts));
      }
    }
    return map;
  }

  void add_moved(const Value& widget, Point origin) {
    MapBuilder map = moved(widget, origin);
    if (!map.has("at") && widget.key() != "line") map.set("at", origin);
    widgets_.push_back(map.build(widget.key()));
  }

  void add_in_cell(const Value& widget, const Rect& cell, Point origin) {
    MapBuilder map = moved(widget, origin);
    if (widget.key() == "line") {
      map.remove("at").remove("size");
      const Point middle = {cell.x + cell.width / 2, cell.y + cell.height / 2};
      const bool across = cell.width >= cell.height;
      if (!map.has("from") && !map.has("to")) {
        map.set("from", across ? Point{cell.x, middle.y} : Point{middle.x, cell.y});
        map.set("to",
                across ? Point{cell.right() - 1, middle.y} : Point{middle.x, cell.bottom() - 1});
      }
    } else {
      map.set_area(cell);
      // On the other targets the drawing pass places such a widget within its cell.
      if (target_.commands != nullptr && lacks_key(target_, widget.key(), "size"))
        map.remove("size");
    }
    widgets_.push_back(map.build(widget.key()));
  }

  const Target& target_;
  Rect screen_;
  Definitions& definitions_;
  NodeArena& arena_;
  std::vector<Value> widgets_;
  int depth_ = 0;
};

}  // namespace

FlatPage flatten_page(const Value& page, const Project& project, Definitions& definitions,
                      NodeArena& arena) {
  Diagnostics& out = page.diagnostics();
  const std::size_t findings = out.size();
  Flattener flattener(project, definitions, arena);
  MapBuilder keys(page, arena);
  if (const std::optional<Value> name = page.find("template")) {
    if (const std::optional<Value> body = definitions.use_template(*name, page)) {
      keys.copy_all(*body).remove("allow");
      flattener.add_widgets_of(body->allowing(page.key_place().allowed));
    }
  } else if (const std::optional<Value> arguments = page.find("with")) {
    out.report(Rule::bad_value, arguments->key_place(), "'with' needs a 'template'")
        .help("name the template whose parameters these are");
  }
  flattener.add_widgets_of(page);
  keys.copy_all(page).remove("widgets").remove("template").remove("with");

  // What a dropped widget uses is not unused.
  if (out.size() > findings) out.mute(Rule::unused);
  return {keys.build(page.key()), flattener.take_widgets()};
}

}  // namespace hmic::project
