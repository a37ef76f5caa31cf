// Gives variables, PP blocks and scratch words their addresses, and writes those into the records.
#include <algorithm>
#include <map>

#include "compiler/layout/lowering.hpp"
#include "compiler/numbering/number_space.hpp"
#include "compiler/project/pins.hpp"
#include "schema/memory_use.hpp"
#include "schema/modbus.hpp"
#include "schema/system_variables.hpp"

namespace hmic::layout {
namespace {

using numbering::NumberSpace;
using numbering::Request;

constexpr NumberSpace::Words kWords = {
    "word", Rule::vp_overlap, Rule::vp_range,
    "RAM is full: shorten texts, or delete the lines of removed names from hmic.lock"};

class MemoryMap {
 public:
  explicit MemoryMap(Lowering& lowering)
      : lowering_(lowering),
        layout_(lowering.layout),
        ram_(layout_.panel().user_ram, kWords, lowering.lock, *layout_.target, lowering.out) {}

  void assign() {
    ram_.reserve({kFirstHidingAddress, kNoBlock + 1});
    request_variables();
    for (Draft& draft : lowering_.drafts) {
      if (draft.widget) make_room_for(*draft.widget);
      if (!draft.source->name.empty()) by_name_.emplace(draft.source->name, &draft);
    }
    if (!layout_.modbus_commands.empty()) ram_.reserve(modbus::kTable);
    for (const Widget& command : layout_.modbus_commands) make_room_for(command);
    request_blocks();
    request_scratch();
    for (const project::Memory& memory : lowering_.project.memory) {
      ram_.reserve(Interval::of(memory.vp, static_cast<int>(memory.words.size())));
    }
    ram_.assign(requests_, std::vector<std::string>{"variable", "pp"});
    place_variables();
    for (Draft& draft : lowering_.drafts) fill_in(draft);
    for (Widget& command : layout_.modbus_commands) fill_in_variables(command);
  }

 private:
  int add(Request request) {
    requests_.push_back(std::move(request));
    return static_cast<int>(requests_.size()) - 1;
  }

  void request_variables() {
    variable_requests_.resize(layout_.variables.size(), kNone);
    for (const project::Variable& variable : lowering_.project.variables) {
      const int index = lowering_.variables[variable.index];
      if (index == kNone || variable.parent != nullptr) continue;
      variable_requests_[index] = add({"variable", variable.name, variable.place, variable.vp,
                                       variable.data.words(), 0, layout_.panel().first_variable});
    }
    for (const Variable& variable : layout_.variables) {
      if (!variable.data.is_number() || variable.data.words() == 1) continue;
      requests_[variable_requests_[variable.owner]].alignment = layout_.panel().wide_alignment;
    }
  }

  // Until its owner is placed, a variable's `vp` is its offset in that owner.
  void make_room_for(const Widget& widget) {
    if (copies_registers(widget.record)) {
      ram_.reserve(Interval::of(kRegisterCopyAddress, kRegisterCopyWords));
    }
    if (widget.record.has("channel")) {
      const Interval buffer = curve_buffer(layout_.panel(), widget.record.number("channel"));
      if (buffer.size() > 0) ram_.reserve(buffer);
    }
    for (const PlacedRecord::Given& given : widget.given) {
      if (given.field->meaning != Meaning::address) continue;
      const MemoryUse use = memory_use(widget.record, *given.field);
      if (use.words == 0) continue;
      if (given.variable == kNone) {
        const int vp = widget.record.number(given.field->key);
        ram_.reserve({vp - use.before, vp + use.words + use.after});
        continue;
      }
      const Variable& variable = layout_.variables[given.variable];
      Request& request = requests_[variable_requests_[variable.owner]];
      request.before = std::max(request.before, use.before - variable.vp);
      request.size = std::max(request.size, variable.vp + use.words + use.after);
    }
  }

  static bool shares_block(const Draft& draft) {
    return draft.block && draft.block->node().is_scalar() && !draft.block->is("auto") &&
           !draft.block->is_integer();
  }

