#include "compiler/dwin/back_end.hpp"

#include <memory>

#include "compiler/checks/checks.hpp"
#include "compiler/dwin/card.hpp"
#include "compiler/dwin/describe.hpp"
#include "compiler/dwin/summary.hpp"
#include "compiler/layout/lower.hpp"

namespace hmic::dwin {

Product compile(const Project& project, LockFile& lock, Compilation& compilation) {
  Diagnostics& out = compilation.diagnostics;
  const auto layout = std::make_shared<const Layout>(lower(project, lock, compilation));
  run_checks(*layout, out);
  // The summary keeps the layout alive for the files too.
  Product product = {card_files(*layout, compilation), std::string(card_folder(layout->panel())),
                     [layout] { return summarize(*layout); }};
  product.layout = layout;
  product.interface = describe_interface(*layout);
  return product;
}

}  // namespace hmic::dwin
