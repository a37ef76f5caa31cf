#pragma once

#include "compiler/drawing/studio.hpp"

// The drawers of the simple widgets, and what they share.
namespace hmic::drawing {

// Replaces the page's widgets by records, and draws the rest into its pictures.
void draw_page(project::Page& page, Studio& studio);

WidgetDrawer draw_label, draw_box, draw_line, draw_image;

// Whether a record's widget adds something to its page's picture.
bool draws_itself(const Value& keys, const RecordType& type);
// Each gives the keys of the record. On a `themed` page they follow the style even if none is
// named.
Value draw_touch(const project::Widget& widget, const RecordType& type, bool themed, Sheet& sheet,
                 Studio& studio);
Value draw_display(const project::Widget& widget, const RecordType& type, bool themed, Sheet& sheet,
                   Studio& studio);

// From `at` and `size`. Nothing, once reported, if one of them is wrong.
std::optional<Rect> read_area(const Value& keys, Size usual);
// Less `padding` on the left and right.
Rect padded(const Rect& area, int padding);
// Empty, once reported, if the text cannot be set.
TextExtent extent_of(const Node& text, const TextStyle& style, std::optional<int> width,
                     Diagnostics& out);
// Of the text on lines that end only at '\n'. Reports `missing-glyph`.
Size measure(const Value& text, const TextStyle& style);
// In that area, less the style's padding if there is room for it. Reports `text-fit`.
Text lettering(const Value& text, const Style& style, const Rect& area);
// "#rrggbb"
std::string spell(Color color);

}  // namespace hmic::drawing
