#pragma once

#include <string>
#include <vector>

#include "compiler/dacai/resources.hpp"
#include "compiler/dacai/screens.hpp"
#include "compiler/numbering/lock_file.hpp"
#include "compiler/project/project.hpp"
#include "schema/dacai.hpp"

// From a project's pages and widgets to screens and items.
namespace hmic::dacai {

// An item that has no id yet.
struct Draft {
  Item item;
  const ItemKind* kind = nullptr;
  std::string name;  // Empty if firmware has no need of its id.
  std::string role;  // What a control without a name is called after.
  project::Pin id;
};

struct PageDraft {
  const project::Page* page = nullptr;
  Screen screen;  // Without items.
  std::vector<Draft> items;
};

struct Surroundings {
  const Project& project;
  int model = 0;
  const std::vector<PageDraft>& pages;  // In the order of Project::pages.
  Resources& resources;
  Diagnostics& out;
};

// settings.cpp
void read_settings(const Project& project, Screens& screens);
// Sets what a map under the key `attributes` names.
void read_attributes(const std::optional<Value>& map, std::optional<Table> table,
                     Attributes& attributes);
std::optional<std::string_view> read_xml_text(const Value& value);

// widgets.cpp: the items of one widget, from back to front.
std::vector<Draft> read_widget(const project::Widget& widget, const Surroundings& around);

// pages.cpp
std::vector<PageDraft> read_pages(const Project& project, int model, Resources& resources,
                                  Diagnostics& out);

// numbering.cpp
void assign_ids(std::vector<PageDraft>& pages, const Project& project, LockFile& lock,
                Diagnostics& out);
// By id, with an empty screen for each id that no page has.
std::vector<Screen> line_up(const std::vector<PageDraft>& pages, Size size);

}  // namespace hmic::dacai
