#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>

#include "compiler/project/project.hpp"

namespace hmic::numbering {

// Names the widgets whose numbers firmware must know, and that the project leaves without one.
class WidgetNamer {
 public:
  explicit WidgetNamer(const Project& project);

  // "home_button", then "home_button_2"; never a name that is taken, in any letter case.
  std::string name(const project::Page& page, std::string_view role);

 private:
  std::set<std::string> taken_;
  std::map<std::string, int> copies_;
};

}  // namespace hmic::numbering
