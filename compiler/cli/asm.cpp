
#include "compiler/cli/commands.hpp"
#include "compiler/cli/generator.hpp"
#include "compiler/dwin_os/assembler.hpp"
#include "compiler/dwin_os/program_file.hpp"
#include "support/spelling.hpp"

namespace hmic::cli {

int AsmCommand::run() const {
  SourceFiles files;
  Generator generator(output, Generator::Storage::plain);
  Diagnostics& out = generator.diagnostics();
  if (strict) out.make_warnings_errors();
  const dwin_os::Source program = dwin_os::read_source(source, {}, files, out);
  for (const std::filesystem::path& input : program.files) generator.protect(input);
  const std::vector<dwin_os::Instruction> code = dwin_os::assemble(program, {}, out);
  return generator.finish(count_of(std::ssize(code), "instruction"), Rule::bad_file,
                          [&](Workers&) { return dwin_os::encode_program(code); });
}

}  // namespace hmic::cli
