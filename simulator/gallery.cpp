#include "simulator/gallery.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "simulator/gallery_map.hpp"
#include "simulator/html.hpp"
#include "support/base64.hpp"
#include "support/embed.hpp"
#include "support/encoding.hpp"
#include "support/spelling.hpp"

HMIC_EMBED(hmic_gallery_style, HMIC_GALLERY_STYLE);

namespace hmic::sim {
namespace {

// The list of pictures follows, by which the next preview knows its own files.
constexpr std::string_view kOpening =
    "<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n"
    "<meta name=\"hmic-pictures\" content=\"";

constexpr std::size_t kLongestFileStem = 48;
constexpr int kCoarseWidth = 320;  // Narrower screens are shown enlarged, with square pixels.

bool suits_file_name(char32_t character) {
  return character > 0xA0 || character == '-' || (character >= '0' && character <= '9') ||
         (character >= 'a' && character <= 'z') || (character >= 'A' && character <= 'Z');
}

std::string label_of(const GalleryPage& page) {
  return page.name.empty() ? fmt::format("page {}", page.id) : escape_html(page.name);
}

std::string hotspot_html(const Hotspot& spot, const Gallery& gallery) {
  const Size screen = gallery.size;
  const Rect area = spot.area.intersection(Rect::of({}, screen));
  if (area.empty()) return "";
  std::string text = escape_html(spot.text);
  std::string link;
  if (const GalleryPage* next = spot.page ? gallery.find_page(*spot.page) : nullptr) {
    text += " → " + label_of(*next);
    link = fmt::format(" href=\"#page-{}\"", next->id);
  } else if (spot.page) {
    text += fmt::format(" → page {}, which is not here", *spot.page);
  }
  return fmt::format(
      "<a class=\"spot{}{}\"{} style=\"left:{:.2f}%;top:{:.2f}%;width:{:.2f}%;height:{:.2f}%\">"
      "<span>{}</span></a>\n",
      spot.is_touch ? " touch" : "", area.x * 2 > screen.width ? " right" : "", link,
      100.0 * area.x / screen.width, 100.0 * area.y / screen.height,
      100.0 * area.width / screen.width, 100.0 * area.height / screen.height, text);
}

// What comes later lies on top: small displays over large ones, and over those the touch areas, of
// which the panel heeds the first.
std::vector<Hotspot> stacked(std::vector<Hotspot> spots) {
  std::ranges::reverse(spots);
  std::ranges::stable_sort(spots, {}, [](const Hotspot& spot) {
    return spot.is_touch ? 1 : -std::int64_t{spot.area.width} * spot.area.height;
  });
  return spots;
}

std::string links_html(const GalleryPage& page, const Gallery& gallery) {
  std::string html;
  for (const GalleryPage* next : pages_after(page, gallery)) {
    html += fmt::format("{}<a href=\"#page-{}\">{}</a>", html.empty() ? "→ " : ", ", next->id,
                        label_of(*next));
  }
  return html.empty() ? "" : fmt::format("<div class=\"links\">{}</div>", html);
}

// The picture is an SVG image so that the map can show it without a second copy.
std::string page_html(const GalleryPage& page, const Gallery& gallery) {
  std::string html = fmt::format(
      "<figure id=\"page-{0}\"><div class=\"screen\">\n"
      "<svg viewBox=\"0 0 {1} {2}\" role=\"img\" aria-label=\"{3}\"><image id=\"picture-{0}\" "
      "width=\"{1}\" height=\"{2}\" href=\"data:image/png;base64,{4}\"/></svg>\n",
      page.id, gallery.size.width, gallery.size.height, label_of(page), to_base64(page.png));
  for (const Hotspot& spot : stacked(page.hotspots)) html += hotspot_html(spot, gallery);
  return html + fmt::format(
                    "</div><figcaption><a class=\"close\" href=\"#all\">All pages</a>"
                    "<span class=\"id\">{0:03}</span> <a href=\"#page-{0}\">{1}</a>{2}{3}"
                    "</figcaption></figure>\n",
                    page.id, label_of(page),
                    page.id == gallery.start_page ? " <span class=\"badge\">start</span>" : "",
                    links_html(page, gallery));
}

std::string pages_html(const Gallery& gallery, bool helpers) {
  std::string html = fmt::format("<div class=\"pages{}\">\n", helpers ? " helpers" : "");
  for (const GalleryPage& page : gallery.pages) {
    if (page.is_helper == helpers) html += page_html(page, gallery);
  }
  return html + "</div>\n";
}

std::string head_html(const Gallery& gallery) {
  std::string html(kOpening);
  for (const GalleryPage& page : gallery.pages) html += page.file_name() + " ";
  const Size size = gallery.size;
  return html +
         fmt::format(
             "\">\n<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
             "<title>{}</title>\n<style>\n{}</style>\n"
             "<body class=\"{}\" style=\"--column:{}px;--aspect:{:.4f};--largest:{}px\">\n",
             escape_html(gallery.title), as_text(hmic_gallery_style()),
             size.width < kCoarseWidth ? "coarse" : "fine", size.width > size.height ? 380 : 240,
             1.0 * size.width / std::max(1, size.height), std::max(2 * size.width, 768));
}

std::string header_html(const Gallery& gallery, std::ptrdiff_t helpers) {
  std::string html = fmt::format(
      "<h1>{}</h1>\n<p>{} · {}×{} · {}{}</p>\n"
      "<nav><a href=\"#pages\">Pages</a>{}<a href=\"#map\">Map</a></nav>\n"
      "<input type=\"checkbox\" id=\"areas\"> <label for=\"areas\">Outline all areas</label>\n",
      escape_html(gallery.title), escape_html(gallery.target), gallery.size.width,
      gallery.size.height, count_of(std::ssize(gallery.pages) - helpers, "page"),
      helpers > 0 ? " and " + count_of(helpers, "helper page") : "",
      helpers > 0 ? "<a href=\"#helpers\">Helper pages</a>" : "");
  if (gallery.remarks.empty()) return html;
  html += "<ul class=\"remarks\">\n";
  for (const std::string& remark : gallery.remarks)
    html += fmt::format("<li>{}</li>\n", escape_html(remark));
  return html + "</ul>\n";
}

}  // namespace

std::string GalleryPage::file_name() const {
  std::u32string stem = to_code_points(name).substr(0, kLongestFileStem);
  for (char32_t& character : stem) character = suits_file_name(character) ? character : U'_';
  return fmt::format("{:03}_{}.png", id, stem.empty() ? "page" : to_utf8(stem));
}

const GalleryPage* Gallery::find_page(int id) const {
  const auto found = std::ranges::lower_bound(pages, id, {}, &GalleryPage::id);
  return found != pages.end() && found->id == id ? &*found : nullptr;
}

std::string gallery_html(const Gallery& gallery) {
  const auto helpers = std::ranges::count(gallery.pages, true, &GalleryPage::is_helper);
  std::string html = head_html(gallery) + header_html(gallery, helpers);
  html +=
      "<main>\n<h2 id=\"pages\">Pages</h2>\n<p>Point at a page to see its touch areas (orange) and "
      "displays (blue). Click a button to follow it, or a name to enlarge the page.</p>\n";
  html += pages_html(gallery, /*helpers=*/false);
  if (helpers > 0) {
    html +=
        "<h2 id=\"helpers\">Helper pages</h2>\n<p>Pressed looks, keypads and menus. The panel "
        "shows parts of them on other pages.</p>\n";
    html += pages_html(gallery, /*helpers=*/true);
  }
  html +=
      "<h2 id=\"map\">Map</h2>\n<p>The shortest way to each page. Point at one to see all that it "
      "leads to.</p>\n";
  return html + "<div class=\"map\">" + navigation_map(gallery) + "</div>\n</main>\n</html>\n";
}

std::optional<std::vector<std::string>> pictures_listed_in(std::string_view html) {
  if (!html.starts_with(kOpening)) return std::nullopt;
  html.remove_prefix(kOpening.size());
  std::string_view list = html.substr(0, html.find('"'));
  std::vector<std::string> names;
  for (std::size_t end = list.find(' '); end != std::string_view::npos; end = list.find(' ')) {
    if (list.substr(0, end).ends_with(".png")) names.emplace_back(list.substr(0, end));
    list.remove_prefix(end + 1);
  }
  return names;
}

}  // namespace hmic::sim