  void request_blocks() {
    for (Draft& draft : lowering_.drafts) {
      if (!draft.widget || !draft.block || shares_block(draft)) continue;
      draft.widget->block =
          add({"pp", draft.widget->name, draft.block->place(),
               project::read_pin(draft.block, *layout_.target, kNoBlock - 1),
               std::max(1, block_words(draft.widget->record)), 0, layout_.panel().first_block});
    }
    for (Draft& draft : lowering_.drafts) {
      if (!draft.widget || !shares_block(draft)) continue;
      draft.widget->block = find_shared_block(draft);
      if (draft.widget->block == kNone) continue;
      int& size = requests_[draft.widget->block].size;
      size = std::max(size, block_words(draft.widget->record));
    }
  }

  int find_shared_block(const Draft& sharer) {
    const project::Item* name = lowering_.project.widget_names.resolve(*sharer.block);
    const auto found = name != nullptr ? by_name_.find(name->name) : by_name_.end();
    if (found == by_name_.end() || !found->second->widget) return kNone;
    const Draft& owner = *found->second;
    if (owner.block && !shares_block(owner)) return owner.widget->block;
    sharer.block->reject("a widget that has a PP block of its own")
        .help("give '{}' an address as 'pp', or 'pp: auto'", name->name);
    return kNone;
  }

  void request_scratch() {
    for (const Draft& draft : lowering_.drafts) {
      if (!draft.widget || !draft.wants_scratch) continue;
      scratch_requests_[&draft] = add({.kind = "variable",
                                       .place = draft.widget->place,
                                       .size = kScratchWords,
                                       .search_from = layout_.panel().first_block});
    }
  }

  void place_variables() {
    for (Variable& variable : layout_.variables) {
      const Request& request = requests_[variable_requests_[variable.owner]];
      // Those that found no room lie on each other, where no further check objects to them.
      variable.vp += request.number.value_or(layout_.panel().user_ram.first + request.before);
      variable.address_place = request.number_place;
      if (!request.number) lowering_.out.mute(Rule::vp_overlap);
    }
  }

  // An address past 16 bits is outside RAM, which the checks report.
  static void set(Record& record, const Field& field, int address) {
    record.set(field, {std::min<std::uint32_t>(address, field.capacity())});
  }

  void fill_in_variables(Widget& widget) const {
    for (const PlacedRecord::Given& given : widget.given) {
      if (given.variable != kNone)
        set(widget.record, *given.field, layout_.variables[given.variable].vp);
    }
  }

  void fill_in(Draft& draft) {
    if (!draft.widget) return;
    fill_in_variables(*draft.widget);
    Record& record = draft.widget->record;
    if (draft.widget->block != kNone) {
      const Request& block = requests_[draft.widget->block];
      set(record, record.type()["pp"], block.number.value_or(kNoBlock));
      draft.widget->block_place = block.number_place;
    }
    if (draft.wants_scratch) {
      set(record, record.type()["scratch"],
          requests_[scratch_requests_[&draft]].number.value_or(0));
    }
  }

  Lowering& lowering_;
  Layout& layout_;
  NumberSpace ram_;
  std::vector<Request> requests_;
  std::vector<int> variable_requests_;
  std::map<const Draft*, int> scratch_requests_;
  std::map<std::string_view, const Draft*> by_name_;
};

}  // namespace

void declare_variables(Lowering& lowering) {
  std::vector<Variable>& variables = lowering.layout.variables;
  for (const project::Variable& source : lowering.project.variables) {
    lowering.variables.push_back(source.broken ? kNone : static_cast<int>(variables.size()));
    if (source.broken) continue;
    variables.push_back({.name = source.name,
                         .place = source.place,
                         .min_place = source.min_place,
                         .max_place = source.max_place,
                         .initial_place = source.initial ? source.initial->place : source.place,
                         .data = source.data,
                         .vp = source.word,
                         .initial_number = source.initial_number,
                         .encoding = source.encoding,
                         .is_system = source.is_system});
  }
  for (const project::Variable& source : lowering.project.variables) {
    if (source.broken) continue;
    const project::Variable& owner = source.parent != nullptr ? *source.parent : source;
    variables[lowering.variables[source.index]].owner = lowering.variables[owner.index];
  }
}

void assign_addresses(Lowering& lowering) { MemoryMap(lowering).assign(); }

}  // namespace hmic::layout
