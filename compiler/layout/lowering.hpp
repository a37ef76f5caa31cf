#pragma once

#include <optional>
#include <vector>

#include "compiler/layout/layout.hpp"
#include "compiler/numbering/lock_file.hpp"
#include "compiler/project/project.hpp"
#include "support/cache.hpp"
#include "support/workers.hpp"

// The steps of lower(), and the state that they hand on.
namespace hmic::layout {

// A widget of the project on its way to being a record.
struct Draft {
  const project::Page* page;
  const project::Widget* source;
  const RecordType* type;
  std::optional<Widget> widget;  // Once built; its addresses are filled in later.
  std::optional<Value> block;    // Its `pp`.
  bool wants_scratch = false;
};

struct Lowering {
  const Project& project;
  LockFile& lock;
  Diagnostics& out;
  Workers& workers;
  const Cache& cache;
  Layout layout;
  std::vector<Draft> drafts;

  // By an item's index in the project; kNone for one that is broken or found no room.
  std::vector<int> page_ids;
  std::vector<int> pressed_ids;
  std::vector<int> font_slots;
  std::vector<int> file_slots;
  std::vector<int> icon_runs;  // Indices into the layout's.
  std::vector<int> variables;  // Likewise.

  // The numbers that widgets use in place of names, in fields of this meaning. They stand for what
  // is on the panel already, so they are not handed out.
  std::vector<int> numbers_used(Meaning meaning) const;
  // A page's name or number.
  std::optional<int> read_page(const Value& value) const;
};

// Of "13.bin", "14.bin" or "22.bin".
std::optional<int> table_slot(std::string_view name);

void choose_record_types(Lowering& lowering);
void number_pages(Lowering& lowering);
void read_table_shapes(Lowering& lowering);
void fill_flash(Lowering& lowering);
void declare_variables(Lowering& lowering);
void build_widgets(Lowering& lowering);
void assign_addresses(Lowering& lowering);
void store_initial_values(Lowering& lowering);
void build_settings(Lowering& lowering);

}  // namespace hmic::layout
