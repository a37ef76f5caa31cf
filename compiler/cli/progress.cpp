#include "compiler/cli/progress.hpp"

#include <chrono>
#include <condition_variable>
#include <mutex>

#include "compiler/cli/console.hpp"
#include "support/posix.hpp"

namespace hmic::cli {
namespace {

using namespace std::chrono_literals;

constexpr std::size_t kColumns = 40;

void follow(const std::stop_token& stop, const Workers& workers) {
  std::mutex mutex;
  std::unique_lock lock(mutex);
  std::condition_variable_any alarm;
  const auto is_over = [&] { return stop.stop_requested(); };
  ProgressBar bar;
  for (auto pause = 1000ms; !alarm.wait_for(lock, stop, pause, is_over); pause = 100ms) {
    const Workers::Tally tally = workers.tally();
    bar.show(tally.finished, tally.planned + 1);  // The last step is on no worker's list.
  }
}

}  // namespace

ProgressBar::ProgressBar() : enabled_(is_terminal(stderr)) {}

void ProgressBar::show(std::size_t done, std::size_t total) {
  if (!enabled_ || total == 0) return;
  const std::string bar = fmt::format("[{:<{}}] {:3}%", std::string(kColumns * done / total, '='),
                                      kColumns, 100 * done / total);
  if (bar != shown_) print_remark("\r" + bar);
  shown_ = bar;
}

void ProgressBar::erase() {
  if (!shown_.empty()) print_remark(fmt::format("\r{:{}}\r", "", shown_.size()));
  shown_.clear();
}

WorkProgress::WorkProgress(const Workers& workers) {
  if (is_terminal(stderr)) thread_ = std::jthread(follow, std::cref(workers));
}

}  // namespace hmic::cli
