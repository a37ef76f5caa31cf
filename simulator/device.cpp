#include "simulator/device.hpp"

#include <algorithm>

#include "compiler/back_end.hpp"
#include "compiler/folder/read_folder.hpp"
#include "simulator/preview.hpp"
#include "simulator/variable_access.hpp"
#include "support/read_log.hpp"

namespace hmic::sim {
namespace {

std::optional<Layout> load_layout(const InputOptions& input, Compilation& compilation) {
  if (is_built_folder(input.path)) return read_folder_to_show(input, compilation);
  Diagnostics& out = compilation.diagnostics;
  std::optional<Layout> layout;
  with_product(input, compilation, [&](const Project& project, const Product& product) {
    if (product.layout && product.layout->panel().loads_tables) {
      layout = *product.layout;
      return;
    }
    out.report(Rule::unsupported, project.panel->key_place(),
               "hmic simulates DWIN panels, and {} is not one", project.target->name)
        .help("look at its pages with 'hmic preview'{}",
              product.layout ? "" : ", or on a panel with 'hmic send'");
  });
  return layout;
}

// A value that nobody has changed is not carried, so that an edit of `initial` shows.
void carry_variables(const Panel& old, const Ram& at_first, Panel& fresh) {
  for (const layout::Variable& variable : old.layout().variables) {
    const VariableAccess access(old.layout(), variable.name);
    const std::string value = access.get(old.state().ram);
    if (variable.is_system || value == access.get(at_first)) continue;
    try {
      VariableAccess(fresh.layout(), variable.name).set(value, fresh.state().ram);
    } catch (const InputError&) {
      continue;  // The variable has gone, or can no longer hold the value.
    }
  }
}

void carry_words(const Ram& old, const Ram& at_first, Ram& fresh) {
  for (int vp = 0; vp < Ram::kWords; ++vp) {
    if (old.word(vp) != at_first.word(vp)) fresh.set_word(vp, old.word(vp));
  }
}

int same_page(const Panel& old, const Layout& fresh) {
  const int id = old.state().page;
  const layout::Page* page = old.layout().find_page(id);
  if (page == nullptr || !fresh.from_project) return id;
  const auto found = std::ranges::find(fresh.pages, page->name, &layout::Page::name);
  return found != fresh.pages.end() ? found->id : id;
}

}  // namespace

LoadedDevice load_device(const DeviceOptions& options) {
  LoadedDevice loaded;
  Device& device = loaded.device;
  device.compilation = std::make_unique<Compilation>();
  if (is_built_folder(options.input.path)) note_built_folder(options.input.path);
  if (std::optional<Layout> layout = load_layout(options.input, *device.compilation)) {
    device.layout = std::make_unique<Layout>(std::move(*layout));
    for (const layout::FlashFile& file : device.layout->files) {
      if (const auto* carried = std::get_if<layout::CarriedFile>(&file.content))
        ReadLog::note_file(carried->path);
    }
    device.panel = std::make_unique<Panel>(*device.layout);
    device.link = std::make_unique<HostLink>(*device.panel, options.link);
  }
  loaded.errors = device.compilation->diagnostics.findings();
  std::erase_if(loaded.errors,
                [](const Diagnostic& found) { return found.severity != Severity::error; });
  return loaded;
}

void carry_over(const Panel& old, Panel& fresh) {
  PanelState& state = fresh.state();
  state.time_ms = old.state().time_ms;
  state.clock = old.state().clock;
  state.curves = old.state().curves;
  fresh.show_page(same_page(old, fresh.layout()));

  const Ram at_first = PanelState::at_power_on(old.layout()).ram;
  if (old.layout().from_project) {
    carry_variables(old, at_first, fresh);
  } else {
    carry_words(old.state().ram, at_first, state.ram);
  }
}

}  // namespace hmic::sim
