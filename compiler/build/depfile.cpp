#include "compiler/build/depfile.hpp"

#include <algorithm>
#include <cctype>
#include <set>

namespace hmic {
namespace {

// No such file exists, so a target that depends on it is always out of date.
constexpr std::string_view kAlways = "hmic-has-an-input-that-a-depfile-cannot-name";

// make and Ninja disagree about other punctuation: to make, "a=b.png" is an assignment.
bool can_be_named(std::string_view name) {
  return std::ranges::all_of(name, [](unsigned char c) {
    return std::isalnum(c) != 0 || c >= 0x80 ||
           std::string_view(" #$+,-./@_").find(static_cast<char>(c)) != std::string_view::npos;
  });
}

// The escapes that make, Ninja and CMake all read.
std::string escaped(std::string_view name) {
  std::string text;
  for (const char c : name) {
    if (c == ' ' || c == '#' || c == ':') text += '\\';
    if (c == '$') text += '$';
    text += c;
  }
  return text;
}

}  // namespace

bool is_depfile_for(const std::filesystem::path& target, std::string_view text) {
  const std::string_view first_line = text.substr(0, text.find('\n'));
  return text.empty() || first_line.ends_with(target.filename().string() + ": \\");
}

std::string format_depfile(const std::filesystem::path& target, const ReadLog::Facts& inputs) {
  std::set<std::string> names;
  for (const auto& [subject, digest] : inputs) {
    const auto& [aspect, path] = subject;
    if (!ReadLog::is_of_bytes(aspect) && aspect != ReadLog::Aspect::listing) continue;
    names.insert(path.empty() ? "." : escaped(can_be_named(path) ? path : kAlways));
  }
  std::string text = escaped(target.lexically_normal().generic_string()) + ':';
  for (const std::string& name : names) text += " \\\n  " + name;
  text += '\n';
  // Without a rule of its own, an input that is deleted would stop make.
  for (const std::string& name : names) text += '\n' + name + ":\n";
  return text;
}

}  // namespace hmic
