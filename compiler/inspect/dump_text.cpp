#include "compiler/diagnostics/quantities.hpp"
#include "compiler/inspect/dump.hpp"
#include "compiler/source/yaml_writer.hpp"

namespace hmic::inspect {
namespace {

std::string facts(const Pixels& pixels) {
  return fmt::format("size={} hash={}", size_text(pixels.size), pixels.hash);
}

std::string facts(const File& file) {
  std::string text = fmt::format("bytes={}", file.bytes);
  if (file.slots > 0) text += fmt::format(" slots={}", file.slots);
  if (!file.hash.empty()) text += fmt::format(" hash={}", file.hash);
  return text;
}

bool is_only_a_program(const Listing& listing) {
  return listing.files.size() == 1 && !listing.files.begin()->second.program.empty() &&
         !listing.settings && listing.pages.empty() && listing.table_bytes.empty() &&
         listing.sounds.empty() && listing.loose_files.empty();
}

class TextDump {
 public:
  std::string write(const Listing& listing) && {
    if (is_only_a_program(listing)) {
      for (const std::string& source : listing.files.begin()->second.program) line("{}", source);
      return std::move(text_);
    }
    line("target: {}", listing.target);
    for (const std::string& sentence : listing.settings_in_words) line("settings: {}", sentence);
    if (listing.settings) {
      for (const Property& setting : *listing.settings)
        line("settings: {}={}", setting.key, setting.text);
    }
    for (const std::string& other : listing.other_settings)
      line("settings: line {}", yaml_quoted(other));
    for (const auto& [id, page] : listing.pages) write_page(id, page);
    if (!listing.has_touches_in_page_order()) {
      for (const TouchRun& run : listing.touch_order)
        line("touch order: page={} records={}", run.page, run.records);
    }
    for (const InitialValues::Value& value : listing.initial_values.values())
      line("initial {}: {}", address_text(value.vp), value.readable());
    for (const auto& [slot, bytes] : listing.table_bytes) line("table {}: bytes={}", slot, bytes);
    for (const auto& [slot, file] : listing.files) write_file(slot, file);
    for (const auto& [id, sound] : listing.sounds) write_file(id, sound);
    for (const File& file : listing.loose_files)
      line("file {}: {}", yaml_quoted(file.name), facts(file));
    return std::move(text_);
  }

 private:
  template <typename... Args>
  void line(fmt::format_string<Args...> text, Args&&... args) {
    text_ += fmt::format(text, std::forward<Args>(args)...);
    text_ += '\n';
  }

  void write_page(int id, const Page& page) {
    if (!page.name.empty()) line("page {}: name={}", id, yaml_quoted(page.name));
    if (page.picture) line("page {}: picture {}", id, facts(*page.picture));
    for (const Widget& widget : page.displays) write_widget(id, widget);
    for (const Widget& widget : page.touches) write_widget(id, widget);
  }

  void write_widget(int page, const Widget& widget) {
    std::string fields;
    for (const Property& field : widget.fields)
      fields += fmt::format(" {}={}", field.key, field.text);
    line("page {}: {}{}", page, widget.kind, fields);
  }

  void write_file(int number, const File& file) {
    const std::string name = file.name.empty() ? "" : "name=" + yaml_quoted(file.name) + " ";
    line("{} {}: {}{}", file.kind, number, name, facts(file));
    for (const auto& [id, icon] : file.icons)
      line("{} {}: icon {} {}", file.kind, number, id, facts(icon));
    for (const std::string& source : file.program) line("program: {}", source);
  }

  std::string text_;
};

}  // namespace

std::string dump_text(const Listing& listing) { return TextDump().write(listing); }

}  // namespace hmic::inspect
