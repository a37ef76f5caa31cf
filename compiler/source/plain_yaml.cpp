#include "compiler/source/plain_yaml.hpp"

#include <array>

namespace hmic {
namespace {

using Kind = YamlEvent::Kind;

constexpr int kMaxDepth = 32;
constexpr std::size_t kLongestKey = 256;  // YAML's own limit is 1024.

// Whether a byte means nothing to YAML, wherever it stands in unquoted text.
constexpr std::array<bool, 256> kIsOrdinary = [] {
  std::array<bool, 256> table{};
  for (int c = 0; c < 256; ++c) {
    table[c] = c >= 0x80 || (c >= '0' && c <= '9') || (c >= 'a' && c <= 'z') ||
               (c >= 'A' && c <= 'Z') || c == '_' || c == '/' || c == '$' || c == '(' || c == '+';
  }
  return table;
}();

bool is_ordinary(char c) { return kIsOrdinary[static_cast<unsigned char>(c)]; }
bool is_space(char c) { return c == ' ' || c == '\n'; }
bool is_bracket_sign(char c) { return c == ',' || c == '[' || c == ']' || c == '{' || c == '}'; }

// Each function that scans returns false to give up.
class Scanner {
 public:
  explicit Scanner(std::string_view text) : text_(text) {}

  std::optional<std::vector<YamlEvent>> scan() && {
    // yaml-cpp guesses at the encoding from the first bytes.
    if (text_.find('\t') != std::string_view::npos || (peek() & 0x80) != 0) return std::nullopt;
    skip_to_token();
    if (column() == 0 && text_.substr(at_).starts_with("---\n")) {
      at_ += 3;
      skip_to_token();
    }
    if (!starts_key() || !block_map() || !at_end()) return std::nullopt;
    return std::move(events_);
  }

 private:
  char peek(std::size_t ahead = 0) const {
    return at_ + ahead < text_.size() ? text_[at_ + ahead] : '\n';
  }
  bool at_end() const { return at_ == text_.size(); }
  std::size_t column() const { return at_ - line_start_; }
  bool starts_item() const { return peek() == '-' && peek(1) == ' '; }

  // Past spaces, line ends and comments. Returns whether the line has ended.
  bool skip_to_token() {
    const std::size_t line = line_start_;
    for (; !at_end(); ++at_) {
      if (peek() == '#' && (at_ == 0 || is_space(text_[at_ - 1]))) {
        at_ = std::min(text_.find('\n', at_), text_.size());
        if (at_end()) break;
      }
      if (!is_space(peek())) break;
      if (peek() == '\n') line_start_ = at_ + 1;
    }
    return at_end() || line_start_ != line;
  }

  // These three give the length of the scalar that starts here, or 0.
  std::size_t quoted_length() const {
    const char quote = peek();
    std::size_t length = 1;
    for (; peek(length) != quote; ++length) {
      if (peek(length) == '\n' || peek(length) == '\\') return 0;
    }
    return peek(length + 1) == quote ? 0 : length + 1;
  }

  std::size_t plain_length(bool in_brackets) const {
    if (!is_ordinary(peek(peek() == '-' ? 1 : 0))) return 0;
    std::size_t length = 1;
    for (std::size_t next = 1;; ++next) {
      const char c = peek(next);
      if (!is_ordinary(c)) {
        if (c == '\n' || (c == ' ' && peek(next + 1) == '#')) break;
        if (c == ':' && is_space(peek(next + 1))) break;
        if (in_brackets && is_bracket_sign(c)) break;
        if (in_brackets && (c == '?' || c == ':')) return 0;
      }
      if (c != ' ') length = next + 1;
    }
    const std::string_view word = text_.substr(at_, length);
    return word == "null" || word == "Null" || word == "NULL" ? 0 : length;
  }

  std::size_t scalar_length(bool in_brackets) const {
    return peek() == '"' || peek() == '\'' ? quoted_length() : plain_length(in_brackets);
  }

  bool is_key(std::size_t length) const {
    return length > 0 && length <= kLongestKey && peek(length) == ':' && is_space(peek(length + 1));
  }
  bool starts_key() const { return is_key(scalar_length(/*in_brackets=*/false)); }

  void add(Kind kind, std::size_t length = 0) {
    events_.push_back({kind, static_cast<std::uint32_t>(at_), static_cast<std::uint32_t>(length)});
    at_ += length;
  }

  bool scalar(std::size_t length) {
    add(peek() == '"' || peek() == '\'' ? Kind::quoted : Kind::plain, length);
    return length > 0;
  }

  bool key(bool in_brackets) {
    const std::size_t length = scalar_length(in_brackets);
    if (!is_key(length)) return false;
    scalar(length);
    ++at_;
    return true;
  }

  bool open(Kind kind) {
    add(kind);
    return ++depth_ <= kMaxDepth;
  }

  bool close() {
    add(Kind::end);
    --depth_;
    return true;
  }

  // A scalar, or something in brackets.
  bool inline_value(bool in_brackets) {
    return peek() == '[' || peek() == '{' ? brackets() : scalar(scalar_length(in_brackets));
  }

  bool brackets() {
    const bool is_map = peek() == '{';
    const char closing = is_map ? '}' : ']';
    if (!open(is_map ? Kind::bracket_map : Kind::bracket_list)) return false;
    ++at_;
    for (skip_to_token(); peek() != closing; skip_to_token()) {
      if (is_map && (!key(/*in_brackets=*/true) || skip_to_token())) return false;
      if (!inline_value(/*in_brackets=*/true)) return false;
      skip_to_token();
      if (peek() == closing) break;
      if (peek() != ',') return false;
      ++at_;
    }
    ++at_;
    return close();
  }

  // These four end at the first token of a later line.
  bool rest_of_line() { return inline_value(/*in_brackets=*/false) && skip_to_token(); }

  bool block_value() {
    if (starts_item()) return block_list();
    return starts_key() ? block_map() : rest_of_line();
  }

  bool block_list() {
    const std::size_t indent = column();
    if (!open(Kind::block_list)) return false;
    do {
      ++at_;
      if (skip_to_token() || !block_value()) return false;
    } while (column() == indent && starts_item());
    return (at_end() || column() <= indent) && close();
  }

  bool block_map() {
    const std::size_t indent = column();
    if (!open(Kind::block_map)) return false;
    do {
      if (!key(/*in_brackets=*/false)) return false;
      if (!skip_to_token()) {
        if (!rest_of_line()) return false;
      } else if (!at_end() && (column() > indent || (column() == indent && starts_item()))) {
        if (!block_value()) return false;
      } else {
        add(Kind::absent);
      }
    } while (!at_end() && column() == indent);
    return (at_end() || column() < indent) && close();
  }

  std::string_view text_;
  std::size_t at_ = 0;
  std::size_t line_start_ = 0;
  int depth_ = 0;
  std::vector<YamlEvent> events_;
};

}  // namespace

std::optional<std::vector<YamlEvent>> scan_plain_yaml(std::string_view text) {
  return Scanner(text).scan();
}

}  // namespace hmic
