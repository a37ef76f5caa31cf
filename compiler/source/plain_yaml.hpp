#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

// yaml-cpp reads 3 MB a second, which would be most of a build that has little else to do. This
// scanner is for the YAML that most projects keep to: blocks, brackets, comments, and values on one
// line. It gives up on the whole file at anything else (an anchor, an escape, a tab, a mistake), so
// yaml-cpp alone says what those mean.
namespace hmic {

// What yaml-cpp would tell its handler.
struct YamlEvent {
  enum class Kind : std::uint8_t {
    absent,
    plain,
    quoted,
    block_list,
    block_map,
    bracket_list,
    bracket_map,
    end
  };

  Kind kind;
  std::uint32_t at;
  std::uint32_t length = 0;  // Of a scalar, with its quotes.
};

std::optional<std::vector<YamlEvent>> scan_plain_yaml(std::string_view text);

}  // namespace hmic
