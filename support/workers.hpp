#pragma once

#include <atomic>
#include <cstddef>
#include <functional>

namespace hmic {

// A budget of threads. Loops may nest: an inner loop borrows the threads that the outer one has
// finished with, so one large font does not leave the other cores idle.
class Workers {
 public:
  // 0 means one for each core.
  explicit Workers(int count = 0);

  // Calls `task` for 0 to count - 1 and waits. If tasks throw, the exception of the lowest index
  // is rethrown, so the outcome does not depend on timing.
  void for_each(std::size_t count, const std::function<void(std::size_t)>& task);

  // The tasks of all loops so far. Another thread may ask.
  struct Tally {
    std::size_t finished;
    std::size_t planned;
  };
  Tally tally() const { return {finished_, planned_}; }

 private:
  bool borrow_thread();

  std::atomic<int> spare_;
  std::atomic<std::size_t> finished_ = 0;
  std::atomic<std::size_t> planned_ = 0;
};

}  // namespace hmic
