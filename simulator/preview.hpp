#pragma once

#include <optional>
#include <string>
#include <vector>

#include "compiler/driver/driver.hpp"
#include "compiler/layout/layout.hpp"
#include "simulator/gallery.hpp"

namespace hmic::sim {

// As VariableAccess takes them.
struct Assignment {
  std::string variable;
  std::string value;
};

struct PreviewOptions {
  InputOptions input;
  std::vector<Assignment> values;  // Applied in order, after the initial values.
};

// A built folder for its pages alone: what it would do as a card is for `check` to say.
std::optional<Layout> read_folder_to_show(const InputOptions& input, Compilation& compilation);

// The name of the folder that the user thinks of as the project.
std::string title_of(const std::filesystem::path& input);

// Draws every page. Nothing for a project with errors; a built folder gives what is sound in it.
std::optional<Gallery> make_preview(const PreviewOptions& options, Compilation& compilation);

}  // namespace hmic::sim
