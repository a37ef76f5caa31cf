#include "compiler/interface/interface.hpp"

#include <algorithm>
#include <utility>

#include "compiler/interface/c_header.hpp"
#include "compiler/interface/json.hpp"
#include "compiler/interface/macros.hpp"
#include "compiler/output/inventory.hpp"

namespace hmic {
namespace {

OutputFile text_file(std::string_view name, std::string text) {
  return {std::string(name), [text = std::move(text)](Workers&) { return to_bytes(text); }};
}

}  // namespace

std::int64_t firmware::Variable::scale() const {
  std::int64_t scale = 1;
  if (data.type == Type::f32) return scale;  // Its `decimals` only say how it is shown.
  for (int i = 0; i < data.decimals; ++i) scale *= 10;
  return scale;
}

void add_interface_files(const Interface& described, std::vector<OutputFile>& files,
                         Diagnostics& out) {
  const std::vector<firmware::MacroSection> macros = firmware::list_macros(described);
  firmware::report_doubled_macros(macros, out);
  files.push_back(text_file(kHeaderName, firmware::format_c_header(macros)));

  std::vector<std::string> names = {std::string(kManifestName)};
  for (const OutputFile& file : files) names.push_back(file.name);
  std::ranges::sort(names);
  files.push_back(text_file(kManifestName, firmware::format_json(described, names)));
}

}  // namespace hmic
