#include "simulator/write_checks.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <set>

#include "compiler/checks/memory_claims.hpp"
#include "compiler/checks/record_uses.hpp"
#include "compiler/checks/wording.hpp"
#include "schema/memory_use.hpp"
#include "support/spelling.hpp"

namespace hmic::sim {
namespace {

using layout::kNone;

bool is_printable(std::uint8_t byte) { return byte >= 0x20 && byte < 0x7F; }
bool is_end_byte(std::uint8_t byte) { return byte == 0 || byte == 0xFF; }

bool is_end_mark(ByteView bytes) {
  return bytes.size() <= 2 && std::ranges::all_of(bytes, is_end_byte);
}

// Letters, and perhaps an end mark.
bool looks_like_text(ByteView bytes) {
  const auto letters = std::ranges::find_if_not(bytes, is_printable) - bytes.begin();
  if (letters == std::ssize(bytes)) return true;
  return letters >= 2 && is_end_mark(bytes.subspan(letters));
}

// Its data says how long it is.
bool is_open_ended(const Record& record, const Field& address) {
  return address.extent == Extent::commands ||
         (address.extent == Extent::table && record.number("cell_words") == 0);
}

std::set<int> text_addresses(const Layout& layout) {
  std::set<int> addresses;
  for (const layout::Variable& variable : layout.variables) {
    if (variable.data.type == Type::text) addresses.insert(variable.vp);
  }
  for (const layout::Widget* widget : checks::all_widgets(layout)) {
    for (const Field* field : checks::fields_in_use(widget->record, Meaning::address)) {
      if (field->extent == Extent::bytes || field->extent == Extent::typed_text)
        addresses.insert(widget->record.number(field->key));
    }
  }
  return addresses;
}

void blame_overrun(std::string_view subject, Interval own, Interval written, Journal& journal) {
  journal.blame(Mistake::write_past_end,
                fmt::format("the write goes {} past the end of {} ({})",
                            count_of(written.end - own.end, "word"), subject, address_text(own)));
}

}  // namespace

WriteChecks::WriteChecks(const Layout& layout, const RamNames& names)
    : layout_(layout), names_(names) {
  add({layout.panel().system_ram, "the system variables"});
  const std::set<int> texts = text_addresses(layout);
  for (checks::Claim& claim : checks::memory_claims(layout))
    add({claim.words, std::move(claim.subject), texts.contains(claim.address)});
  add_open_ended_regions();
  for (const layout::Page& page : layout.pages) {
    for (const layout::Widget& display : page.displays) {
      if (display.record.has("pp") && display.record.number("pp") != kNoBlock)
        with_blocks_.push_back(&display.record);
    }
  }
}

// Of regions that share a word, that which reaches furthest has it.
void WriteChecks::add(Region region) {
  const Interval words = {std::max(region.words.first, 0), std::min(region.words.end, Ram::kWords)};
  for (int vp = words.first; vp < words.end; ++vp) {
    const Region* other = region_at(vp);
    if (other == nullptr || other->words.end < region.words.end)
      region_of_word_[vp] = static_cast<int>(regions_.size());
  }
  regions_.push_back(std::move(region));
}

// Where no variable gives a length, they may take all up to the next thing in RAM.
void WriteChecks::add_open_ended_regions() {
  for (const layout::Widget* widget : checks::all_widgets(layout_)) {
    for (const Field* field : checks::fields_in_use(widget->record, Meaning::address)) {
      if (!is_open_ended(widget->record, *field) || widget->variable_of(field->key) != kNone)
        continue;
      const Region* start = region_at(widget->record.number(field->key));
      if (start == nullptr) continue;
      Region region = *start;
      while (region.words.end < layout_.panel().user_ram.end &&
             region_at(region.words.end) == nullptr) {
        ++region.words.end;
      }
      add(std::move(region));
    }
  }
}

const WriteChecks::Region* WriteChecks::region_at(int vp) const {
  if (vp < 0 || vp >= Ram::kWords || region_of_word_[vp] == kNone) return nullptr;
  return &regions_[region_of_word_[vp]];
}

// Through its PP block, the host can point a display at other words, or at more of them.
std::vector<Interval> WriteChecks::redirected_words(const Ram& ram) const {
  std::vector<Interval> words;
  for (const Record* display : with_blocks_) {
    const Record now = current_record(*display, ram);
    if (now == *display) continue;
    for (const Field* field : checks::fields_in_use(now, Meaning::address)) {
      const int end_mark = field->extent == Extent::bytes ? 1 : 0;
      words.push_back(
          Interval::of(now.number(field->key), memory_use(now, *field).words + end_mark));
    }
  }
  return words;
}

void WriteChecks::check(int vp, ByteView bytes, const Ram& ram, Journal& journal) const {
  const Interval words = Interval::of(vp, divide_up(static_cast<int>(bytes.size()), 2));
  if (check_extent(words, bytes, ram, journal) && check_spill(words, bytes, journal))
    check_ranges(words, ram, journal);
}

// Whether the write keeps to words that something uses.
bool WriteChecks::check_extent(Interval words, ByteView bytes, const Ram& ram,
                               Journal& journal) const {
  std::optional<std::vector<Interval>> redirected;
  const Region* last = nullptr;
  for (int vp = words.first; vp < words.end; ++vp) {
    if (const Region* region = region_at(vp)) {
      last = region;
      continue;
    }
    if (last != nullptr && vp == last->words.end) {
      const bool is_padding = vp + 1 < words.end && region_at(vp + 1) != nullptr;
      const ByteView rest = bytes.subspan(std::size_t{2} * (vp - words.first));
      if (is_padding || (last->is_text && is_end_mark(rest))) continue;
    }
    if (!redirected) redirected = redirected_words(ram);
    if (std::ranges::any_of(*redirected, [&](Interval used) { return used.contains(vp); }))
      continue;
    if (last != nullptr) {
      blame_overrun(last->subject, last->words, words, journal);
    } else if (const int end = layout_.panel().user_ram.end; vp >= end) {
      journal.blame(Mistake::unused_address,
                    fmt::format("{} is beyond the panel's RAM, which ends at {}", address_text(vp),
                                address_text(end - 1)));
    } else {
      journal.blame(Mistake::unused_address,
                    fmt::format("no variable or widget uses {}", address_text(vp)));
    }
    return false;
  }
  return true;
}

// One write may fill several variables. It was not meant to if it stops inside a number, or if a
// text runs on into one.
bool WriteChecks::check_spill(Interval words, ByteView bytes, Journal& journal) const {
  const std::vector<const RamNames::Variable*> variables = names_.variables_in(words);
  if (variables.empty() || !variables.front()->words.contains(words.first)) return true;
  const RamNames::Variable& first = *variables.front();
  const RamNames::Variable& last = *variables.back();
  if (last.words.first < first.words.end || !last.declared->data.is_number()) return true;
  const std::size_t own_bytes = std::size_t{2} * (first.words.end - words.first);
  const bool text_runs_on = first.declared->data.type == Type::text &&
                            std::ranges::none_of(bytes.first(own_bytes), is_end_byte) &&
                            looks_like_text(bytes.subspan(own_bytes));
  if (!text_runs_on && last.words.end <= words.end) return true;
  blame_overrun(fmt::format("'{}'", first.declared->name), first.words, words, journal);
  return false;
}

void WriteChecks::check_ranges(Interval words, const Ram& ram, Journal& journal) const {
  for (const RamNames::Variable* variable : names_.variables_in(words)) {
    const DataType& data = variable->declared->data;
    // A long number that is written word by word is judged at its last.
    if (!data.is_number() || (!data.min && !data.max) || variable->words.end > words.end) continue;
    const std::int64_t stored = variable->access.stored_number(ram);
    auto value = static_cast<long double>(stored);
    if (data.type == Type::f32) {
      value = std::bit_cast<float>(static_cast<std::uint32_t>(stored));
      for (int i = 0; i < data.decimals; ++i) value *= 10;
    }
    const bool is_low = data.min && value < static_cast<long double>(*data.min);
    const bool is_high = data.max && value > static_cast<long double>(*data.max);
    if (!is_low && !is_high) continue;
    journal.blame(
        Mistake::out_of_range,
        fmt::format("'{}' is set to {}, but its {} is {}", variable->declared->name,
                    variable->access.get(ram), is_low ? "min" : "max",
                    format_fixed(is_low ? data.lowest() : data.highest(), data.decimals)));
  }
}

}  // namespace hmic::sim
