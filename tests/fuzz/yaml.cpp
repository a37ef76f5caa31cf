#include <fmt/core.h>

#include "compiler/diagnostics/printer.hpp"
#include "compiler/source/plain_yaml.hpp"
#include "compiler/source/yaml_reader.hpp"
#include "support/encoding.hpp"
#include "tests/fuzz/fuzz_target.hpp"

namespace hmic::fuzz {
namespace {

std::vector<Bytes> seeds() {
  return {to_bytes("# Boiler\npanel: {target: t5l, size: [480, 272]}\npages:\n  home:\n"
                   "    widgets:\n    - label: {text: 'a: b', at: [1, -2],}  # c\n"
                   "    - box:\n        fill: \"#102030\"\n  other:\n"),
          to_bytes("---\na:\n  - - b c\n    - d:e\n  - [f,\n     {g: h}, []]\n\"i\": Größe#1\n"),
          to_bytes("base: &base {a: 1}\nmore:\n  <<: *base\n  b: \"\\u00e9\"\n  c: ~\n"),
          to_bytes("text: |\n  one\n  two\nfolded: >-\n  three\nlong: four\n  five\n")};
}

void describe(const Node& node, std::string& text) {
  text +=
      fmt::format("({}+{} {:d}{:d}{:d}{:d} {}", node.place().offset, node.place().length,
                  node.is_scalar(), node.is_list(), node.is_map(), node.is_quoted(), node.text());
  for (const Node& item : node.items()) describe(item, text);
  for (const Entry& entry : node.entries()) {
    describe(entry.key, text);
    describe(entry.value, text);
  }
  text += ')';
}

struct Outcome {
  std::string tree;
  std::string findings;

  bool operator==(const Outcome&) const = default;
};

Outcome parse(std::string_view text, YamlParser parser) {
  SourceFiles files;
  NodeArena arena;
  Diagnostics out;
  const std::optional<Node> root =
      parse_yaml(files.add_text("a.yaml", std::string(text)), arena, out, parser);
  require(root || out.has_errors(), "a file that is refused gets an error");
  Outcome outcome = {.findings = format_findings(out.findings(), ReportFormat::text, false)};
  if (root) describe(*root, outcome.tree);
  return outcome;
}

bool run(ByteView input) {
  const std::string_view text = as_text(input);
  // read_text_file lets none of these through.
  if (find_invalid_utf8(text) != std::string_view::npos || text.starts_with("\uFEFF")) return false;
  const Outcome outcome = parse(text, YamlParser::library);
  require(!scan_plain_yaml(text) || parse(text, YamlParser::quickest) == outcome,
          "the quick scanner gives the tree and the findings that yaml-cpp gives");
  return outcome.findings.empty();
}

}  // namespace

const Target kYaml = {seeds, run};

}  // namespace hmic::fuzz
