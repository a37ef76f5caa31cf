#include "compiler/source/unicode.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>
#include <memory>

#include "support/bytes.hpp"
#include "support/encoding.hpp"
#include "support/spelling.hpp"

namespace hmic {
namespace {

bool is_ascii(std::string_view text) {
  return std::ranges::all_of(as_bytes(text), [](std::uint8_t byte) { return byte < 0x80; });
}

// A file's name need not be UTF-8; such text comes back unchanged.
std::string normalize(std::string_view text, int options) {
  utf8proc_uint8_t* result = nullptr;
  const utf8proc_ssize_t size =
      utf8proc_map(as_bytes(text).data(), std::ssize(text), &result,
                   static_cast<utf8proc_option_t>(options | UTF8PROC_STABLE | UTF8PROC_COMPOSE));
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(result, std::free);
  return std::string(size < 0 ? text : as_text(ByteView(result, size)));
}

}  // namespace

std::string compose_accents(std::string_view text) {
  if (is_ascii(text)) return std::string(text);
  const std::string composed = normalize(text, 0);
  const bool joined = count_characters(composed) < count_characters(text);
  return joined ? composed : std::string(text);
}

std::string fold_case(std::string_view text) {
  return is_ascii(text) ? to_lower(text) : normalize(text, UTF8PROC_CASEFOLD);
}

}  // namespace hmic
