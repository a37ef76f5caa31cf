#include "compiler/dwin_os/source.hpp"

#include <algorithm>
#include <string>
#include <system_error>

#include "compiler/source/paths.hpp"
#include "compiler/source/text_file.hpp"
#include "support/encoding.hpp"
#include "support/files.hpp"
#include "support/spelling.hpp"

namespace hmic::dwin_os {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t npos = std::string_view::npos;
constexpr std::string_view kBlanks = " \t\f\x1A";  // DOS ends a file with the last.
constexpr std::size_t kMaxSourceBytes = std::size_t{8} << 20U;
constexpr std::size_t kMaxIncludeDepth = 32;
constexpr std::size_t kMaxFiles = 256;

bool is_in_word(unsigned char c) {
  return c >= 0x80 || c == '_' || c == '.' || (c >= '0' && c <= '9') ||
         ((c | 0x20U) >= 'a' && (c | 0x20U) <= 'z');
}

// Line by line, so that a comment in a third encoding spoils only itself.
std::string from_gbk(std::string_view text) {
  const Encoding gbk = Encoding::of(Encoding::Family::gbk);
  std::string result;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
    result += gbk.decode(as_bytes(line)).value_or(to_utf8(to_code_points(line)));
    result += '\n';
    text.remove_prefix(line.size());
    text = text.substr(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, text.size()));
  }
  return result;
}

Text without_comment(const Text& line) {
  bool is_quoted = false;
  for (std::size_t i = 0; i < line.text.size(); ++i) {
    const std::string_view rest = line.text.substr(i);
    if (rest.front() == '"') is_quoted = !is_quoted;
    const bool is_comment = rest.front() == ';' || rest.starts_with("//") || rest.starts_with("；");
    if (is_comment && !is_quoted) return line.slice(0, i);
  }
  return line;
}

std::vector<Text> split_operands(Text rest) {
  std::vector<Text> operands;
  if (rest.empty()) return operands;
  for (std::size_t comma = 0; (comma = rest.text.find(',')) != npos; rest = rest.slice(comma + 1))
    operands.push_back(rest.slice(0, comma));
  operands.push_back(rest);
  return operands;
}

class SourceReader {
 public:
  SourceReader(SourceFiles& files, Diagnostics& out) : files_(files), out_(out) {}

  Source read_all(const fs::path& path, const Place& named_at) && {
    read(path, named_at);
    return std::move(source_);
  }

 private:
  // The vendor's editor saves GBK.
  const SourceFile* load(const fs::path& path, const Place& named_at) {
    try {
      const Bytes bytes = read_file(path, kMaxSourceBytes);
      const std::string_view text = as_text(bytes);
      if (!is_utf8(text) && text.find('\0') == npos) return &files_.add_text(path, from_gbk(text));
    } catch (const InputError& error) {
      out_.report(Rule::missing_file, named_at, error);
      return nullptr;
    }
    return read_text_file(path, named_at, files_, out_);
  }

  bool may_open(const fs::path& path, const Place& named_at) {
    const auto is_same = [&](const fs::path& open) {
      std::error_code absent;
      return fs::equivalent(open, path, absent);
    };
    if (std::ranges::any_of(open_, is_same)) {
      out_.report(Rule::bad_value, named_at, "'{}' includes itself", path.generic_string())
          .help("remove this line");
    } else if (open_.size() > kMaxIncludeDepth) {
      out_.report(Rule::input_limit, named_at, "includes nest more than {} deep", kMaxIncludeDepth)
          .help("include the files from the main one");
    } else if (source_.files.size() >= kMaxFiles) {
      out_.report(Rule::input_limit, named_at, "the program includes more than {} files", kMaxFiles)
          .help("make a subroutine of what is included often");
      has_too_many_files_ = true;
    } else {
      return true;
    }
    return false;
  }

  void read(const fs::path& path, const Place& named_at) {
    const SourceFile* file = may_open(path, named_at) ? load(path, named_at) : nullptr;
    if (file == nullptr) {
      source_.complete = false;
      return;
    }
    source_.files.push_back(path);
    open_.push_back(path);
    const Text all = {file->text, file->place().allowing(named_at.allowed)};
    for (std::size_t start = 0, end = 0; start < all.text.size(); start = end + 1) {
      end = std::min(all.text.find('\n', start), all.text.size());
      read_line(without_comment(all.slice(start, end - start)));
    }
    open_.pop_back();
  }

  void read_line(Text line) {
    Text word = line.first_word();
    Text rest = line.slice(word.text.size());
    while (!word.empty() && rest.text.starts_with(':')) {
      const auto address = static_cast<int>(source_.statements.size());
      source_.definitions.push_back({.name = word, .address = address, .is_label = true});
      line = rest.slice(1);
      word = line.first_word();
      rest = line.slice(word.text.size());
    }
    if (line.empty()) return;
    const std::string second = to_upper(rest.first_word().text);
    if (word.empty()) {
      out_.report(Rule::syntax, line.place, "a line starts with a label or an instruction")
          .help("start a comment with ';'");
    } else if (second == "EQU") {
      source_.definitions.push_back({.name = word, .value = rest.slice(second.size())});
    } else if (to_upper(word.text) == "INCLUDE") {
      include(word, rest);
    } else {
      source_.statements.push_back({word, split_operands(rest)});
    }
  }

  void include(const Text& word, const Text& name) {
    if (has_too_many_files_) return;
    const bool is_quoted =
        name.text.size() >= 2 && name.text.front() == '"' && name.text.back() == '"';
    const std::string_view relative =
        is_quoted ? name.text.substr(1, name.text.size() - 2) : name.text;
    if (relative.empty()) {
      out_.report(Rule::syntax, word.place, "INCLUDE needs a file")
          .help("write it as in INCLUDE \"modbus.asm\"");
      return;
    }
    if (const auto path =
            find_file(Node::scalar(name.place, relative, is_quoted), name.place, out_)) {
      read(*path, name.place);
    } else {
      source_.complete = false;
    }
  }

  SourceFiles& files_;
  Diagnostics& out_;
  Source source_;
  std::vector<fs::path> open_;
  bool has_too_many_files_ = false;
};

}  // namespace

Text Text::slice(std::size_t first, std::size_t count) const {
  std::string_view part = text.substr(first, count);
  part.remove_prefix(std::min(part.find_first_not_of(kBlanks), part.size()));
  part = part.substr(0, part.find_last_not_of(kBlanks) + 1);
  Place where = place;
  where.offset += static_cast<std::uint32_t>(part.data() - text.data());
  where.length = static_cast<std::uint32_t>(part.size());
  return {part, where};
}

Text Text::first_word() const {
  return slice(0, std::ranges::find_if_not(text, is_in_word) - text.begin());
}

Source read_source(const fs::path& path, const Place& named_at, SourceFiles& files,
                   Diagnostics& out) {
  return SourceReader(files, out).read_all(path, named_at);
}

}  // namespace hmic::dwin_os
