#include "support/read_log.hpp"

#include <atomic>
#include <mutex>

#include "support/digest.hpp"
#include "support/files.hpp"

namespace hmic {
namespace {

namespace fs = std::filesystem;
using Aspect = ReadLog::Aspect;

constexpr const char* kUnreadable = "unreadable";

std::atomic<bool> is_logging = false;
thread_local bool is_looking = false;
std::mutex facts_mutex;
ReadLog::Facts logged_facts;

bool takes_notes() { return is_logging && !is_looking; }

void note(Aspect aspect, const fs::path& path, const std::string& digest) {
  const std::scoped_lock lock(facts_mutex);
  std::string& known = logged_facts.try_emplace({aspect, path.string()}, digest).first->second;
  if (known != digest) known.clear();
}

std::string digest_of_kind(fs::file_status status) {
  return std::to_string(static_cast<int>(status.type()));
}

std::string digest_of_names(std::span<const std::string> names) {
  std::string joined;
  for (const std::string& name : names) joined.append(name).append("/");
  return digest_of(joined);
}

}  // namespace

ReadLog::ReadLog() {
  logged_facts.clear();
  is_logging = true;
}

ReadLog::~ReadLog() { is_logging = false; }

ReadLog::Facts ReadLog::facts() {
  const std::scoped_lock lock(facts_mutex);
  return logged_facts;
}

std::string ReadLog::look(Aspect aspect, const fs::path& path) {
  if (is_of_bytes(aspect)) {
    const std::optional<Bytes> bytes = read_own_file(path);
    return bytes ? digest_of(*bytes) : kUnreadable;
  }
  is_looking = true;
  std::string digest;
  if (aspect == Aspect::kind) digest = digest_of_kind(status_of(path));
  if (aspect == Aspect::listing) digest = digest_of_names(names_in(path));
  if (aspect == Aspect::real_path) digest = real_path_of(path).string();
  is_looking = false;
  return digest;
}

ReadLog::Facts ReadLog::no_longer_true(const Facts& facts) {
  Facts changed;
  for (const auto& [subject, digest] : facts) {
    const auto& [aspect, path] = subject;
    // A picture that has both facts is read only once.
    const auto content =
        aspect == Aspect::outline ? facts.find({Aspect::content, path}) : facts.end();
    const bool is_repeat = content != facts.end() && content->second == digest;
    if (!is_repeat && look(aspect, path) != digest) changed.emplace(subject, digest);
  }
  return changed;
}

void ReadLog::note_content(const fs::path& path, ByteView bytes) {
  if (takes_notes()) note(Aspect::content, path, digest_of(bytes));
}

void ReadLog::note_digest(Aspect aspect, const fs::path& path, const std::string& digest) {
  if (takes_notes()) note(aspect, path, digest);
}

void ReadLog::note_file(const fs::path& path) {
  if (takes_notes()) note(Aspect::content, path, look(Aspect::content, path));
}

void ReadLog::note_unreadable(const fs::path& path) {
  if (takes_notes()) note(Aspect::content, path, kUnreadable);
}

void ReadLog::note_listing(const fs::path& folder, std::span<const std::string> names) {
  if (takes_notes()) note(Aspect::listing, folder, digest_of_names(names));
}

void ReadLog::note_kind(const fs::path& path, fs::file_status status) {
  if (takes_notes()) note(Aspect::kind, path, digest_of_kind(status));
}

void ReadLog::note_written(const fs::path& path, ByteView bytes) {
  if (!takes_notes()) return;
  const std::scoped_lock lock(facts_mutex);
  logged_facts.erase({Aspect::kind, path.string()});
  logged_facts[{Aspect::content, path.string()}] = digest_of(bytes);
}

}  // namespace hmic
