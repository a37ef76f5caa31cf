#include "compiler/cli/commands.hpp"
#include "compiler/cli/console.hpp"
#include "schema/json_schema.hpp"

namespace hmic::cli {

int SchemaCommand::run() {
  print_result(json_schema());
  return kExitFine;
}

}  // namespace hmic::cli
