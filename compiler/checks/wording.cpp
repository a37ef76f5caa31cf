#include "compiler/checks/wording.hpp"

namespace hmic::checks {

std::string subject(const layout::Widget& widget) {
  if (widget.name.empty()) return fmt::format("this {} widget", widget.record.widget());
  return fmt::format("'{}'", widget.name);
}

std::string name_of(const Layout& layout, std::string_view name, const Place& place) {
  return layout.from_project ? std::string(name) : place.file->path.filename().string();
}

std::string name_of(const Layout& layout, const layout::FlashFile& file) {
  return name_of(layout, file.name, file.place);
}

void note_repeats(Diagnostic& finding, const Place& next, std::size_t count) {
  finding.note(next, "the same here{}",
               count > 1 ? fmt::format(", and in {} more", count - 1) : "");
}

bool is_pinned(const Place& item, const Place& number) {
  return number.file == item.file && number.offset != item.offset;
}

std::string how_to_unpin(const Place& item, const Place& number, std::string_view key) {
  if (number.file != item.file) return "delete this line to have one chosen";
  if (is_pinned(item, number)) return fmt::format("remove '{}' to have one chosen", key);
  return fmt::format("set '{}' to choose one", key);
}

void explain_absence(Diagnostic& finding, const Layout& layout, std::string_view section) {
  if (layout.from_project) {
    finding.at_most(Severity::note)
        .help("unless it is on the panel already, declare it under '{}' and use its name", section);
  } else {
    finding.help("add its file to the folder, unless it is on the panel already");
  }
}

}  // namespace hmic::checks
