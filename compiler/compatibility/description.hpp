#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "compiler/compatibility/touch_changes.hpp"
#include "compiler/interface/interface.hpp"

// hmi.json as plain text by section, name and key, so that a file of any release can be read.
namespace hmic::compatibility {

using Facts = std::map<std::string, std::string, std::less<>>;

struct Item {
  Facts facts;
  Place place;
  std::vector<Touch> touches;           // Of a page.
  std::vector<std::string> file_names;  // Of an icon run.
};

using Section = std::map<std::string, Item, std::less<>>;

struct Description {
  Facts panel;
  Place place;  // For findings about the panel, and about what is gone.
  std::map<std::string, Section, std::less<>> sections;
};

// Throws InputError.
Description read_description(std::string_view json, const Place& place);

// With the places in the source.
Description describe(const Interface& interface, const Place& panel);

// The settings of the serial link, as the panel will read them.
Facts link_facts(const Layout& layout);

}  // namespace hmic::compatibility
