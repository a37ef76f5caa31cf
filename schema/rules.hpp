#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace hmic {

// In the order of the table in rules.cpp.
enum class Rule : std::uint8_t {
  syntax,
  unknown_key,
  duplicate_key,
  unknown_name,
  bad_value,
  unsupported,
  input_limit,
  missing_file,
  bad_image,
  bad_file,
  image_size,
  missing_glyph,
  missing_translation,
  icon_transparency,
  vp_overlap,
  pp_overlap,
  pp_length,
  vp_range,
  range_overflow,
  suspect_widget,
  page_widget_limit,
  touch_overlap,
  off_screen,
  slot_overlap,
  duplicate_id,
  flash_full,
  missing_page,
  missing_icon,
  font_mismatch,
  initial_values_off,
  start_page,
  baud_rate,
  dangerous_file,
  stray_file,
  folder_layout,
  card_format,
  panel_limit,
  macro_cycle,
  host_action,
  send_failed,
  guessed,
  unknown_record,
  inferred_opcode,
  write_failed,
  lock_outdated,
  number_moved,
  breaking_change,
  unreachable_page,
  unused,
  text_fit,
};

enum class Severity : std::uint8_t { off, note, warning, error };

struct RuleInfo {
  Rule rule;
  std::string_view name;
  Severity severity;
  bool allowable;            // False if no bytes can be written while the finding stands.
  std::string_view finds;    // The three texts are Markdown sentences for the reference.
  std::string_view outcome;  // What the panel would do.
  std::string_view cure;
};

std::span<const RuleInfo> all_rules();
const RuleInfo& info(Rule rule);
std::optional<Rule> find_rule(std::string_view name);

class RuleSet {
 public:
  constexpr void add(Rule rule) { bits_ |= bit(rule); }
  constexpr bool has(Rule rule) const { return (bits_ & bit(rule)) != 0; }
  constexpr bool empty() const { return bits_ == 0; }
  constexpr RuleSet& operator|=(RuleSet other) {
    bits_ |= other.bits_;
    return *this;
  }

 private:
  static constexpr std::uint64_t bit(Rule rule) {
    return std::uint64_t{1} << static_cast<unsigned>(rule);
  }

  std::uint64_t bits_ = 0;
};

}  // namespace hmic
