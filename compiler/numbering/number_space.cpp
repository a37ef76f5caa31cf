#include "compiler/numbering/number_space.hpp"

#include <set>

#include "support/spelling.hpp"

namespace hmic::numbering {
namespace {

Interval extent(const Request& request, int number) {
  return {number - request.before, number + request.size};
}

}  // namespace

NumberSpace::NumberSpace(Interval range, const Words& words, LockFile& lock, const Target& target,
                         Diagnostics& out)
    : free_{{range.first, range.end}}, words_(words), lock_(lock), target_(target), out_(out) {}

void NumberSpace::reserve(Interval numbers) {
  auto gap = free_.upper_bound(numbers.first);
  if (gap != free_.begin()) --gap;
  while (gap != free_.end() && gap->first < numbers.end) {
    const Interval old = {gap->first, gap->second};
    if (!old.overlaps(numbers)) {
      ++gap;
      continue;
    }
    gap = free_.erase(gap);
    if (old.first < numbers.first) free_.emplace(old.first, numbers.first);
    if (numbers.end < old.end) free_.emplace(numbers.end, old.end);
  }
}

bool NumberSpace::is_free(Interval numbers) const {
  if (numbers.size() <= 0) return true;
  const auto after = free_.upper_bound(numbers.first);
  return after != free_.begin() && std::prev(after)->second >= numbers.end;
}

std::optional<int> NumberSpace::first_fit(const Request& request, int from) const {
  for (const auto& [first, end] : free_) {
    const int lowest = std::max(first, from) + request.before;
    const int number = divide_up(lowest, request.alignment) * request.alignment;
    if (end - number >= request.size) return number;
  }
  return std::nullopt;
}

const LockFile::Entry* NumberSpace::locked(const Request& request) {
  const LockFile::Entries& all = entries(request.kind);
  const auto found = all.find(request.name);
  return found == all.end() ? nullptr : &found->second;
}

void NumberSpace::assign(std::span<Request> requests, std::span<const std::string> kinds) {
  for (Request& request : requests) {
    request.number_place = request.place;
    if (request.pin) {
      request.number = request.pin->value;
      request.number_place = request.pin->place;
      reserve(extent(request, request.pin->value));
    } else if (const LockFile::Entry* entry = locked(request)) {
      reserve(entry->numbers);
    }
  }
  for (const std::string& kind : kinds) reserve_removed_names(requests, kind);
  for (Request& request : requests) {
    const LockFile::Entry* entry = locked(request);
    if (!request.pin && entry != nullptr) keep_locked_number(request, *entry);
  }
  for (Request& request : requests) {
    if (!request.number) find_number(request);
    if (request.number && !request.name.empty()) remember(request);
  }
}

void NumberSpace::reserve_removed_names(std::span<const Request> requests,
                                        const std::string& kind) {
  std::set<std::string_view> present;
  std::vector<std::pair<const Request*, const LockFile::Entry*>> kept;
  for (const Request& request : requests) {
    if (request.kind == kind) present.insert(request.name);
    if (const auto* entry = locked(request); entry != nullptr && !request.pin) {
      kept.emplace_back(&request, entry);
    }
  }
  for (const auto& [name, removed] : entries(kind)) {
    if (present.contains(name)) continue;
    reserve(removed.numbers);
    for (const auto& [request, entry] : kept) {
      if (!entry->numbers.overlaps(removed.numbers)) continue;
      out_.report(words_.doubled, entry->place, "'{}' has a number that is reserved for '{}'",
                  request->name, name)
          .note(removed.place, "'{}' is no longer in the project, but firmware may still use it",
                name)
          .help("delete one of the two lines");
    }
  }
}

void NumberSpace::keep_locked_number(Request& request, const LockFile::Entry& entry) {
  const Interval needed = extent(request, entry.numbers.first);
  if (!is_free({needed.first, entry.numbers.first}) || !is_free({entry.numbers.end, needed.end})) {
    return;
  }
  reserve(needed);
  request.number = entry.numbers.first;
  request.number_place = entry.place.allowing(request.place.allowed);
}

void NumberSpace::find_number(Request& request) {
  const int size = request.before + request.size;
  std::optional<int> number = first_fit(request, request.search_from);
  if (!number) number = first_fit(request, 0);
  if (!number) {
    out_.report(words_.full, request.place, "there is no room for {}, which takes {}",
                request.name.empty() ? "this" : fmt::format("'{}'", request.name),
                count_of(size, words_.unit))
        .help("{}", words_.cure_for_full)
        .fatal();
    return;
  }
  reserve(extent(request, *number));
  request.number = number;
  if (const LockFile::Entry* entry = locked(request)) {
    out_.report(Rule::number_moved, request.place, "'{}' has grown, and moves from {} to {}",
                request.name, LockFile::format_number(request.kind, entry->numbers.first),
                LockFile::format_number(request.kind, *request.number))
        .note(entry->place, "it had {}, and needs {}", count_of(entry->numbers.size(), words_.unit),
              size)
        .help("rebuild the firmware with the new hmi.h");
  }
}

void NumberSpace::remember(const Request& request) {
  // What has shrunk keeps its room: shipped firmware may still write all of it.
  const LockFile::Entry* old = locked(request);
  const bool stays = old != nullptr && !request.pin && old->numbers.first == *request.number;
  const int size = stays ? std::max(request.size, old->numbers.size()) : request.size;
  entries(request.kind)[request.name] = {Interval::of(*request.number, size), request.place};
}

}  // namespace hmic::numbering
