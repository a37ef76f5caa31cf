#include <doctest/doctest.h>

#include <atomic>
#include <chrono>
#include <map>
#include <thread>

#include "compiler/output/output_folder.hpp"
#include "support/files.hpp"
#include "tests/unit/helpers.hpp"

namespace hmic {
namespace {

namespace fs = std::filesystem;

using Contents = std::map<std::string, std::string>;

Contents with_manifest(Contents contents) {
  std::string list;
  for (const auto& entry : contents) list += fmt::format("\"{}\", ", entry.first);
  contents["hmi.json"] = fmt::format(R"({{"files": [{}"hmi.json"]}})", list);
  return contents;
}

Contents plus(Contents contents, Contents more) {
  contents.merge(more);
  return contents;
}

Contents first() {
  return with_manifest({{"DWIN_SET/13.bin", "touch"},
                        {"DWIN_SET/14.bin", "one"},
                        {"DWIN_SET/24_old.ico", "old"},
                        {"update/DWIN_SET/14.bin", "one"},
                        {"old.txt", "old"},
                        {"hmi.h", "one"}});
}

Contents second() {
  return with_manifest({{"DWIN_SET/13.bin", "touch"},
                        {"DWIN_SET/14.bin", "two"},
                        {"DWIN_SET/25_new.ico", "new"},
                        {"new.txt", "new"},
                        {"hmi.h", "two"}});
}

std::vector<OutputFile> files_of(const Contents& contents) {
  std::vector<OutputFile> files;
  for (const auto& entry : contents) {
    files.push_back({entry.first, [text = entry.second](Workers&) { return to_bytes(text); }});
  }
  return files;
}

OutputFile failing(const std::string& name) {
  return {name, [name](Workers&) -> Bytes { throw InputError("bad " + name, "mend it"); }};
}

// Empty folders and links are listed too, so that nothing left behind goes unseen.
Contents contents_of(const fs::path& folder) {
  Contents contents;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
    const std::string name = entry.path().lexically_relative(folder).generic_string();
    if (entry.is_symlink()) {
      contents[name] = "(link)";
    } else if (entry.is_regular_file()) {
      contents[name] = as_text(read_file(entry));
    } else if (fs::is_empty(entry)) {
      contents[name] = "(empty)";
    }
  }
  return contents;
}

// A disk that calls `before_step` ahead of each change. FAT has no exchange and no hard links.
Disk watched_disk(bool fat, const std::function<void()>& before_step) {
  return {.exchange =
              [=](const fs::path& a, const fs::path& b) {
                before_step();
                return !fat && exchange_paths(a, b);
              },
          .link = [=](const fs::path& a, const fs::path& b) { return !fat && add_hard_link(a, b); },
          .rename =
              [=](const fs::path& a, const fs::path& b) {
                before_step();
                fs::rename(a, b);
              }};
}

struct Builds {
  bool build(const std::vector<OutputFile>& files, const WriteOptions& options = {}) {
    Workers workers(2);
    Diagnostics diagnostics;
    if (strict) diagnostics.make_warnings_errors();
    const bool written = write_output(out, files, options, workers, diagnostics);
    CHECK(written == !diagnostics.has_errors());
    findings = diagnostics.findings();
    return written;
  }
  bool build(const Contents& contents, const WriteOptions& options = {}) {
    return build(files_of(contents), options);
  }
  void put(const std::string& name, std::string_view text) const {
    write_file(out / name, as_bytes(text));
  }
  bool found_only(Rule rule, Severity severity) const {
    return findings.size() == 1 && findings[0].rule == rule && findings[0].severity == severity;
  }

