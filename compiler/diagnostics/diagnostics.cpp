#include "compiler/diagnostics/diagnostics.hpp"

#include <algorithm>
#include <set>
#include <tuple>

#include "compiler/diagnostics/look_alikes.hpp"
#include "support/encoding.hpp"

namespace hmic {
namespace {

constexpr int kMostErrors = 10'000;
constexpr std::size_t kMostMessageBytes = 2000;

struct GivenUp {};

// A message quotes the source, where a key may be megabytes long.
std::string without_long_middle(std::string message) {
  if (message.size() <= kMostMessageBytes) return message;
  const auto character_start = [&](std::size_t at) {
    while (at > 0 && !starts_character(message[at])) --at;
    return at;
  };
  const std::size_t first = character_start(kMostMessageBytes / 4);
  const std::size_t end = character_start(message.size() - kMostMessageBytes / 4);
  return message.substr(0, first) + "..." + message.substr(end);
}

std::string_view file_name(const Place& place) {
  return place.file != nullptr ? place.file->path.c_str() : "";
}

// Says how the text at `place` came to be copied, from the innermost use outwards.
void add_expansion_notes(const Place& place, std::vector<Note>& notes) {
  constexpr int kMostInnerUses = 6;
  int depth = 0;
  for (const Expansion* step = place.expansion; step != nullptr; step = step->use.expansion) {
    if (++depth > kMostInnerUses && step->use.expansion != nullptr) continue;
    const auto says_the_same = [&](const Note& note) {
      return note.place.file == step->use.file && note.place.offset == step->use.offset &&
             note.message == step->name;
    };
    if (std::ranges::none_of(notes, says_the_same)) {
      notes.push_back({step->use, std::string(step->name)});
    }
  }
}

std::vector<Note> with_expansion_notes(const Diagnostic& diagnostic) {
  std::vector<Note> notes;
  add_expansion_notes(diagnostic.place, notes);
  for (const Note& note : diagnostic.notes) {
    notes.push_back(note);
    add_expansion_notes(note.place, notes);
  }
  return notes;
}

}  // namespace

Diagnostic& Diagnostic::at_most(Severity ceiling) {
  severity = std::min(severity, ceiling);
  return *this;
}

Diagnostic& Diagnostic::fatal() {
  severity = Severity::error;
  allowable = false;
  return *this;
}

Diagnostic& Diagnostics::add(Rule rule, const Place& place, std::string message) {
  const RuleInfo& about = info(rule);
  // A finding's severity is settled only when the next one comes.
  const bool follows_error = !reported_.empty() && !reported_.back().allowable &&
                             final_severity(reported_.back()) == Severity::error;
  if (errors_left_ && follows_error && --*errors_left_ == 0) {
    report(Rule::input_limit, place, "hmic stops here, after {} errors", kMostErrors)
        .help("mend the first ones, and check that this is the file you meant");
    give_up();
  }
  return reported_.emplace_back(Diagnostic{rule, about.severity, about.allowable, place,
                                           without_long_middle(std::move(message))});
}

bool Diagnostics::run_within_limits(const std::function<void()>& work) {
  errors_left_ = kMostErrors;
  bool is_finished = true;
  try {
    work();
  } catch (const GivenUp&) {
    is_finished = false;
  }
  errors_left_.reset();
  return is_finished;
}

void Diagnostics::give_up() { throw GivenUp(); }

Diagnostic& Diagnostics::report(Rule rule, const Place& place, const InputError& error) {
  if (dynamic_cast<const LimitError*>(&error) != nullptr) rule = Rule::input_limit;
  if (dynamic_cast<const FileError*>(&error) != nullptr && rule != Rule::write_failed) {
    rule = Rule::missing_file;
  }
  return add(rule, place, error.what()).help("{}", error.cure()).fatal();
}

Severity Diagnostics::final_severity(const Diagnostic& diagnostic) const {
  if (muted_.has(diagnostic.rule)) return Severity::off;
  Severity severity = diagnostic.severity;
  if (severity == Severity::off) {
    if (!switched_on_.has(diagnostic.rule)) return Severity::off;
    severity = Severity::warning;
  }
  RuleSet allowed = allowed_;
  allowed |= diagnostic.place.allowed;
  for (const Note& note : diagnostic.notes) allowed |= note.place.allowed;
  if (diagnostic.allowable && allowed.has(diagnostic.rule)) return Severity::note;
  return strict_ && severity == Severity::warning ? Severity::error : severity;
}

bool Diagnostics::has_errors() const {
  return std::ranges::any_of(reported_, [&](const Diagnostic& diagnostic) {
    return final_severity(diagnostic) == Severity::error;
  });
}

bool Diagnostics::has_reported(Rule rule) const {
  return std::ranges::count(reported_, rule, &Diagnostic::rule) > 0;
}

std::vector<Diagnostic> Diagnostics::findings() const {
  // An anchor or a component that is used twice repeats its mistakes, and so does each language.
  std::set<std::tuple<const SourceFile*, std::uint32_t, std::string_view, Severity>> seen;
  std::vector<Diagnostic> findings;
  for (const Diagnostic& diagnostic : reported_) {
    const Severity severity = final_severity(diagnostic);
    const Place& place = diagnostic.place;
    if (severity == Severity::off) continue;
    if (!seen.emplace(place.file, place.offset, diagnostic.message, severity).second) continue;
    findings.emplace_back(diagnostic).severity = severity;
    findings.back().notes = with_expansion_notes(diagnostic);
    if (const std::optional<Note> note = look_alike_in(diagnostic))
      findings.back().notes.push_back(*note);
  }
  std::ranges::stable_sort(findings, {}, [](const Diagnostic& diagnostic) {
    return std::pair(file_name(diagnostic.place), diagnostic.place.offset);
  });
  return findings;
}

}  // namespace hmic
