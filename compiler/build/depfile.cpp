#include "compiler/build/depfile.hpp"

#include <fmt/format.h>

#include <set>

#include "support/error.hpp"

namespace hmic {
namespace {

// The escapes that make, Ninja and CMake all read.
std::string escaped(const std::string& name) {
  std::string text;
  for (const char c : name) {
    if (c == '\n' || c == '\r' || c == '\t') {
      throw FileError(fmt::format("a depfile cannot name {:?}", name),
                      "take the line end or tab out of the name");
    }
    if (c == ' ' || c == '#' || c == ':') text += '\\';
    if (c == '$') text += '$';
    text += c;
  }
  return text;
}

}  // namespace

std::string format_depfile(const std::filesystem::path& target, const ReadLog::Facts& inputs) {
  std::set<std::string> names;
  for (const auto& [subject, digest] : inputs) {
    if (subject.first == ReadLog::Aspect::kind) continue;
    names.insert(escaped(subject.second.empty() ? "." : subject.second));
  }
  std::string text = escaped(target.lexically_normal().generic_string()) + ':';
  for (const std::string& name : names) text += " \\\n  " + name;
  text += '\n';
  // Without a rule of its own, an input that is deleted would stop make.
  for (const std::string& name : names) text += '\n' + name + ":\n";
  return text;
}

}  // namespace hmic
