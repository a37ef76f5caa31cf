#pragma once

#include <map>
#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "compiler/numbering/lock_file.hpp"
#include "compiler/project/project.hpp"

namespace hmic::numbering {

// A name's wish for consecutive numbers.
struct Request {
  std::string kind;  // Its kind of line in the lock file.
  std::string name;  // Empty if the number need not be remembered.
  Place place;
  project::Pin pin;
  int size = 1;
  int before = 0;  // Numbers that it also needs below its own.
  int search_from = 0;
  int alignment = 1;  // A number that is chosen for it is a multiple of this.

  // The answer. `number_place` is the pin or the line of the lock file, else `place`.
  std::optional<int> number;
  Place number_place;
};

// Hands out page ids, addresses, flash slots or icon numbers. A pin always holds; so does a number
// in the lock file, unless its owner has outgrown it; the rest get the first gap that fits. Numbers
// that collide are left for the checks to report.
class NumberSpace {
 public:
  struct Words {
    std::string_view unit;  // "word"
    Rule doubled;
    Rule full;
    std::string_view cure_for_full;
  };

  NumberSpace(Interval range, const Words& words, LockFile& lock, const Target& target,
              Diagnostics& out);

  // For numbers that are in use on the panel.
  void reserve(Interval numbers);
  // `kinds` are all the kinds of line that take numbers from this space.
  void assign(std::span<Request> requests, std::span<const std::string> kinds);

 private:
  bool is_free(Interval numbers) const;
  std::optional<int> first_fit(const Request& request, int from) const;
  LockFile::Entries& entries(std::string_view kind) { return lock_.entries(target_.name, kind); }
  const LockFile::Entry* locked(const Request& request);

  void reserve_removed_names(std::span<const Request> requests, const std::string& kind);
  void keep_locked_number(Request& request, const LockFile::Entry& entry);
  void find_number(Request& request);
  void remember(const Request& request);

  std::map<int, int> free_;  // The end of each gap, by its first number.
  Words words_;
  LockFile& lock_;
  const Target& target_;
  Diagnostics& out_;
};

}  // namespace hmic::numbering
