#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "compiler/interface/interface.hpp"
#include "compiler/numbering/lock_file.hpp"
#include "compiler/output/output_file.hpp"
#include "compiler/project/project.hpp"
#include "compiler/serial/settings.hpp"

namespace hmic {

struct Layout;
namespace ea_plug {
struct Program;
}

// What a back end makes of a project. Its functions own what they need, or point into the Project.
// None is called after errors but the files' `make`.
struct Product {
  std::vector<OutputFile> files;
  std::string card_folder;  // Within the output folder; empty if the files lie straight in it.
  std::function<std::string()> summary;  // Indented lines for people.
  // For a panel that takes commands: those that draw a page with nothing stored in the panel.
  std::function<Bytes(const project::Page&)> page_stream;
  SerialSettings serial;
  Interface interface;  // What hmi.h and hmi.json are to say.
  // What the files are made from, for drawing the pages. At most one is there.
  std::shared_ptr<const Layout> layout;
  std::shared_ptr<const ea_plug::Program> plug_program;
};

// Lowers, checks and plans the files. After errors it still gives what is sound, to find more.
using BackEnd = Product(const Project& project, LockFile& lock, Compilation& compilation);

}  // namespace hmic
