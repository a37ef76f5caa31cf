#include "compiler/ea_plug/lowering.hpp"

#include <algorithm>
#include <utility>

#include "compiler/ea_plug/command_reader.hpp"
#include "support/spelling.hpp"

namespace hmic::ea_plug {
namespace {

// A key or a menu entry runs only a macro of its own kind, so it gets one that calls `target`.
Argument caller_of(const Macro& target, Kind kind, const Place& place, Lowering& lowering) {
  for (const Macro& macro : lowering.program.macros) {
    if (macro.kind == kind && macro.name.empty() && macro.commands.size() == 1 &&
        macro.commands.front().is("MN") &&
        macro.commands.front().arguments.front().symbol == target.number.symbol) {
      return macro.number;
    }
  }
  const std::string name =
      lowering.made_up_name((target.page != nullptr ? "goto_" : "run_") + target.name);
  const Symbol& symbol = lowering.add_symbol({kind, name, place});
  return lowering.add_macro(kind, symbol, {command("MN", {target.number}, place)}, place).number;
}

void report_unknown_macro(const Value& use, Kind kind, const Lowering& lowering) {
  std::vector<std::string_view> names = lowering.macros.names();
  for (const std::string_view page : lowering.project.pages.names()) names.push_back(page);
  const std::string_view name = use.node().text();
  Diagnostic& finding =
      lowering.out.report(Rule::unknown_name, use.place(), "there is no macro or page '{}'", name);
  if (const auto nearest = nearest_spelling(name, names)) {
    finding.help("did you mean '{}'?", *nearest);
  } else {
    finding.help("declare it under 'macros', as a {}", info(kind).noun);
  }
}

// Null, once reported, if there is none. Only a normal macro cannot share a page's name.
const Macro* find_named_macro(const Value& use, Kind kind, const Lowering& lowering) {
  const Lowering::NamedMacro* named = lowering.macros.find(use.node().text());
  const project::Page* page = lowering.project.pages.find(use.node().text());
  if (named != nullptr && named->broken) return nullptr;
  if (named != nullptr && (named->macro->kind == kind || page == nullptr)) return named->macro;
  if (page != nullptr) return &lowering.program.macros[page->index];
  report_unknown_macro(use, kind, lowering);
  return nullptr;
}

bool names_a_widget(std::string_view name, const Project& project) {
  return std::ranges::any_of(project.pages, [&](const project::Page& page) {
    return std::ranges::count(page.widgets, name, &project::Widget::name) > 0;
  });
}

}  // namespace

std::string Lowering::made_up_name(const std::string& wanted) const {
  std::string name = wanted;
  for (int i = 2; names_a_widget(name, project); ++i) name = fmt::format("{}_{}", wanted, i);
  return name;
}

Symbol& Lowering::add_symbol(Symbol symbol) {
  // A name that hmic has made up gives way to the user's, which come first.
  const std::string wanted = symbol.name;
  for (int i = 2; !wanted.empty() && !symbol_names.emplace(symbol.kind, symbol.name).second; ++i) {
    symbol.name = made_up_name(fmt::format("{}_{}", wanted, i));
  }
  return program.symbols.emplace_back(std::move(symbol));
}

Macro& Lowering::add_macro(Kind kind, Argument number, Commands commands, const Place& place) {
  return program.macros.emplace_back(
      Macro{.kind = kind, .place = place, .number = number, .commands = std::move(commands)});
}

const StoredPicture& Lowering::add_picture(Symbol symbol, Bytes blh, Bytes pressed_blh) {
  if (symbol.name.empty() && !symbol.pin) {
    for (const StoredPicture& picture : program.pictures) {
      if (picture.blh == blh && picture.pressed_blh == pressed_blh) return picture;
    }
  }
  symbol.kind = Kind::picture;
  return program.pictures.emplace_back(
      StoredPicture{&add_symbol(std::move(symbol)), std::move(blh), std::move(pressed_blh)});
}

Argument Lowering::number_of(const project::Page& page) const {
  return program.macros[page.index].number;
}

std::optional<Argument> Lowering::read_reference(const Value& value, Kind kind) {
  if (value.is_integer()) return value.integer(0, kMaxNumber);
  if (!value.text()) return std::nullopt;
  if (kind == Kind::picture) {
    const NamedPicture* named = pictures.resolve(value);
    if (named == nullptr || named->picture == nullptr) return std::nullopt;
    return *named->picture->symbol;
  }
  const Macro* macro = find_named_macro(value, kind, *this);
  if (macro == nullptr) return std::nullopt;
  if (macro->kind == kind) return macro->number;
  if (macro->kind == Kind::normal && (kind == Kind::touch || kind == Kind::menu)) {
    return caller_of(*macro, kind, value.place(), *this);
  }
  out.report(Rule::bad_value, value.place(), "'{}' is no {}", macro->name, info(kind).noun)
      .note(macro->place, "it is declared as {}",
            macro->page != nullptr ? "a page" : fmt::format("'{}'", info(macro->kind).name))
      .help("put the commands in a macro with 'kind: {}'", info(kind).name);
  return std::nullopt;
}

Commands Lowering::read_commands(const Value& list) {
  Commands commands;
  for (const Value& item : list.items()) {
    if (auto read = read_command(item, *this)) commands.push_back(std::move(*read));
  }
  return commands;
}

}  // namespace hmic::ea_plug
