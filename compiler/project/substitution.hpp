#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

#include "compiler/source/value.hpp"

// What parameters and strings share: `$name` in a text, and a bound on how much may be copied.
namespace hmic::project {

// The name, if the text is `$name` or `${name}` and nothing more.
std::optional<std::string_view> whole_reference(std::string_view text);

// Replaces each `$name` and `${name}` by what `look_up` gives, and `$$` or a lone `$` by `dollar`.
std::string interpolate(std::string_view text, std::string_view dollar,
                        const std::function<std::string(std::string_view)>& look_up);

// `original` with other contents. It keeps its key, and the rules that it allows.
Value with_node(const Value& original, const Node& node, const Place& key_place, NodeArena& arena);

// Ten components that each use the next ten times are ten lines, and more widgets than memory.
class CopyBudget {
 public:
  CopyBudget(std::int64_t values, std::string_view what, Diagnostics& out)
      : limit_(values), what_(what), out_(out) {}

  // Past the limit, these report it and give up.
  void spend(std::int64_t values, const Place& place);
  void spend_on_text(std::string_view text, const Place& place);

 private:
  std::int64_t limit_;
  std::int64_t spent_ = 0;
  std::string_view what_;
  Diagnostics& out_;
};

}  // namespace hmic::project
