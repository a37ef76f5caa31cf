#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "compiler/compilation.hpp"
#include "compiler/folder/read_folder.hpp"
#include "compiler/layout/layout.hpp"
#include "compiler/serial/sender.hpp"
#include "schema/target.hpp"

// What the commands that write no build do with their input. Findings go to the Compilation.
namespace hmic {

struct Product;
struct Project;

struct ProjectOptions {
  std::filesystem::path path = ".";  // A YAML file, or a folder that holds hmic.yaml.
  const Target* target = nullptr;    // Overrides the project's own.
};

// A project or a built folder.
struct InputOptions : ProjectOptions {
  // What a built folder may not tell. A project says these itself.
  std::optional<Size> size;
  std::optional<int> widgets_per_page;

  FolderOptions for_folder(bool importing = false) const {
    return {target, size, widgets_per_page, importing};
  }
};

// Reports what keeps the input from being read, but runs no checks. After errors, the result holds
// what is sound.
std::optional<Layout> read_input(const InputOptions& options, Compilation& compilation);

// All that a build does, but for writing.
void check_project(const ProjectOptions& options, Compilation& compilation);

// The same, and then calls `use` unless there are errors.
void with_product(const InputOptions& options, Compilation& compilation,
                  const std::function<void(const Project&, const Product&)>& use);

std::optional<Layout> check_built_folder(const InputOptions& options, Compilation& compilation);

// Also takes the image of a card.
void check_input(const InputOptions& options, Compilation& compilation);

// The commands that draw a page, by default the start page; or nothing, if there are errors.
std::optional<serial::Delivery> compile_page(const ProjectOptions& options,
                                             const std::optional<std::string>& name,
                                             Compilation& compilation);

}  // namespace hmic
