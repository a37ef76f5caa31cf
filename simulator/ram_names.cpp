#include "simulator/ram_names.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "compiler/diagnostics/quantities.hpp"
#include "schema/system_variables.hpp"
#include "simulator/journal.hpp"

namespace hmic::sim {
namespace {

// A text that the host chose must not steer the terminal that shows the log.
std::string in_quotes(std::string_view text) {
  std::string result = "\"";
  for (const char letter : text) {
    const auto code = static_cast<unsigned char>(letter);
    result += code < 0x20 || code == 0x7F ? fmt::format("\\x{:02X}", code) : std::string(1, letter);
  }
  return result + '"';
}

std::string numbers(Interval words, const Ram& ram) {
  std::vector<int> values;
  for (int vp = words.first; vp < words.end; ++vp) values.push_back(ram.word(vp));
  return fmt::to_string(fmt::join(values, ","));
}

}  // namespace

RamNames::RamNames(const Layout& layout) : layout_(layout) {
  for (const layout::Variable& variable : layout.variables) {
    if (variable.name.empty()) continue;
    variables_.push_back({&variable, Interval::of(variable.vp, variable.data.words()),
                          VariableAccess(layout, variable.name)});
  }
  std::ranges::stable_sort(variables_, {}, [&](const Variable& variable) {
    const bool is_view = &layout.variables[variable.declared->owner] != variable.declared;
    return std::pair(variable.words.first, is_view);
  });
  for (const layout::Page& page : layout.pages) {
    for (const layout::Widget& display : page.displays) {
      const Record& record = display.record;
      if (display.name.empty() || !record.has("pp") || record.number("pp") == kNoBlock) continue;
      for (const Field& field : record.type().fields) {
        if (!field.has_key() || !field.stored || field.offset < kBlockOffset) continue;
        const int offset = field.offset - kBlockOffset;
        const int block = record.number("pp");
        block_fields_.push_back(
            {{block + offset / 2, block + divide_up(offset + field.width * field.count, 2)},
             fmt::format("{}.{}", display.name, field.key)});
      }
    }
  }
}

std::vector<const RamNames::Variable*> RamNames::variables_in(Interval words) const {
  std::vector<const Variable*> found;
  for (const Variable& variable : variables_) {
    if (variable.words.overlaps(words)) found.push_back(&variable);
  }
  return found;
}

// It starts at `vp`. Without a name, it has one word.
RamNames::Label RamNames::label_at(int vp, int end) const {
  const auto up_to = [&](Interval words) { return Interval{vp, std::min(words.end, end)}; };
  const Interval word = Interval::of(vp, 1);
  if (const std::vector<const Variable*> found = variables_in(word); !found.empty())
    return {up_to(found.front()->words), found.front()->declared->name, found.front()};
  for (const Label& field : block_fields_) {
    if (field.words.contains(vp)) return {up_to(field.words), field.name};
  }
  const SystemVariable* system = system_variable_at(layout_.panel(), {vp, end});
  if (system == nullptr) system = system_variable_at(layout_.panel(), word);
  if (system != nullptr) return {up_to(system->words), std::string(system->name)};
  return {word, ""};
}

std::vector<RamNames::Label> RamNames::labels(Interval words) const {
  std::vector<Label> found;
  for (int vp = words.first; vp < words.end; vp = found.back().words.end) {
    Label label = label_at(vp, words.end);
    if (label.name.empty() && !found.empty() && found.back().name.empty()) {
      found.back().words.end = label.words.end;
    } else {
      found.push_back(std::move(label));
    }
  }
  return found;
}

std::string RamNames::names(Interval words) const {
  std::vector<std::string> parts;
  for (const Label& label : labels(words))
    parts.push_back(label.name.empty() ? address_text(label.words) : label.name);
  return fmt::to_string(fmt::join(parts, ", "));
}

std::string RamNames::values(Interval words, const Ram& ram) const {
  std::vector<std::string> parts;
  bool follows_text = false;
  for (const Label& label : labels(words)) {
    const int vp = label.words.first;
    const Variable* variable = label.variable;
    const bool is_end_mark = follows_text && label.words.size() == 1 && ram.word(vp) == 0xFFFF;
    follows_text = variable != nullptr && variable->declared->data.type == Type::text;
    if (label.name.empty()) {
      if (is_end_mark) continue;
      parts.push_back(fmt::format("{} = {}", address_text(vp), numbers(label.words, ram)));
    } else if (variable == nullptr) {
      parts.push_back(
          fmt::format("{} = {}", label.name, spaced_hex(ram.read(vp, 2 * label.words.size()))));
    } else if (variable->declared->data.type == Type::words) {
      const int index = vp - variable->words.first;
      parts.push_back(fmt::format("{}{} = {}", label.name,
                                  index == 0 ? "" : fmt::format("[{}]", index),
                                  numbers(label.words, ram)));
    } else {
      for (const Variable* each : variables_in(label.words)) {
        const std::string value = each->access.get(ram);
        const bool is_text = each->declared->data.type == Type::text;
        parts.push_back(
            fmt::format("{} = {}", each->declared->name, is_text ? in_quotes(value) : value));
      }
    }
  }
  return fmt::to_string(fmt::join(parts, ", "));
}

}  // namespace hmic::sim
