#include "compiler/source/value.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>

#include "support/spelling.hpp"

namespace hmic {
namespace {

constexpr int kMaxCoordinate = 0x7FFF;

bool all_digits(std::string_view text) {
  return std::ranges::all_of(text, [](char c) { return c >= '0' && c <= '9'; });
}

std::string_view without_sign(std::string_view text) {
  return text.starts_with('-') || text.starts_with('+') ? text.substr(1) : text;
}

std::string describe(const Node& node) {
  constexpr std::size_t kLongestQuoted = 60;
  if (node.is_list()) return fmt::format("a list of {}", node.items().size());
  if (node.is_map()) return "a map";
  if (node.is_empty()) return "left empty";
  if (node.text().size() > kLongestQuoted) return "a long text";
  return fmt::format("'{}'", node.text());
}

// Both or nothing; each mistake is reported.
std::optional<std::pair<int, int>> integer_pair(const Value& list, int min) {
  const std::vector<Value> items = list.items();
  const std::optional<int> first = items[0].integer(min, kMaxCoordinate);
  const std::optional<int> second = items[1].integer(min, kMaxCoordinate);
  if (!first || !second) return std::nullopt;
  return std::pair(*first, *second);
}

// "480x272"
std::optional<Size> parse_size(std::string_view text) {
  for (const std::string_view times : {" x ", "x", "X", " × ", "×", "*"}) {
    const std::size_t at = text.find(times);
    if (at == std::string_view::npos) continue;
    const std::int64_t width = parse_integer(text.substr(0, at)).value_or(0);
    const std::int64_t height = parse_integer(text.substr(at + times.size())).value_or(0);
    if (std::min(width, height) < 1 || std::max(width, height) > kMaxCoordinate) break;
    return Size{static_cast<int>(width), static_cast<int>(height)};
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::int64_t> parse_integer(std::string_view text) {
  std::string_view digits = without_sign(text);
  const bool hexadecimal = digits.starts_with("0x") || digits.starts_with("0X");
  if (hexadecimal) digits.remove_prefix(2);
  std::uint64_t magnitude = 0;
  const char* end = digits.data() + digits.size();
  const auto result = std::from_chars(digits.data(), end, magnitude, hexadecimal ? 16 : 10);
  const bool negative = text.starts_with('-');
  const std::uint64_t limit =
      std::uint64_t{std::numeric_limits<std::int64_t>::max()} + (negative ? 1 : 0);
  if (result.ec != std::errc() || result.ptr != end || magnitude > limit) return std::nullopt;
  return static_cast<std::int64_t>(negative ? 0 - magnitude : magnitude);
}

Value Value::keep(std::string_view key, const Node& node, const Place& key_place, NodeArena& arena,
                  Diagnostics& out) {
  const Entry named = {arena.scalar(key_place, key), node};
  const Entry& kept = arena.map(key_place, {&named, 1}).entries().front();
  return {kept.key, kept.value, {}, out};
}

Value Value::allowing(RuleSet rules) const {
  Value value = *this;
  value.allowed_ |= rules;
  return value;
}

bool Value::is_integer() const { return parse_integer(node_->text()).has_value(); }

std::optional<Value> Value::find(std::string_view key) const {
  for (const Entry& entry : node_->entries()) {
    if (entry.key.text() == key) return Value(entry.key, entry.value, allowed_, *out_);
  }
  return std::nullopt;
}

std::vector<Value> Value::entries() const {
  std::vector<Value> values;
  for (const Entry& entry : node_->entries()) {
    values.emplace_back(entry.key, entry.value, allowed_, *out_);
  }
  return values;
}

std::vector<Value> Value::items() const {
  if (node_->is_empty()) return {};
  if (!node_->is_list()) return {*this};
  std::vector<Value> values;
  for (const Node& item : node_->items()) values.emplace_back(*key_, item, allowed_, *out_);
  return values;
}

bool Value::expect_map(std::string_view example) const {
  if (node_->is_map() || node_->is_empty()) return true;
  reject("a map of keys").help("write it as in {}", example);
  return false;
}

std::optional<std::string_view> Value::text() const {
  if (node_->is_scalar()) return node_->text();
  reject("a text").help("write one word or phrase, in quotes if it has punctuation");
  return std::nullopt;
}

std::optional<std::string_view> Value::word(std::span<const std::string_view> words) const {
  const auto found = std::ranges::find(words, node_->text());
  if (found != words.end()) return *found;
  reject(join_words(words)).help("{}", suggest(node_->text(), words));
  return std::nullopt;
}

std::optional<bool> Value::flag() const {
  const std::string word = to_lower(node_->text());
  if (word == "true" || word == "false") return word == "true";
  reject("true or false").help("write true or false; 'yes', 'on' and 1 are not booleans");
  return std::nullopt;
}

std::optional<int> Value::integer(int min, int max) const {
  const std::optional<std::int64_t> number = parse_integer(node_->text());
  if (number && *number >= min && *number <= max) return static_cast<int>(*number);
  reject(fmt::format("a whole number from {} to {}", min, max))
      .help("{}", number                          ? "give a number in that range"
                  : node_->text().ends_with("px") ? "write it without a unit"
                                                  : "write it in decimal, or as 0x and hex digits");
  return std::nullopt;
}

std::optional<std::int64_t> Value::fixed_point(int decimals) const {
  const std::string_view text = node_->text();
  std::string digits(text);
  if (const std::optional<std::int64_t> whole = parse_integer(text))
    digits = std::to_string(*whole);
  const std::size_t point = std::min(digits.find('.'), digits.size());
  std::string fraction = digits.substr(std::min(point + 1, digits.size()));
  digits.resize(point);
  if (!all_digits(without_sign(digits)) || !all_digits(fraction) ||
      (without_sign(digits).empty() && fraction.empty())) {
    reject("a number")
        .help("{}", text.find(',') != std::string_view::npos
                        ? "write decimals with a point, and thousands with nothing"
                        : "write it as in 21.5, -4 or 0x1F");
    return std::nullopt;
  }
  fraction.erase(fraction.find_last_not_of('0') + 1);
  if (std::ssize(fraction) > decimals) {
    reject(decimals == 0 ? "a whole number" : "a number with " + count_of(decimals, "decimal"))
        .help("round it; a variable takes more decimals with 'decimals: {}'", fraction.size());
    return std::nullopt;
  }
  fraction.resize(decimals, '0');
  if (without_sign(digits).empty()) digits += '0';
  const std::optional<std::int64_t> number = parse_integer(digits + fraction);
  if (!number) reject("a number that fits 64 bits").help("use a smaller one, or fewer decimals");
  return number;
}

std::optional<double> Value::real() const {
  std::string_view text = node_->text();
  if (const auto whole = parse_integer(text)) return static_cast<double>(*whole);
  if (text.starts_with('+')) text.remove_prefix(1);
  double number = 0;
  const auto result = std::from_chars(text.data(), text.data() + text.size(), number);
  if (result.ec == std::errc() && result.ptr == text.data() + text.size() &&
      std::isfinite(number)) {
    return number;
  }
  reject("a number").help("write it as in 21.5 or -4");
  return std::nullopt;
}

std::optional<Point> Value::point() const {
  if (node_->items().size() != 2) {
    reject("[x, y]").help("write two numbers in brackets, as in '{}: [40, 60]'", key());
    return std::nullopt;
  }
  const auto pair = integer_pair(*this, -kMaxCoordinate);
  if (!pair) return std::nullopt;
  return Point{pair->first, pair->second};
}

std::optional<Size> Value::size() const {
  if (const std::optional<Size> size = parse_size(node_->text())) return size;
  if (node_->items().size() != 2) {
    reject("[width, height]").help("write two numbers in brackets, as in '{}: [120, 48]'", key());
    return std::nullopt;
  }
  const auto pair = integer_pair(*this, 1);
  if (!pair) return std::nullopt;
  return Size{pair->first, pair->second};
}

Diagnostic& Value::reject(std::string_view expected) const {
  return out_->report(Rule::bad_value, node_->is_empty() ? key_place() : place(),
                      "'{}' must be {}, not {}", key(), expected, describe(*node_));
}

}  // namespace hmic