  test::TemporaryFolder temporary;
  fs::path out = temporary.path() / "deep/out";
  bool strict = false;
  std::vector<Diagnostic> findings;
};

TEST_CASE_FIXTURE(Builds, "a build removes its stale files and leaves equal ones untouched") {
  for (const bool fat : {false, true}) {
    REQUIRE(build(first()));
    CHECK(contents_of(out) == first());
    const fs::path same = out / "DWIN_SET/13.bin";
    fs::last_write_time(same, fs::last_write_time(same) - std::chrono::hours(1));
    const fs::file_time_type time = fs::last_write_time(same);
    const fs::path witness = temporary.path() / (fat ? "fat" : "native");
    fs::create_hard_link(same, witness);

    REQUIRE(build(second(), {.disk = watched_disk(fat, [] {})}));
    CHECK(contents_of(out) == second());
    CHECK(findings.empty());
    CHECK((fs::last_write_time(same) == time));
    CHECK(fs::equivalent(same, witness) == !fat);
    CHECK(build(second(), {.disk = watched_disk(fat, [] { FAIL("nothing has changed"); })}));
  }
}

TEST_CASE_FIXTURE(Builds, "every file that cannot be made is reported, and nothing is written") {
  std::vector<OutputFile> files = files_of(second());
  files.push_back(failing("DWIN_SET/b"));
  files.push_back(failing("DWIN_SET/a"));
  CHECK_FALSE(build(files));
  REQUIRE(findings.size() == 2);
  CHECK(findings[0].message == "bad DWIN_SET/b");
  CHECK(findings[1].rule == Rule::bad_file);
  CHECK(fs::is_empty(temporary.path()));

  REQUIRE(build(first()));
  CHECK_FALSE(build(files));
  CHECK(contents_of(out) == first());

  Workers workers;
  Diagnostics diagnostics;
  try_making(files, workers, diagnostics);
  CHECK(diagnostics.size() == 2);
}

TEST_CASE_FIXTURE(Builds, "a write that fails leaves the previous output") {
  REQUIRE(build(first()));
  SUBCASE("before the commit") {
    CHECK_FALSE(build(second(), {.before_commit = [] { throw FileError("full", "make room"); }}));
  }
  SUBCASE("while staging") {
    const std::string name = "DWIN_SET/" + std::string(300, 'x');
    CHECK_FALSE(build(plus(second(), {{name + "1", ""}, {name + "2", ""}})));
    CHECK(findings.at(0).message.find((out / name).string()) != std::string::npos);
  }
  CHECK(found_only(Rule::write_failed, Severity::error));
  CHECK(contents_of(out) == first());
}

TEST_CASE_FIXTURE(Builds, "a commit that fails at any step is undone") {
  Contents foreign;
  SUBCASE("in a folder of its own") {}
  SUBCASE("beside another file") { foreign = {{"notes.txt", "mine"}}; }
  for (const auto& entry : foreign) put(entry.first, entry.second);
  for (const bool fat : {false, true}) {
    REQUIRE(build(first()));
    int failures = 0;
    int step = 0;
    const Disk disk = watched_disk(fat, [&] {
      if (step++ != failures) return;
      throw fs::filesystem_error("", std::make_error_code(std::errc::no_space_on_device));
    });
    for (; !build(second(), {.disk = disk}); ++failures, step = 0) {
      REQUIRE(found_only(Rule::write_failed, Severity::error));
      REQUIRE(contents_of(out) == plus(first(), foreign));
    }
    CHECK((fat || !foreign.empty() ? failures >= 6 : failures == 1));
    CHECK(contents_of(out) == plus(second(), foreign));
  }
}

TEST_CASE("the build after a kill at any step still knows whose files are whose") {
  const Contents foreign = {{"DWIN_SET/mine/notes.txt", "mine"}, {"notes.txt", "mine"}};
  const Contents third = with_manifest({{"DWIN_SET/14.bin", "three"}, {"hmi.h", "three"}});
  for (const bool fat : {false, true}) {
    Builds killed;
    REQUIRE(killed.build(first()));
    for (const auto& entry : foreign) killed.put(entry.first, entry.second);
    int kills = 0;
    const auto continue_from_here = [&] {
      ++kills;
      Builds next;
      fs::create_directories(next.out);
      fs::copy(killed.out, next.out, fs::copy_options::recursive);
      CHECK_FALSE(next.build({failing("hmi.json")}));
      const Contents set = contents_of(next.out / "DWIN_SET");
      CHECK(set.size() == 4);
      CHECK(set.contains(set.at("14.bin") == "one" ? "24_old.ico" : "25_new.ico"));
      CHECK(next.build(third));
      CHECK(contents_of(next.out) == plus(third, foreign));
    };
    REQUIRE(killed.build(second(), {.before_commit = continue_from_here,
                                    .disk = watched_disk(fat, continue_from_here)}));
    CHECK(kills >= 7);
  }
}

TEST_CASE_FIXTURE(Builds, "a foreign file in the way is replaced only by force") {
  for (const char* name : {"hmi.h", "HMI.H", "hmi.h/inner", "DWIN_SET", "dwin_set/x", "hmi.json",
                           "DWIN_SET/14.bin", "DWIN_SET/14.BIN", "DWIN_SET/14.bin/inner"}) {
    CAPTURE(name);
    fs::remove_all(out);
    put(name, "mine");
    CHECK_FALSE(build(second()));
    CHECK(found_only(Rule::stray_file, Severity::error));
    CHECK(contents_of(out) == Contents{{name, "mine"}});
    CHECK(build(second(), {.force = true}));
    CHECK(found_only(Rule::stray_file, Severity::note));
    CHECK(contents_of(out) == second());
  }
}

TEST_CASE_FIXTURE(Builds, "a foreign file with the right bytes is harmless") {
  put("DWIN_SET/14.bin", "two");
  CHECK(build(second()));
  CHECK(findings.empty());
}

TEST_CASE_FIXTURE(Builds,
                  "other foreign files stay, and are reported if the panel would see them") {
  const Contents aside = {{"hmic.yaml", "a"}, {"art/a.png", "b"}, {"update/notes.txt", "c"}};
  REQUIRE(build(first()));
  for (const auto& entry : aside) put(entry.first, entry.second);
  put("DWIN_SET/99.ico", "mine");
  CHECK(build(second()));
  CHECK(found_only(Rule::stray_file, Severity::warning));
  CHECK(contents_of(out) == plus(plus(second(), aside), {{"DWIN_SET/99.ico", "mine"}}));

  strict = true;
  CHECK_FALSE(build(second()));
  CHECK(build(second(), {.force = true}));
  CHECK(found_only(Rule::stray_file, Severity::note));
  CHECK(contents_of(out) == plus(second(), aside));
}

TEST_CASE_FIXTURE(Builds, "a damaged manifest makes nothing ours") {
  for (const char* text : {"", "{", "[]", "7", R"({"files": "hmi.json"})", R"({"files": [1]})"}) {
    put("hmi.json", text);
    CHECK_FALSE(build(second()));
    CHECK(found_only(Rule::stray_file, Severity::error));
  }
}

TEST_CASE_FIXTURE(Builds, "no name or link leads outside the folder") {
  const fs::path outside = temporary.write("deep/outside/14.bin", "precious").parent_path();
  put("hmi.json", fmt::format(R"({{"files": ["hmi.json", "hmi.h", "../outside/14.bin", "{}/14.bin",
                                  "DWIN_SET/14.bin", "link/14.bin"]}})",
                              outside.string()));
  for (const char* name : {"DWIN_SET", "link", ".hmic-staging"}) {
    fs::create_symlink(outside, out / name);
  }
  fs::create_symlink(outside / "14.bin", out / "hmi.h");
  CHECK_FALSE(build(second()));
  CHECK(findings.size() == 2);
  CHECK(build(second(), {.force = true}));
  CHECK(contents_of(out) == plus(second(), {{"link", "(link)"}}));

  for (const std::string& name : std::vector<std::string>{"../outside/14.bin", outside / "14.bin",
                                                          "a/../../x", "..\\x", "", "HMI.H"}) {
    CHECK_FALSE(build(plus(second(), {{name, "x"}})));
    CHECK(found_only(Rule::write_failed, Severity::error));
  }
  CHECK(contents_of(outside) == Contents{{"14.bin", "precious"}});
}

TEST_CASE_FIXTURE(Builds, "builds into one folder take turns") {
  std::atomic<int> written = 0;
  Workers threads(4);
  threads.for_each(40, [&](std::size_t i) {
    Workers workers(1);
    Diagnostics diagnostics;
    const WriteOptions options = {.before_commit = [] { std::this_thread::yield(); }};
    const Contents contents = i % 2 == 0 ? first() : second();
    if (write_output(out, files_of(contents), options, workers, diagnostics)) ++written;
  });
  CHECK(written == 40);
  CHECK((contents_of(out) == first() || contents_of(out) == second()));
}

}  // namespace
}  // namespace hmic
