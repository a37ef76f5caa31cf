// Polling works on every file system, also on the shared folders of WSL, containers and networks,
// which send no notice of changes.
#include "support/watch.hpp"

#include <chrono>
#include <string>
#include <thread>
#include <vector>

#include "support/posix_identity.hpp"

namespace hmic {
namespace {

constexpr std::chrono::milliseconds kPollPeriod{50};

// Cheaper than ReadLog::look, since it reads no file. It may also differ when nothing has changed.
std::vector<std::string> glance_at(const ReadLog::Facts& facts) {
  std::vector<std::string> stamps;
  for (const auto& [subject, digest] : facts) {
    const auto& [aspect, path] = subject;
    stamps.push_back(ReadLog::is_of_bytes(aspect) ? file_stamp(path) : ReadLog::look(aspect, path));
  }
  return stamps;
}

}  // namespace

bool wait_for_change(const ReadLog::Facts& facts, const std::function<bool()>& is_stopped) {
  std::vector<std::string> before = glance_at(facts);
  bool may_have_changed = true;  // Since the facts were found.
  while (!is_stopped()) {
    std::this_thread::sleep_for(kPollPeriod);
    std::vector<std::string> now = glance_at(facts);
    const bool is_at_rest = now == before;
    if (is_at_rest && may_have_changed && !ReadLog::no_longer_true(facts).empty()) return true;
    may_have_changed = !is_at_rest;
    before = std::move(now);
  }
  return false;
}

}  // namespace hmic
