#pragma once

#include <string>

#include "compiler/layout/layout.hpp"
#include "schema/cfg.hpp"
#include "support/damage.hpp"

// T5LCFG.CFG and T5UID1.CFG.
namespace hmic::dwin {

Bytes encode_cfg(const layout::Settings& settings);

struct DecodedCfg {
  layout::Settings settings;  // Without places, and without what follows.
  std::vector<const cfg::Switch*> destructive;
  std::optional<std::size_t> unexplained;  // The first byte past the record that is not zero.
  std::optional<Damage> damage;
};

DecodedCfg decode_cfg(ByteView file, const RecordType& type);

// The target whose CFG starts as `file` does, or null.
const Target* target_of_cfg(ByteView file);

// The glass as it lies, before any rotation, if the file sets the LCD's timing.
std::optional<Size> cfg_screen_size(const Record& settings);

// What the file does to a panel, as sentences. Nothing for CONFIG.TXT.
std::vector<std::string> explain_cfg(const layout::Settings& settings, const RecordPanel& panel);

}  // namespace hmic::dwin
