#include "compiler/source/yaml_reader.hpp"

#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <sstream>

#include "compiler/source/plain_yaml.hpp"
#include "compiler/source/unicode.hpp"
#include "compiler/source/yaml_diagnosis.hpp"
#include "compiler/source/yaml_tree.hpp"
#include "support/encoding.hpp"

// yaml-cpp's events say where a value starts. Where it ends, where an absent one belongs and how a
// null was spelled are read back from the text, with a cursor that follows the events.
namespace hmic {
namespace {

// yaml-cpp holds every token between two brackets before it tells of the first.
constexpr std::ptrdiff_t kMaxPunctuation = 2'000'000;
constexpr std::size_t kMaxLines = 2'000'000;
constexpr std::string_view kNoTag = "?";
constexpr std::string_view kTextTag = "tag:yaml.org,2002:str";

void report(const Mistake& mistake, const SourceFile& file, Diagnostics& out) {
  const std::size_t offset = std::min(mistake.offset, file.text.size());
  const std::size_t end = std::clamp(mistake.end, offset, file.text.size());
  out.report(mistake.rule, file.place(offset, end - offset), "{}", mistake.message)
      .help("{}", mistake.cure);
}

std::size_t offset_of(const YAML::Mark& mark, YamlText text) {
  return std::min<std::size_t>(std::max(mark.pos, 0), text.size());
}

// yaml-cpp gives the escapes \N and \_ as one Latin-1 byte each.
std::string mend_escapes(std::string_view value) {
  std::string mended;
  for (std::size_t at = 0; (at = find_invalid_utf8(value)) != std::string_view::npos;) {
    mended += value.substr(0, at);
    mended += to_utf8(std::u32string(1, as_bytes(value)[at]));
    value.remove_prefix(at + 1);
  }
  return mended += value;
}

Mistake misplaced_line(std::size_t at) {
  return {at, at + 1, "this does not line up with the lines above it",
          "indent the keys of a mapping, and the dashes of a list, by the same number of spaces"};
}

// Only what yaml-cpp names rightly is taken from its message.
Mistake explain(const YAML::Exception& error, YamlText text) {
  namespace messages = YAML::ErrorMsg;
  const std::size_t at = offset_of(error.mark, text);
  const std::string& message = error.msg;
  if (message.starts_with(messages::UNKNOWN_ANCHOR)) {
    const std::size_t end = text.name_end(at);
    return {at, end,
            fmt::format("no anchor '&{}' comes before this alias", text.between(at + 1, end)),
            "define it earlier in this file; if this is text or a pattern, put it in quotes"};
  }
  if (auto cause = find_cause(text, at)) return *cause;
  for (const char* about_indent :
       {messages::END_OF_MAP, messages::END_OF_SEQ, messages::MAP_VALUE, messages::BLOCK_ENTRY}) {
    if (message == about_indent) return misplaced_line(text.skip(text.line_start(at), " "));
  }
  return {at, at + 1, "this is not valid YAML: " + message,
          "if it is meant as text, put it in single quotes"};
}

class Reader final : public YAML::EventHandler {
 public:
  Reader(const SourceFile& file, NodeArena& arena, Diagnostics& out)
      : file_(file), text_(file.text), arena_(arena), out_(out), tree_(arena, out) {}

  std::optional<Node> result() const {
    if (failed_) return std::nullopt;
    return tree_.root().value_or(Node::empty(file_.place()));
  }

