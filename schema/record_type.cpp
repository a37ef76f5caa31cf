#include "schema/record_type.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <stdexcept>

#include "support/bytes.hpp"

namespace hmic {

const Field* RecordType::find(std::string_view key) const {
  if (key.empty()) return nullptr;
  // The first letter spares most calls of memcmp.
  const auto found = std::ranges::find_if(fields, [&](const Field& field) {
    return field.key.starts_with(key.front()) && field.key == key;
  });
  return found == fields.end() ? nullptr : &*found;
}

const Field& RecordType::operator[](std::string_view key) const {
  const Field* field = find(key);
  if (field == nullptr) throw std::logic_error(fmt::format("'{}' has no '{}'", widget(), key));
  return *field;
}

int RecordType::field_words() const {
  int end = kBlockOffset;
  for (const Field& field : fields) {
    if (field.stored) end = std::max(end, field.offset_of(field.count - 1) + field.width);
  }
  return divide_up(end - kBlockOffset, 2);
}

void add_fields(RecordType& type, std::span<const Field> fields, TargetSet target) {
  for (const Field& field : fields) {
    if ((field.targets & target) != 0) type.fields.push_back(field);
  }
}

}  // namespace hmic
