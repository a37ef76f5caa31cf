#include <doctest/doctest.h>
#include <fmt/core.h>

#include <algorithm>
#include <filesystem>
#include <string>
#include <vector>

#include "schema/rules.hpp"
#include "support/files.hpp"

namespace hmic {
namespace {

const std::filesystem::path kCases = std::filesystem::path(HMIC_SOURCE_DIR) / "tests/cases/rules";

// Each `run` step with its expected results, and whatever follows up to the next.
std::vector<std::string> runs_of(const std::filesystem::path& path) {
  constexpr std::string_view kRun = "\n--- run ";
  const std::string text(as_text(read_file(path)));
  std::vector<std::string> runs;
  for (std::size_t start = text.find(kRun); start != std::string::npos;) {
    const std::size_t next = text.find(kRun, start + 1);
    runs.push_back(text.substr(start, next - start));
    start = next;
  }
  return runs;
}

bool holds(std::string_view run, std::string_view text) {
  return run.find(text) != std::string::npos;
}

TEST_CASE("every rule has a case") {
  for (const RuleInfo& rule : all_rules()) {
    const std::filesystem::path path = kCases / fmt::format("{}.case", rule.name);
    CHECK_MESSAGE(std::filesystem::exists(path), path.string());
  }
}

// Refreshing a case accepts whatever it prints, even once its rule has stopped firing.
TEST_CASE("a rule's case meets the rule, gives a cure, and ends with a twin that passes") {
  for (const auto& entry : std::filesystem::directory_iterator(kCases)) {
    const std::string name = entry.path().stem().string();
    CAPTURE(name);
    std::string_view rule_name = name;
    while (!find_rule(rule_name) && holds(rule_name, "-")) {
      rule_name = rule_name.substr(0, rule_name.rfind('-'));
    }
    REQUIRE(find_rule(rule_name));
    const std::vector<std::string> runs = runs_of(entry.path());
    REQUIRE(runs.size() >= 2);
    // Earlier runs may prepare, as by building what a later build is held against.
    const auto meeting = std::find_if(runs.begin(), runs.end() - 1, [&](const std::string& run) {
      return holds(run, fmt::format(" [{}]\n", rule_name));
    });
    REQUIRE((meeting != runs.end() - 1));
    CHECK(holds(*meeting, "\nhelp: "));
    if (find_rule(rule_name) == Rule::send_failed) {
      // Its twin needs a panel that answers, which a case cannot set up.
      CHECK(
          holds(as_text(read_file(kCases / "../../send_test.py")), "def test_send_failed_passes"));
      continue;
    }
    CHECK(holds(runs.back(), " --strict"));
    CHECK_FALSE(holds(runs.back(), "\n--- exit"));
  }
}

}  // namespace
}  // namespace hmic
