#include "compiler/ea_plug/numbering.hpp"

#include <algorithm>
#include <map>

#include "compiler/ea_plug/characters.hpp"
#include "compiler/numbering/number_space.hpp"

namespace hmic::ea_plug {
namespace {

using numbering::NumberSpace;
using numbering::Request;

const std::string kPageLine = "page";

// Numbers that a command spells out.
struct Literal {
  Interval numbers;
  const Command* command;
};

// A menu's entries, and the macros of a range, count on from the number that is given.
int count_from(const Command& command, std::size_t index) {
  const Parameter& parameter = command.type->parameters[index];
  if (parameter.name != "first") return 1;
  if (command.type->effect == Effect::runs_range) {
    return std::max(1, command.arguments[index + 1].value() - command.arguments[index].value());
  }
  return std::max(1, static_cast<int>(std::ranges::count(command.data, kLineBreak)));
}

std::vector<Literal> find_literals(const Program& program, Kind kind) {
  std::vector<Literal> literals;
  for (const Macro& macro : program.macros) {
    for (const Command& command : macro.commands) {
      for (std::size_t i = 0; i < command.arguments.size(); ++i) {
        const Parameter& parameter = command.type->parameters[i];
        const Argument& argument = command.arguments[i];
        if (parameter.role == Role::reference && parameter.kind == kind &&
            argument.symbol == nullptr) {
          literals.push_back({Interval::of(argument.value(), count_from(command, i)), &command});
        }
      }
    }
  }
  return literals;
}

class Numbering {
 public:
  Numbering(const KindInfo& kind, Program& program, const Project& project, LockFile& lock,
            Diagnostics& out)
      : kind_(kind),
        project_(project),
        lock_(lock),
        out_(out),
        literals_(find_literals(program, kind.kind)) {
    lines_.emplace_back(kind.kind == Kind::normal ? "macro" : kind.name);
    if (kind.kind == Kind::normal) lines_.push_back(kPageLine);
    for (Symbol& symbol : program.symbols) {
      if (symbol.kind == kind.kind) add_request(symbol);
    }
  }

  void run() {
    if (kind_.kind == Kind::normal) offer_zero_to_start_page();
    const std::string cure = fmt::format(
        "the panel holds {} {}s{}; use fewer, or delete the lines of removed ones from "
        "hmic.lock",
        kind_.assigned.size(), kind_.noun, kind_.kind == Kind::normal ? ", pages included" : "");
    NumberSpace space(kind_.assigned, {"number", Rule::duplicate_id, Rule::panel_limit, cure},
                      lock_, *project_.target, out_);
    for (const Literal& literal : literals_) space.reserve(literal.numbers);
    space.assign(requests_, lines_);
    for (std::size_t i = 0; i < symbols_.size(); ++i) {
      if (requests_[i].number && claim(requests_[i])) symbols_[i]->number = *requests_[i].number;
    }
    if (kind_.kind == Kind::touch || kind_.kind == Kind::menu) check_return_codes();
  }

 private:
  void add_request(Symbol& symbol) {
    const bool is_page = kind_.kind == Kind::normal && symbols_.size() < project_.pages.size();
    symbols_.push_back(&symbol);
    // Picture 0 means "none" to the screen saver, so it is the last to be handed out.
    requests_.push_back({.kind = is_page ? kPageLine : lines_.front(),
                         .name = symbol.name,
                         .place = symbol.place,
                         .pin = symbol.pin,
                         .size = symbol.count,
                         .search_from = kind_.kind == Kind::picture ? 1 : 0});
  }

  // The panel does not care which page is 0, so no number that is in use moves for this.
  void offer_zero_to_start_page() {
    if (project_.start == nullptr) return;
    Request& start = requests_[project_.start->index];
    for (const Request& request : requests_) {
      if (request.pin && (request.pin->value == 0 || &request == &start)) return;
    }
    for (const std::string& line : lines_) {
      for (const auto& [name, entry] : lock_.entries(project_.target->name, line)) {
        if (entry.numbers.contains(0) || (line == kPageLine && name == start.name)) return;
      }
    }
    start.pin = {0, start.place};
  }

  bool claim(const Request& request) {
    const Interval numbers = Interval::of(*request.number, request.size);
    if (!kind_.numbers.contains(numbers)) {
      out_.report(Rule::panel_limit, request.number_place, "there is no {} {}", kind_.noun,
                  numbers.last())
          .help("they count from 0 to {}", kMaxNumber)
          .fatal();
      return false;
    }
    for (int number = numbers.first; number < numbers.end; ++number) {
      const Request& first = *owners_.emplace(number, &request).first->second;
      if (&first == &request) continue;
      out_.report(Rule::duplicate_id, request.number_place, "{} {} is taken", kind_.noun, number)
          .note(first.number_place, "it is given out here")
          .help("change one of the numbers, or remove it to have a free one chosen")
          .fatal();
      return false;
    }
    return true;
  }

  // The lock may have given a code away before a key was written with it.
  void check_return_codes() {
    for (const Literal& literal : literals_) {
      if (literal.command->type->effect != Effect::adds_touch_area) continue;
      const auto owner = owners_.lower_bound(literal.numbers.first);
      if (owner == owners_.end() || owner->first >= literal.numbers.end || owner->second->pin) {
        continue;
      }
      out_.report(Rule::duplicate_id, literal.command->place, "code {} has been given to '{}'",
                  owner->first, owner->second->name)
          .note(owner->second->number_place, "it is kept here")
          .help("use another code, or delete that line to have '{}' moved", owner->second->name);
    }
  }

  const KindInfo& kind_;
  const Project& project_;
  LockFile& lock_;
  Diagnostics& out_;
  std::vector<Literal> literals_;
  std::vector<std::string> lines_;  // Its kinds of line in the lock file.
  std::vector<Symbol*> symbols_;
  std::vector<Request> requests_;  // One for each symbol.
  std::map<int, const Request*> owners_;
};

}  // namespace

void assign_numbers(Program& program, const Project& project, LockFile& lock, Diagnostics& out) {
  for (const KindInfo& kind : all_kinds()) {
    if (!kind.runs_at_start()) Numbering(kind, program, project, lock, out).run();
  }
}

}  // namespace hmic::ea_plug
