#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "icongen/ico.hpp"
#include "schema/language.hpp"
#include "schema/record_type.hpp"
#include "schema/target_set.hpp"
#include "support/interval.hpp"

namespace hmic {

// DWIN-style flash is counted in slots, and a file fills them from the number in its name.
inline constexpr std::size_t kSlotBytes = 0x40000;
inline constexpr int kTouchSlot = 13;
inline constexpr int kDisplaySlot = 14;
inline constexpr int kInitialSlot = 22;

// A size of module, and the room for pages in it.
struct FlashOption {
  std::string_view name;
  int page_slots;
};

// How 14.bin is laid out.
enum class DisplayFile : std::uint8_t { fixed_stride, indexed };
// What holds pages and icons, and what holds sounds.
enum class PictureFiles : std::uint8_t { bmp_and_ico, jpeg_and_ico, icl };
enum class SoundFiles : std::uint8_t { wav, wae };
enum class SettingsFile : std::uint8_t { config_txt, cfg };

// A word of the system's that a project may use on purpose.
struct SystemVariable {
  std::string_view name;
  Interval words;
  std::string_view type;
  std::string_view help;
  int shift = 0;  // 8 for a high byte.
};

// Slots that are for a file of the panel's own, if it has one.
struct ReservedSlots {
  Interval slots;
  std::string_view holds;
};

// A panel that reads records from flash and draws from shared RAM.
struct RecordPanel {
  std::vector<RecordType> touch_types;
  std::vector<RecordType> display_types;
  RecordType settings;

  DisplayFile display_file = DisplayFile::fixed_stride;
  PictureFiles picture_files = PictureFiles::bmp_and_ico;
  SoundFiles sound_files = SoundFiles::wav;
  SettingsFile settings_file = SettingsFile::config_txt;
  // If not, the panel wants them in a container that only the vendor's editor can write.
  bool loads_tables = true;
  const RecordType* modbus_command = nullptr;
  std::optional<int> program_slot;  // If it runs DWIN OS.
  int widgets_per_page = 64;        // Unless a setting says otherwise.
  int page_ids = kNoPage;           // How many.

  Interval user_ram;
  Interval system_ram;
  std::span<const SystemVariable> system_variables;
  // That of channel 0, which the others follow; empty if they are not in RAM.
  Interval curve_buffer;
  int first_variable = 0;  // Where assigning starts.
  int first_block = 0;
  int wide_alignment = 1;  // Numbers of several words are assigned multiples of this.
  // The vendor's tool ends an area at x + width, so one pixel into its neighbour or off the screen.
  bool tool_overshoots = false;
  std::size_t initial_file_bytes = 0;

  Interval slots;
  Interval user_slots;  // Those that are assigned to fonts and icons.
  Interval display_slots;
  std::span<const ReservedSlots> reserved_slots;
  std::size_t touch_file_limit = kSlotBytes;
  std::span<const FlashOption> flash_options;  // The first is the standard module.

  IcoFormat ico;
  int key_tolerance = 0;     // What keeps a key colour transparent after compression.
  bool turns_pages = false;  // A page of a rotated screen is stored as the glass lies.
  Interval sound_ids;
  int first_touch_sound = 0;  // 1 where a touch record's 0 means no sound.
  int samples_per_sound_id = 0;
  std::optional<int> first_sound_slot;  // If sounds overwrite the slots from this one on.
  int baud_clock = 0;                   // Divided by the rate, it gives the divisor.
};

// A panel that takes drawing commands. Its back end reads these keys.
struct CommandPanel {
  std::span<const language::WidgetKind> widgets;
  std::span<const language::Key> settings;  // Under `panel`, beside those of every target.
};

// Everything in which panels differ. The passes ask the description, never the name.
struct Target {
  TargetSet id;
  std::string_view name;
  std::string_view summary;
  // It has one of these two.
  const RecordPanel& (*records)() = nullptr;
  const CommandPanel& (*commands)() = nullptr;
  Size usual_size = {480, 272};
};

// Those that this version builds for.
std::span<const Target> all_targets();
const Target* find_target(std::string_view name);
// Those that have a kind of widget.
TargetSet targets_with(std::string_view widget);
std::vector<std::string_view> names_of(TargetSet targets);

// All that the language has names for, so that a project can pin numbers for any of them.
std::span<const std::string_view> target_names();

}  // namespace hmic
