#include "schema/target.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <limits>
#include <map>

#include "assets/picture_reader.hpp"
#include "icongen/icl_picture.hpp"
#include "schema/dacai.hpp"
#include "schema/drawn_widgets.hpp"
#include "schema/ea_plug.hpp"
#include "schema/ea_unitft.hpp"
#include "schema/modbus.hpp"
#include "schema/proculus.hpp"
#include "schema/settings.hpp"
#include "schema/system_variables.hpp"

namespace hmic {
namespace {

constexpr auto kDgus1Flash =
    std::to_array<FlashOption>({{"256MB", 836}, {"1GB", 3728}, {"2GB", 7584}});

constexpr auto kMiniFlash = std::to_array<FlashOption>({{"128MB", 384}});
constexpr auto kT5uid1Flash = std::to_array<FlashOption>({{"64MB", 250}});

constexpr auto kDgus1Reserved = std::to_array<ReservedSlots>(
    {{{12, 13}, "its pinyin table"}, {{23, 24}, "its DWIN OS program"}});
constexpr std::span<const ReservedSlots> kPinyinSlot = std::span(kDgus1Reserved).first(1);

const RecordPanel& dgus1() {
  static const RecordPanel kPanel = {
      .touch_types = touch_types(kDgus1),
      .display_types = display_types(kDgus1),
      .settings = settings_type(kDgus1),
      .program_slot = 23,
      .user_ram = {0, 0x7000},
      .first_variable = 0x1000,
      .first_block = 0x5000,
      .initial_file_bytes = 2 * 0x7000 + 4,
      .slots = {0, 128},
      .user_slots = {24, 128},
      .display_slots = {kDisplaySlot, kInitialSlot},
      .reserved_slots = kDgus1Reserved,
      .flash_options = kDgus1Flash,
      .sound_ids = {0, 128},
      .samples_per_sound_id = 0x8000,
      .baud_clock = 6'250'000,
  };
  return kPanel;
}

// DGUS I with less: 4 KiB of RAM, though 22.bin keeps its length.
const RecordPanel& dgus_mini() {
  static const RecordPanel kPanel = [] {
    RecordPanel panel = dgus1();
    panel.touch_types = touch_types(kDgusMini);
    panel.display_types = display_types(kDgusMini);
    panel.settings = settings_type(kDgusMini);
    panel.program_slot.reset();
    panel.user_ram = {0, 0x800};
    panel.first_variable = 0x100;
    panel.first_block = 0x600;
    panel.flash_options = kMiniFlash;
    return panel;
  }();
  return kPanel;
}

constexpr auto kProculusFlash =
    std::to_array<FlashOption>({{"209MB", 836}, {"932MB", 3728}, {"1896MB", 7584}});
constexpr auto kProculusMiniFlash = std::to_array<FlashOption>({{"104MB", 416}});
constexpr auto kProculusReserved = std::to_array<ReservedSlots>(
    {{{12, 13}, "its QR code library"}, {{23, 24}, "its AD Assembly program"}});

// Its RAM and its flash are laid out as those of the DGUS I panel `like`.
RecordPanel unicview(TargetSet target, const RecordPanel& like) {
  RecordPanel panel = like;
  panel.touch_types = touch_types(target);
  panel.display_types = display_types(target);
  panel.settings = settings_type(target);
  panel.picture_files = PictureFiles::jpeg_and_ico;
  panel.loads_tables = false;
  panel.modbus_command = &modbus::command_type(modbus::Sending::always, false);
  panel.program_slot.reset();
  panel.initial_file_bytes = std::size_t{2} * panel.user_ram.end;
  panel.reserved_slots = kProculusReserved;
  panel.ico.index_bytes = 8192;
  panel.sound_ids = {0, 4096};
  panel.samples_per_sound_id = std::numeric_limits<int>::max() / 2;
  return panel;
}

const RecordPanel& proculus_full() {
  static const RecordPanel kPanel = [] {
    RecordPanel panel = unicview(kProculus, dgus1());
    panel.widgets_per_page = 128;
    panel.first_block = 0x4000;  // Below the table of a Modbus master.
    panel.flash_options = kProculusFlash;
    return panel;
  }();
  return kPanel;
}

const RecordPanel& proculus_mini() {
  static const RecordPanel kPanel = [] {
    RecordPanel panel = unicview(kProculusMini, dgus_mini());
    panel.flash_options = kProculusMiniFlash;
    return panel;
  }();
  return kPanel;
}

RecordPanel dgus2(TargetSet target) {
  return {
      .touch_types = touch_types(target),
      .display_types = display_types(target),
      .settings = settings_type(target),
      .display_file = DisplayFile::indexed,
      .settings_file = SettingsFile::cfg,
      .widgets_per_page = 255,
      .page_ids = 4092,
      .user_ram = {0x1000, 0x10000},
      .system_ram = {0, 0x1000},
      .system_variables = dgus2_system_variables(target),
      .curve_buffer = Interval::of(0x1000, 0x800),
      // Past the curve buffers, as the vendor suggests.
      .first_variable = 0x5000,
      .first_block = 0x8000,
      .wide_alignment = 2,
      .tool_overshoots = true,
      .initial_file_bytes = 2 * 0x10000 + 4,
      .reserved_slots = kPinyinSlot,
  };
}

const RecordPanel& t5uid1() {
  static const RecordPanel kPanel = [] {
    RecordPanel panel = dgus2(kT5uid1);
    panel.slots = {0, 256};
    panel.user_slots = {23, 256};
    panel.display_slots = Interval::of(kDisplaySlot, 4);
    panel.touch_file_limit = 0x8000;
    panel.flash_options = kT5uid1Flash;
    panel.ico.max_side = 1023;
    panel.turns_pages = true;
    panel.first_sound_slot = 128;
    panel.sound_ids = {0, 256};
    panel.first_touch_sound = 1;
    panel.samples_per_sound_id = 0x10000;
    panel.baud_clock = 7'833'600;
    return panel;
  }();
  return kPanel;
}

const RecordPanel& t5l() {
  static const RecordPanel kPanel = [] {
    RecordPanel panel = dgus2(kT5l);
    panel.picture_files = PictureFiles::icl;
    panel.sound_files = SoundFiles::wae;
    panel.key_tolerance = kIclKeyTolerance;
    panel.ico.max_side = kMaxPictureSide;  // Only the screen limits an icon.
    panel.slots = {0, 64};
    panel.user_slots = {16, 64};
    panel.display_slots = Interval::of(kDisplaySlot, 1);
    panel.sound_ids = {0, 256};
    panel.first_touch_sound = 1;
    panel.samples_per_sound_id = std::numeric_limits<int>::max() / 2;
    panel.baud_clock = 3'225'600;
    return panel;
  }();
  return kPanel;
}

constexpr auto kTargets = std::to_array<Target>({
    {kDgus1, "dgus1", "DWIN DGUS I (K600+ kernel)", dgus1},
    {kDgusMini, "dgus-mini", "DWIN Mini DGUS", dgus_mini},
    {kT5uid1, "t5uid1", "DWIN DGUS II on the T5UID1", t5uid1},
    {kT5l, "t5l", "DWIN DGUS II on the T5L", t5l},
    {kProculus, "proculus", "Proculus UnicView AD", proculus_full},
    {kProculusMini, "proculus-mini", "Proculus UnicView MiniAD", proculus_mini},
    {kEaPlug, "ea-plug", "ELECTRONIC ASSEMBLY EA PLUG", nullptr, ea_plug::panel, {128, 64}},
    {kEaUnitft, "ea-unitft", "ELECTRONIC ASSEMBLY uniTFT", nullptr, ea_unitft::panel, {800, 480}},
    {kDacai, "dacai", "Dacai serial screens, through VisualTFT", nullptr, dacai::panel, {800, 480}},
});

constexpr auto kTargetNames =
    std::to_array<std::string_view>({"dgus1", "dgus-mini", "t5uid1", "t5l", "proculus",
                                     "proculus-mini", "ea-plug", "ea-unitft", "dacai"});

}  // namespace

std::span<const Target> all_targets() { return kTargets; }

const Target* find_target(std::string_view name) {
  const auto* found = std::ranges::find(kTargets, name, &Target::name);
  return found == kTargets.end() ? nullptr : found;
}

TargetSet targets_with(std::string_view widget) {
  static const std::map<std::string_view, TargetSet> kOwners = [] {
    std::map<std::string_view, TargetSet> owners;
    for (const Target& target : kTargets) {
      const auto add = [&](const auto& kinds, auto name) {
        for (const auto& kind : kinds) owners[std::invoke(name, kind)] |= target.id;
      };
      if (target.records != nullptr) {
        add(target.records().touch_types, &RecordType::widget);
        add(target.records().display_types, &RecordType::widget);
        add(language::drawn_widgets(), &language::WidgetKind::name);
      } else {
        add(target.commands().widgets, &language::WidgetKind::name);
      }
    }
    return owners;
  }();
  const auto found = kOwners.find(widget);
  return found == kOwners.end() ? 0 : found->second;
}

std::vector<std::string_view> names_of(TargetSet targets) {
  std::vector<std::string_view> names;
  for (const Target& target : kTargets) {
    if ((target.id & targets) != 0) names.push_back(target.name);
  }
  return names;
}

std::span<const std::string_view> target_names() { return kTargetNames; }

}  // namespace hmic