  // At a token that it cannot place, yaml-cpp starts empty documents without end.
  void OnDocumentStart(const YAML::Mark& mark) override {
    if (documents_++ == 0) return;
    const std::size_t at = offset_of(mark, text_);
    const bool dashes = text_.from(at).starts_with("---");
    if (dashes && text_.next_token(at + 3) == text_.size()) return;
    if (!dashes && !text_.from(text_.next_token(cursor_)).starts_with("...")) {
      throw find_cause(text_, at).value_or(misplaced_line(at));
    }
    throw Mistake{at, text_.line_end(at), "a second YAML document starts here",
                  "remove the line that divides them, or move the rest to a file under 'include'"};
  }
  void OnDocumentEnd() override {}

  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const std::size_t marked = offset_of(mark, text_);
    const std::size_t at = anchor != 0 ? text_.skip_properties(marked) : marked;
    const std::string_view word = null_word_at(at);
    if (word.empty()) {
      if (anchor != 0) throw reserved_character(text_, marked);
      add_absent(at);
    } else if (tree_.expects_key() || word.starts_with('N')) {
      tree_.add(arena_.scalar(take(at, at + word.size()), word), anchor);
    } else {
      tree_.add(Node::empty(take(at, at + word.size())), anchor);
    }
  }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const std::size_t at = offset_of(mark, text_);
    tree_.add_alias(take(at, text_.name_end(at)), anchor);
  }

  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& value) override {
    const std::size_t marked = offset_of(mark, text_);
    if (tag != kTextTag) refuse_tag(marked);
    const std::size_t at = text_.skip_properties(marked);
    const std::size_t end = scalar_end(at, value);
    if (tag == kNoTag) check_plain(at, end);
    if (tag == kNoTag && anchor != 0) check_anchor_of_text(marked);
    // What is spelled in escapes is meant exactly.
    const std::string_view spelling = text_.between(at, end);
    const bool escaped = text_[at] == '"' && spelling.find('\\') != std::string_view::npos;
    std::string text = escaped ? mend_escapes(value) : value;
    if (!escaped || compose_accents(spelling) != spelling) text = compose_accents(text);
    tree_.add(arena_.scalar(take(at, end), text, tag != kNoTag), anchor);
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value style) override {
    open(Node::Kind::list, offset_of(mark, text_), tag, anchor, style);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value style) override {
    open(Node::Kind::map, offset_of(mark, text_), tag, anchor, style);
  }
  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override { close(); }

  // The same for the quick scanner, whose events need less reading back.
  void follow(const YamlEvent& event) {
    using Kind = YamlEvent::Kind;
    const auto [kind, at, length] = event;
    switch (kind) {
      case Kind::absent:
        return add_absent(at);
      case Kind::plain:
        check_plain(at, at + length);
        return add_text(take(at, at + length), text_.between(at, at + length), /*quoted=*/false);
      case Kind::quoted:
        return add_text(take(at, at + length), text_.between(at + 1, at + length - 1),
                        /*quoted=*/true);
      case Kind::block_list:
      case Kind::block_map:
        return open(kind == Kind::block_map ? Node::Kind::map : Node::Kind::list, at, Style::block,
                    0);
      case Kind::bracket_list:
      case Kind::bracket_map:
        return open(kind == Kind::bracket_map ? Node::Kind::map : Node::Kind::list, at,
                    Style::brackets, 0);
      case Kind::end:
        return close();
    }
  }

 private:
  // `pair` is the mapping without braces in `[key: value]`.
  enum class Style : std::uint8_t { block, brackets, pair };

  bool in_brackets() const { return !styles_.empty() && styles_.back() != Style::block; }

  Place take(std::size_t at, std::size_t end) {
    cursor_ = end;
    return file_.place(at, end - at);
  }

  // For a mistake that leaves the structure sound, so that all of its kind are reported at once.
  void note(const std::optional<Mistake>& mistake) {
    if (!mistake) return;
    report(*mistake, file_, out_);
    failed_ = true;
  }

  // The language has no tags, and `!Warning` as text would vanish.
  void refuse_tag(std::size_t at) const {
    if (text_[at] == '&') at = text_.next_token(text_.name_end(at));
    if (text_[at] == '!') throw reserved_character(text_, at);
  }

  void open(Node::Kind kind, std::size_t marked, std::string_view tag, YAML::anchor_t anchor,
            YAML::EmitterStyle::value style) {
    if (tag != kNoTag) refuse_tag(marked);
    const std::size_t at = text_.skip_properties(marked);
    const bool flow = style == YAML::EmitterStyle::Flow;
    const bool bracket = flow && text_[at] == (kind == Node::Kind::list ? '[' : '{');
    open(kind, at, bracket ? Style::brackets : flow ? Style::pair : Style::block, anchor);
  }

  void open(Node::Kind kind, std::size_t at, Style style, YAML::anchor_t anchor) {
    styles_.push_back(style);
    tree_.open(kind, take(at, style == Style::brackets ? at + 1 : at), anchor);
  }

  void add_text(const Place& place, std::string_view text, bool quoted) {
    tree_.add(arena_.scalar(place, compose_accents(text), quoted), 0);
  }

  void close() {
    if (styles_.back() == Style::brackets) {
      std::size_t at = text_.next_token(cursor_);
      if (text_[at] == ',') at = text_.next_token(at + 1);
      cursor_ = std::min(at + 1, text_.size());
    }
    styles_.pop_back();
    tree_.close(cursor_);
  }

  // An absent value is marked at the token after it, which may be a key called `null`.
  std::string_view null_word_at(std::size_t at) const {
    const std::size_t end = text_.plain_end(at, in_brackets());
    const std::string_view word = text_.between(at, end);
    const bool is_null = word == "~" || word == "null" || word == "Null" || word == "NULL";
    const bool is_key = text_[text_.skip(end, " \t")] == ':';
    return is_null && at >= cursor_ && (tree_.expects_key() || !is_key) ? word : "";
  }

  void add_absent(std::size_t marked) {
    if (styles_.empty()) return;
    const std::size_t sign = text_.next_token(cursor_);
    const Node* key = tree_.pending_key();
    if (key != nullptr && text_[sign] != ':') {
      const std::size_t at = key->place().offset;
      throw find_cause(text_, at).value_or(missing_colon(text_, at, cursor_, in_brackets()));
    }
    if (key == nullptr && (in_brackets() || tree_.expects_key())) {
      throw find_cause(text_, marked).value_or(nothing_before(marked));
    }
    const std::size_t at = std::min(sign + 1, text_.size());
    note(unquoted_color(text_, text_.skip(at, " \t")));
    tree_.add(Node::empty(take(at, at)), 0);
  }

  Mistake nothing_before(std::size_t at) const {
    if (text_[at] == ',') return stray_comma(at);
    return {at, at + 1, "a key is missing here",
            "write 'key: value'; if this is meant as text, put it in quotes"};
  }

  std::size_t scalar_end(std::size_t at, std::string_view value) const {
    if (text_.is_one_of(at, "\"'")) {
      // yaml-cpp lets the end of the file close a quote.
      if (const auto mistake = broken_quotes(text_, at)) throw Mistake(*mistake);
      return text_.closing_quote(at) + 1;
    }
    if (!text_.is_one_of(at, "|>")) return text_.end_of_value(at, value);
    // `text: >` on a button is an arrow, not an empty block of lines.
    if (value.find_first_not_of('\n') == std::string_view::npos)
      throw reserved_character(text_, at);
    return text_.end_of_value(text_.line_end(at), value);
  }

  // Where valid YAML drops a part of what was most likely meant for the screen.
  void warn_of_lost_text(std::size_t at, std::size_t end, std::string_view taken_for) {
    const Node* key = tree_.pending_key();
    if (key == nullptr || key->text() != "text") return;
    out_.report(Rule::syntax, file_.place(at, end - at),
                "YAML takes '{}' for {}, so it is not shown", text_.between(at, end), taken_for)
        .help("if it belongs to the text, put the whole text in quotes")
        .at_most(Severity::warning);
  }

  void check_anchor_of_text(std::size_t at) {
    const std::size_t end = text_.name_end(at);
    if (text_[at + 1] >= 'A' && text_[at + 1] <= 'Z' &&
        text_.from(end).find('*' + std::string(text_.between(at + 1, end))) ==
            std::string_view::npos)
      warn_of_lost_text(at, end, "an anchor");
  }

  void check_plain(std::size_t at, std::size_t end) {
    if (!in_brackets() && text_.from(end).starts_with(" #") &&
        text_.is_one_of(end + 2, "0123456789"))
      warn_of_lost_text(end + 1, text_.line_end(end), "a comment");
    if (in_brackets() && text_[text_.next_token(end)] == '?') {
      throw reserved_character(text_, text_.next_token(end));
    }
    note(curly_quotes(text_, at, end));
    // `size:5` on a line of its own is valid YAML, as text.
    if (tree_.expects_key() || (!in_brackets() && text_.starts_line(at))) {
      if (const auto mistake = mistyped_key(text_, at, end)) throw Mistake(*mistake);
    }
  }

  const SourceFile& file_;
  YamlText text_;
  NodeArena& arena_;
  Diagnostics& out_;
  TreeBuilder tree_;
  std::vector<Style> styles_;  // Of all that is open.
  std::size_t cursor_ = 0;     // Past the last token that was taken.
  int documents_ = 0;
  bool failed_ = false;
};

