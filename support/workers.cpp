#include "support/workers.hpp"

#include <algorithm>
#include <exception>
#include <thread>
#include <vector>

namespace hmic {
namespace {

int core_count() { return std::max(1, static_cast<int>(std::thread::hardware_concurrency())); }

}  // namespace

Workers::Workers(int count) : spare_((count > 0 ? count : core_count()) - 1) {}

bool Workers::borrow_thread() {
  int spare = spare_.load();
  while (spare > 0) {
    if (spare_.compare_exchange_weak(spare, spare - 1)) return true;
  }
  return false;
}

void Workers::for_each(std::size_t count, const std::function<void(std::size_t)>& task) {
  planned_ += count;
  std::atomic<std::size_t> next = 0;
  std::vector<std::exception_ptr> failures(count);
  const auto run_next = [&] {
    const std::size_t index = next++;
    if (index >= count) return false;
    try {
      task(index);
    } catch (...) {
      failures[index] = std::current_exception();
    }
    ++finished_;
    return true;
  };

  std::vector<std::jthread> helpers;
  do {
    while (next + 1 < count && borrow_thread()) {
      helpers.emplace_back([&] {
        while (run_next()) {
        }
        ++spare_;
      });
    }
  } while (run_next());

  // While this thread only waits, a loop inside one of the helpers may have its core.
  if (!helpers.empty()) {
    ++spare_;
    helpers.clear();
    --spare_;
  }
  for (const std::exception_ptr& failure : failures) {
    if (failure) std::rethrow_exception(failure);
  }
}

}  // namespace hmic
