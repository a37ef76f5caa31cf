#pragma once

#include <cstddef>
#include <string>
#include <thread>

#include "support/workers.hpp"

// Both show on standard error, if that is a terminal, and leave nothing behind.
namespace hmic::cli {

class ProgressBar {
 public:
  ProgressBar();
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar() { erase(); }

  void show(std::size_t done, std::size_t total);
  void erase();

 private:
  bool enabled_;
  std::string shown_;
};

// A bar for the workers' tasks, once they have taken a second.
class WorkProgress {
 public:
  explicit WorkProgress(const Workers& workers);

 private:
  std::jthread thread_;
};

template <typename Work>
auto with_progress(const Workers& workers, Work work) {
  const WorkProgress progress(workers);
  return work();
}

}  // namespace hmic::cli