void check_line_count(const SourceFile& file) {
  if (file.line_starts.size() <= kMaxLines + 1) return;
  const std::size_t at = file.line_starts[kMaxLines];
  throw Mistake{at, at + 1, fmt::format("the file has more than {} lines", kMaxLines),
                "split it with 'include'", Rule::input_limit};
}

// Throws for what yaml-cpp would misread or choke on.
void check_characters(std::string_view text) {
  if (const std::size_t at = text.find("<<<<<<< ");
      at == 0 || (at != std::string_view::npos && text[at - 1] == '\n')) {
    throw Mistake{at, at + 7, "the file has an unfinished merge",
                  "keep the lines that you want, and delete the <<<, === and >>> lines"};
  }
  std::ptrdiff_t punctuation = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const auto c = static_cast<unsigned char>(text[at]);
    if (c < ' ' && c != '\n' && c != '\t') {
      throw Mistake{at, at + 1, fmt::format("YAML cannot hold the control character 0x{:02X}", c),
                    fmt::format("delete it, or write \\x{:02X} between double quotes", c)};
    }
    if ((c == '[' || c == '{' || c == ',') && ++punctuation > kMaxPunctuation) {
      throw Mistake{at, at + 1,
                    fmt::format("the file has more than {} brackets and commas", kMaxPunctuation),
                    "split it with 'include'", Rule::input_limit};
    }
  }
}

