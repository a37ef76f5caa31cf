#include "compiler/numbering/widget_namer.hpp"

#include "support/spelling.hpp"

namespace hmic::numbering {

WidgetNamer::WidgetNamer(const Project& project) {
  for (const project::Item& widget : project.widget_names) taken_.insert(to_lower(widget.name));
}

std::string WidgetNamer::name(const project::Page& page, std::string_view role) {
  const std::string wish = fmt::format("{}_{}", page.name, role);
  for (;;) {
    const int copy = ++copies_[wish];
    std::string name = copy == 1 ? wish : fmt::format("{}_{}", wish, copy);
    if (taken_.insert(to_lower(name)).second) return name;
  }
}

}  // namespace hmic::numbering
