#include "compiler/import/cfg_keys.hpp"

#include <algorithm>
#include <functional>
#include <set>

#include "compiler/dwin/cfg_file.hpp"
#include "compiler/layout/defaults.hpp"
#include "compiler/layout/field_spelling.hpp"

namespace hmic::import {
namespace {

// Finds the keys that a source must give.
class CfgSource final : public layout::FieldContext {
 public:
  explicit CfgSource(const Layout& whole)
      : FieldContext(whole, whole.settings->record.type()), record_(whole.settings->record) {
    // Guards come last, since they ask which other keys are given.
    for (const bool asks : {false, true}) {
      for (const Field& field : type.fields) {
        if ((field.by_default == Default::if_given) == asks && field.has_key() && is_needed(field))
          given_.insert(&field);
      }
    }
  }

  Parts parts(const Field& field) override {
    if (field.stored) return record_.get(field);
    const bool is_rate = field.key == "baud" && layout.baud >= static_cast<int>(field.min);
    if (is_rate) return {static_cast<std::uint32_t>(layout.baud)};
    if (field.key != "settings_bytes") return {field.fallback};
    return {static_cast<std::uint32_t>(layout.settings->cfg_length())};
  }

  bool is_given(const Field& field) override { return given_.contains(&field); }

 private:
  bool is_needed(const Field& field) {
    const Parts value = parts(field);
    const bool is_set = std::ranges::any_of(value, std::identity{});
    // These follow from the rest of the project, unless they are given.
    if (field.key == "page_slot") return true;
    if (field.key == "apply_start") return !record_.flag(field.key);
    if (field.key == "start_id" && record_.flag("apply_start"))
      return record_.number(field.key) != layout.start_page;
    const bool is_about_sound = field.key == "sound_slot" || field.key == "speaker";
    if (is_about_sound && !layout.sounds.empty() && type.find("sound_slot") != nullptr) return true;

    if (const cfg::Switch* guard = cfg::guard_of(field, type)) {
      // In a block that the panel ignores, the default is zero.
      return is_set || guard->is_on(record_);
    }
    return layout::derive_default(field, *this).parts != value;
  }

  const Record& record_;
  std::set<const Field*> given_;
};

}  // namespace

std::vector<std::pair<std::string_view, std::string>> cfg_keys(const Layout& layout) {
  CfgSource source(layout);
  std::vector<std::pair<std::string_view, std::string>> keys;
  for (const Field& field : source.type.fields) {
    if (source.is_given(field))
      keys.emplace_back(field.key, layout::spell_field(field, source).yaml());
  }
  return keys;
}

}  // namespace hmic::import