// The text with the same offsets, but without the tabs that start blank lines and comments: they
// are valid, and yaml-cpp refuses them.
std::string parser_input(YamlText text) {
  std::string input(text.from(0));
  for (std::size_t line = 0; line < text.size(); line = text.line_end(line) + 1) {
    if (text[line] != '\t') continue;
    const std::size_t first = text.skip(line, " \t");
    if (text.is_one_of(first, "\n#")) input.replace(line, first - line, first - line, ' ');
  }
  return input;
}

void run_library(YamlText text, Reader& reader) {
  std::istringstream stream(parser_input(text));
  YAML::Parser parser(stream);
  while (parser.HandleNextDocument(reader)) {
  }
}

}  // namespace

std::optional<Node> parse_yaml(const SourceFile& file, NodeArena& arena, Diagnostics& out,
                               YamlParser parser) {
  const YamlText text(file.text);
  try {
    check_line_count(file);
    check_characters(file.text);
    Reader reader(file, arena, out);
    const auto events = parser == YamlParser::quickest ? scan_plain_yaml(file.text) : std::nullopt;
    if (events) {
      for (const YamlEvent& event : *events) reader.follow(event);
    } else {
      run_library(text, reader);
    }
    return reader.result();
  } catch (const Mistake& mistake) {
    report(mistake, file, out);
  } catch (const YAML::Exception& error) {
    report(explain(error, text), file, out);
  }
  return std::nullopt;
}

}  // namespace hmic
