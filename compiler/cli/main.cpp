#include <fmt/core.h>

#include <exception>
#include <new>

#include "compiler/cli/command_line.hpp"
#include "compiler/cli/console.hpp"
#include "support/posix.hpp"

int main(int argc, char** argv) {
  using namespace hmic::cli;
  hmic::keep_freed_memory();
  try {
    return run_command_line(argc, argv);
  } catch (const hmic::InputError& error) {
    print_error(error.what(), error.cure());
  } catch (const std::bad_alloc&) {
    print_error("out of memory", "use fewer threads with '-j', or smaller pictures and fonts");
  } catch (const std::exception& error) {
    print_error(fmt::format("internal error: {}", error.what()),
                "this is a fault of hmic; please report it with the input that caused it");
  }
  return kExitErrors;
}
