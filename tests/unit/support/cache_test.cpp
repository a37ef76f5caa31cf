#include <doctest/doctest.h>

#include "support/cache.hpp"
#include "support/files.hpp"
#include "tests/unit/helpers.hpp"

namespace hmic {
namespace {

namespace fs = std::filesystem;

TEST_CASE("a cache gives back what an earlier one kept, and nothing until it is opened") {
  const test::TemporaryFolder folder;
  Cache first;
  first.store("lost", as_bytes("1"));
  first.open(folder.path());
  first.store("kept", as_bytes("2"));
  first.close();

  Cache second;
  CHECK(!second.load("kept"));
  second.open(folder.path());
  CHECK(!second.load("lost"));
  CHECK(second.fetch("kept", [] { return to_bytes("made again"); }) == to_bytes("2"));
}

TEST_CASE("a cache never gives an entry that is cut off or changed") {
  const test::TemporaryFolder folder;
  Cache cache;
  cache.open(folder.path());
  cache.store("key", as_bytes("content"));
  const fs::path path = folder.path() / names_in(folder.path()).at(0);
  const Bytes entry = read_file(path);
  for (std::size_t at = 0; at < entry.size(); ++at) {
    write_file(path, ByteView(entry).first(at));
    CHECK(!cache.load("key"));
    Bytes changed = entry;
    changed[at] ^= 1U;
    write_file(path, changed);
    CHECK(!cache.load("key"));
  }
}

TEST_CASE("a cache never gives one key's entry for another") {
  const test::TemporaryFolder folder;
  Cache cache;
  cache.open(folder.path());
  cache.store("a", as_bytes("1"));
  cache.store("b", as_bytes("2"));
  const std::vector<std::string> names = names_in(folder.path());
  fs::rename(folder.path() / names.at(0), folder.path() / names.at(1));
  CHECK(!cache.load("a"));
  CHECK(!cache.load("b"));
}

TEST_CASE("a full cache drops its oldest entries, and no other file") {
  const test::TemporaryFolder folder;
  Cache cache;
  cache.open(folder.path(), 1500);
  cache.store("old", Bytes(1000));
  const fs::path old = folder.path() / names_in(folder.path()).at(0);
  fs::last_write_time(old, fs::last_write_time(old) - std::chrono::hours(1));
  const fs::path notes = folder.write("notes.txt", std::string(2000, 'x'));
  cache.store("new", Bytes(1000));
  cache.close();

  cache.open(folder.path());
  CHECK(!cache.load("old"));
  CHECK(cache.load("new"));
  CHECK(fs::exists(notes));
}

}  // namespace
}  // namespace hmic
