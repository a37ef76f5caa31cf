#pragma once

#include <set>
#include <span>
#include <string>
#include <string_view>

#include "support/bytes.hpp"

// Every file has a short name of eleven characters, "001_SE~1BMP". A name that does not fit is kept
// in further entries before the file's own.
namespace hmic::card {

// The short names of one folder. They keep a file's number and extension, so a panel that reads no
// long names still knows what it is.
class ShortNames {
 public:
  // Those of `names` that fit as they are.
  explicit ShortNames(std::span<const std::string> names);

  std::string choose(std::string_view name);

 private:
  std::set<std::string> taken_;
};

// "001_SE~1.BMP"
std::string spell_short_name(std::string_view short_name);

// None if the short name says it all.
Bytes long_name_entries(std::string_view name, std::string_view short_name);

// Empty unless the entries belong to that short name.
std::string read_long_name(ByteView entries, std::string_view short_name);

}  // namespace hmic::card
