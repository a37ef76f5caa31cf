#include "support/posix_identity.hpp"

#include <fmt/core.h>
#include <link.h>
#include <sys/stat.h>

#include <chrono>
#include <ctime>
#include <thread>

#include "support/digest.hpp"

namespace hmic {
namespace {

using namespace std::chrono_literals;
using std::chrono::nanoseconds;

// The finest that FAT and exFAT keep, and the longest tick of the clock that dates files.
constexpr nanoseconds kCoarseStep = 10ms;

nanoseconds to_duration(const timespec& time) {
  return std::chrono::seconds(time.tv_sec) + nanoseconds(time.tv_nsec);
}

nanoseconds file_clock_now() {
  timespec now{};
  clock_gettime(CLOCK_REALTIME_COARSE, &now);
  return to_duration(now);
}

std::string stamp_of(const struct stat& status) {
  return fmt::format("{} {} {} {}.{} {}.{}", status.st_dev, status.st_ino, status.st_size,
                     status.st_mtim.tv_sec, status.st_mtim.tv_nsec, status.st_ctim.tv_sec,
                     status.st_ctim.tv_nsec);
}

int add_library_stamp(dl_phdr_info* library, std::size_t /*size*/, void* stamps) {
  *static_cast<std::string*>(stamps) += file_stamp(library->dlpi_name);
  return 0;
}

}  // namespace

std::string file_stamp(const std::filesystem::path& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 ? stamp_of(status) : "";
}

std::string lasting_file_stamp(const std::filesystem::path& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0) return "";
  const nanoseconds changed = to_duration(status.st_ctim);
  if (changed % kCoarseStep == 0ns) return "";
  // A second change within the same tick would get the same date.
  for (nanoseconds now; (now = file_clock_now()) <= changed;) {
    if (changed - now > 2 * kCoarseStep) return "";  // Another machine's clock has dated it.
    std::this_thread::sleep_for(100us);
  }
  return stamp_of(status);
}

std::string program_identity() {
  // Worked out once, so that libraries that are loaded later do not change it.
  static const std::string kIdentity = [] {
    std::string stamps = file_stamp("/proc/self/exe");
    if (stamps.empty()) return stamps;
    dl_iterate_phdr(add_library_stamp, &stamps);
    return digest_of(stamps);
  }();
  return kIdentity;
}

}  // namespace hmic
