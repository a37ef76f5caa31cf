#pragma once

#include <optional>

#include "compiler/diagnostics/diagnostics.hpp"
#include "compiler/source/node_arena.hpp"

namespace hmic {

// Both give the same result; a test holds them to that.
enum class YamlParser : std::uint8_t { quickest, library };

// The file's one document, with aliases and merge keys applied. A repeated key is reported and
// dropped; after any other error there is no result.
std::optional<Node> parse_yaml(const SourceFile& file, NodeArena& arena, Diagnostics& out,
                               YamlParser parser = YamlParser::quickest);

}  // namespace hmic
