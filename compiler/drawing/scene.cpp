#include "compiler/drawing/scene.hpp"

#include <map>

#include "compiler/drawing/painter.hpp"
#include "support/digest.hpp"
#include "support/error.hpp"

namespace hmic::drawing {
namespace {

// Spells out all that a scene's pixels depend on, with places counted from the view's corner.
class Description {
 public:
  explicit Description(const Scene& scene) : origin_(scene.view.at()) {
    put(scene.view.size(), scene.ground.has_value());
    if (scene.ground) put(*scene.ground);
    if (scene.ground && scene.ground->plain_color() == nullptr) put(Point{});
    for (const Shape& shape : scene.shapes) put(shape);
  }

  std::string key() const { return digest_of(text_); }

 private:
  template <typename... Parts>
  void put(const Parts&... parts) {
    (add(parts), ...);
  }

  template <typename Number>
  requires std::is_arithmetic_v<Number> || std::is_enum_v<Number>
  void add(Number number) { text_.append(reinterpret_cast<const char*>(&number), sizeof number); }

  template <typename T>
  void add(const std::optional<T>& part) {
    put(part.has_value());
    if (part) put(*part);
  }

  template <typename T>
  void add(const std::vector<T>& parts) {
    put(parts.size());
    for (const T& part : parts) put(part);
  }

  template <typename... Kinds>
  void add(const std::variant<Kinds...>& part) {
    put(part.index());
    std::visit([this](const auto& held) { this->put(held); }, part);
  }

  void add(const std::string& text) {
    put(text.size());
    text_ += text;
  }

  void add(const Picture& picture) {
    if (const Color* color = picture.plain_color()) return put('c', *color);
    put('k', picture.key());
  }

  void add(Color color) { put(color.red, color.green, color.blue, color.alpha); }
  void add(Point point) { put(point.x - origin_.x, point.y - origin_.y); }
  void add(Size size) { put(size.width, size.height); }
  void add(const Rect& area) { put(area.at(), area.size()); }
  void add(const Fill& fill) { put(fill.color, fill.fades_to, fill.across); }
  void add(const Typeface& face) { put(face.key()); }
  void add(const std::shared_ptr<const Bytes>& file) { put(digest_of(*file)); }
  void add(const TextStyle& style) {
    put(style.faces, style.height, style.align, style.line_gap, style.smooth);
  }

  void add(const Box& box) { put(box.area, box.radius, box.fill, box.border, box.border_width); }
  void add(const Line& line) { put(line.points, line.color, line.width, line.round_ends); }
  void add(const Arc& arc) {
    put(arc.center, arc.radius, arc.start, arc.end, arc.color, arc.width);
  }
  void add(const Text& text) { put(text.area, text.text, text.style, text.color, text.vertical); }
  void add(const Artwork& artwork) {
    put(artwork.area, artwork.source, artwork.fit, artwork.tint);
    if (const auto* picture = std::get_if<Picture>(&artwork.source)) put(picture->size());
  }

  Point origin_;
  std::string text_;
};

// The one colour that the shape gives all of the view, if it does.
std::optional<Color> covering_color(const Shape& shape, const Rect& view) {
  const auto* box = std::get_if<Box>(&shape);
  if (box == nullptr || !box->fill || box->fill->fades_to || box->fill->color.alpha < 255) {
    return std::nullopt;
  }
  const auto holds_view = [&](int across, int down) {
    const Rect& area = box->area;
    return Rect{area.x + across, area.y + down, area.width - 2 * across, area.height - 2 * down}
        .contains(view);
  };
  const int edge = box->border_width;
  const int corner = std::max(edge, box->radius);
  if (!holds_view(corner, edge) && !holds_view(edge, corner)) return std::nullopt;
  return box->fill->color;
}

// Every icon of a run asks about the same few texts.
Rect remembered_ink_of(const Text& text) {
  thread_local std::map<std::string, Rect> known;
  std::string key = Description(Scene{Rect{}, std::nullopt, {text}}).key();
  if (const auto found = known.find(key); found != known.end()) return found->second;
  try {
    return known[std::move(key)] = ink_of(text);
  } catch (const InputError&) {
    return text.area;  // Painting it will fail too, and that is reported.
  }
}

// A caption that only lies near a control must not give it icons for each language.
bool is_seen(const Shape& shape, const Rect& view) {
  if (bounds_of(shape).intersection(view).empty()) return false;
  const auto* text = std::get_if<Text>(&shape);
  if (text == nullptr || view.contains(text->area)) return true;
  return !remembered_ink_of(*text).intersection(view).empty();
}

void drop_what_is_unseen(Scene& scene) {
  std::vector<Shape> seen;
  for (Shape& shape : scene.shapes) {
    if (const std::optional<Color> color = covering_color(shape, scene.view)) {
      scene.ground = Picture::filled({scene.view.right(), scene.view.bottom()}, *color);
      seen.clear();
    } else if (is_seen(shape, scene.view)) {
      seen.push_back(std::move(shape));
    }
  }
  scene.shapes = std::move(seen);
}

}  // namespace

Picture picture_of(Scene scene) {
  drop_what_is_unseen(scene);
  const Size size = scene.view.size();
  std::string key = Description(scene).key();
  return Picture::drawn(size, std::move(key), [kept = std::move(scene)] { return paint(kept); });
}

}  // namespace hmic::drawing
