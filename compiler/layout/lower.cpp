#include "compiler/layout/lower.hpp"

#include <algorithm>

#include "compiler/layout/lowering.hpp"
#include "compiler/layout/modbus.hpp"
#include "compiler/layout/program.hpp"

namespace hmic {
namespace layout {
namespace {

void put_widgets_on_pages(Lowering& lowering) {
  // Until they are sorted, the layout's pages start with the project's, in the same order.
  std::vector<Page>& pages = lowering.layout.pages;
  for (Draft& draft : lowering.drafts) {
    if (!draft.widget) continue;
    Page& page = pages[draft.page->index];
    auto& widgets = draft.type->file == RecordFile::touch ? page.touches : page.displays;
    widgets.push_back(std::move(*draft.widget));
  }
  std::ranges::stable_sort(pages, {}, &Page::id);
}

void keep_tables_with_content(Layout& layout) {
  for (const Page& page : layout.pages) {
    if (!page.touches.empty()) layout.omitted_tables.erase(kTouchSlot);
    if (!page.displays.empty()) layout.omitted_tables.erase(kDisplaySlot);
  }
  if (!layout.initial_values.empty()) layout.omitted_tables.erase(kInitialSlot);
}

}  // namespace

std::vector<int> Lowering::numbers_used(Meaning meaning) const {
  std::vector<int> numbers;
  for (const Draft& draft : drafts) {
    for (const Field& field : draft.type->fields) {
      const Node* node =
          field.meaning == meaning ? draft.source->keys.node().find(field.key) : nullptr;
      const std::int64_t number = node != nullptr ? parse_integer(node->text()).value_or(-1) : -1;
      if (number >= 0 && number <= field.capacity()) numbers.push_back(static_cast<int>(number));
    }
  }
  return numbers;
}

std::optional<int> Lowering::read_page(const Value& value) const {
  if (value.is_integer()) return value.integer(0, kNoPage - 1);
  if (value.is("none") && project.pages.find("none") == nullptr) return kNoPage;
  const project::Page* page = project.pages.resolve(value);
  if (page == nullptr) return std::nullopt;
  return page_ids[page->index];
}

}  // namespace layout

Layout lower(const Project& project, LockFile& lock, Compilation& compilation) {
  layout::Lowering lowering{project, lock, compilation.diagnostics, compilation.workers,
                            compilation.cache};
  lowering.layout.target = project.target;
  lowering.layout.place = project.panel->key_place();
  lowering.layout.size = project.size;

  choose_record_types(lowering);
  number_pages(lowering);
  read_table_shapes(lowering);
  fill_flash(lowering);
  declare_variables(lowering);
  build_widgets(lowering);
  const std::optional<layout::ModbusSetup> modbus = read_modbus(lowering);
  assign_addresses(lowering);  // After the widgets, which may need words beside a variable.
  store_initial_values(lowering);
  assemble_program(lowering, compilation.files);
  if (modbus) store_modbus_table(*modbus, lowering);
  build_settings(lowering);  // After the initial values, which decide `load_initial`.
  if (modbus) set_modbus_slave(*modbus, lowering);
  layout::put_widgets_on_pages(lowering);
  layout::keep_tables_with_content(lowering.layout);
  return std::move(lowering.layout);
}

}  // namespace hmic
