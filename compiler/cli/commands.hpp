#pragma once

#include <array>
#include <filesystem>
#include <optional>
#include <vector>

#include "assets/mono_image.hpp"
#include "compiler/build/build.hpp"
#include "compiler/build/card.hpp"
#include "compiler/diagnostics/printer.hpp"
#include "compiler/driver/driver.hpp"
#include "compiler/import/import.hpp"
#include "compiler/serial/sender.hpp"
#include "simulator/preview.hpp"
#include "support/encoding.hpp"
#include "support/geometry.hpp"

// What each command was asked for. `run` does it, and returns the exit status.
namespace hmic::cli {

struct InitCommand {
  static constexpr Size kSmallestSize = {64, 48};
  static constexpr Size kLargestSize = {4096, 4096};

  std::filesystem::path folder;
  const Target* target = &all_targets().front();
  std::optional<Size> size;  // By default, the usual one for the target.

  int run() const;
};

struct BuildCommand {
  BuildOptions options;
  int jobs = 0;
  bool watch = false;

  int run() const;
};

struct CheckCommand {
  InputOptions input;
  std::filesystem::path against;
  ReportFormat format = ReportFormat::text;
  bool strict = false;

  int run() const;
};

struct CardCommand {
  CardOptions options;
  bool strict = false;

  int run() const;
};

struct DumpCommand {
  InputOptions input;
  bool as_json = false;

  int run() const;
};

struct DiffCommand {
  std::filesystem::path before;
  std::filesystem::path after;
  InputOptions both;  // But for the path.

  int run() const;
};

struct ImportCommand {
  ImportOptions options;

  int run() const;
};

struct PreviewCommand {
  sim::PreviewOptions options;
  std::filesystem::path output;

  int run() const;
};

struct SendCommand {
  ProjectOptions project;  // Or a vendor-made file.
  std::optional<std::string> page;
  serial::Line line;
  // These override the project's.
  std::optional<int> baud;
  std::optional<int> address;
  bool strict = false;

  int run() const;
};

struct SimCommand {
  InputOptions input;
  std::filesystem::path link;
  std::filesystem::path port;
  std::optional<int> baud;  // Overrides the panel's.
  std::optional<int> web_port;
  std::filesystem::path script;
  bool no_ack = false;

  int run() const;
};

struct FontCommand {
  std::filesystem::path file;
  std::vector<std::filesystem::path> fallbacks;
  std::filesystem::path output;
  int face = 0;
  std::optional<Size> cell;  // Without one, font 0 is made.
  Encoding encoding = Encoding::latin1();

  int run() const;
};

struct BlhCommand {
  std::filesystem::path picture;
  std::filesystem::path output;
  MonoOptions options;

  int run() const;
};

struct IconsCommand {
  std::vector<std::filesystem::path> pictures;
  std::filesystem::path output;
  bool numbered = false;

  int run() const;
};

struct AsmCommand {
  std::filesystem::path source;
  std::filesystem::path output;
  bool strict = false;

  int run() const;
};

struct SchemaCommand {
  static int run();
};

struct CompletionCommand {
  static constexpr auto kShells = std::to_array<std::string_view>({"bash", "zsh", "fish"});

  std::string shell;

  int run() const;
};

struct ManCommand {
  static int run();
};

}  // namespace hmic::cli
