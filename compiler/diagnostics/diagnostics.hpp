#pragma once

#include <fmt/core.h>

#include <deque>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "compiler/diagnostics/place.hpp"
#include "schema/rules.hpp"
#include "support/error.hpp"

namespace hmic {

struct Note {
  Place place;
  std::string message;
};

// One finding. Its texts start in lower case and have no full stop.
struct Diagnostic {
  Rule rule;
  Severity severity;
  bool allowable;
  Place place;
  std::string message;
  std::vector<Note> notes;
  std::string cure;

  // The other side of a conflict. An `allow` there counts too.
  template <typename... Args>
  Diagnostic& note(const Place& where, fmt::format_string<Args...> text, Args&&... args) {
    notes.push_back({where, fmt::format(text, std::forward<Args>(args)...)});
    return *this;
  }

  template <typename... Args>
  Diagnostic& help(fmt::format_string<Args...> text, Args&&... args) {
    cure = fmt::format(text, std::forward<Args>(args)...);
    return *this;
  }

  // For a finding that is less certain than is usual for its rule.
  Diagnostic& at_most(Severity ceiling);

  // No bytes can be written, so this is an error that `allow` does not lift.
  Diagnostic& fatal();
};

// The findings of one run. Not for use from several threads: a parallel task returns its failure.
class Diagnostics {
 public:
  template <typename... Args>
  Diagnostic& report(Rule rule, const Place& place, fmt::format_string<Args...> text,
                     Args&&... args) {
    return add(rule, place, fmt::format(text, std::forward<Args>(args)...));
  }

  // Under `rule`, unless the error is about a limit or an unreadable file. It cannot be allowed.
  Diagnostic& report(Rule rule, const Place& place, const InputError& error);

  void allow_everywhere(RuleSet rules) { allowed_ |= rules; }
  void switch_on(RuleSet rules) { switched_on_ |= rules; }
  // For findings that would only follow from an error that has been reported.
  void mute(Rule rule) { muted_.add(rule); }
  void make_warnings_errors() { strict_ = true; }

  // Runs `work` until it gives up or has made more errors than anyone would read. False if so.
  bool run_within_limits(const std::function<void()>& work);
  // After an `input-limit` past which going on would only take time. For use within the above.
  [[noreturn]] static void give_up();

  bool has_errors() const;
  bool has_reported(Rule rule) const;
  // How many have been reported; it grows if a step had something to say.
  std::size_t size() const { return reported_.size(); }

  // With `allow` and `--strict` applied, without repeats, by file and position.
  std::vector<Diagnostic> findings() const;

 private:
  Diagnostic& add(Rule rule, const Place& place, std::string message);
  Severity final_severity(const Diagnostic& diagnostic) const;

  std::deque<Diagnostic> reported_;
  RuleSet allowed_;
  RuleSet switched_on_;
  RuleSet muted_;
  bool strict_ = false;
  std::optional<int> errors_left_;  // Within `run_within_limits`.
};

}  // namespace hmic
