#include "schema/rules.hpp"

#include <algorithm>
#include <array>

namespace hmic {
namespace {

constexpr Severity kError = Severity::error;
constexpr Severity kWarning = Severity::warning;
constexpr bool kAllowable = true;
constexpr bool kFinal = false;
constexpr std::string_view kNothingBuilt = "Nothing can be built.";

constexpr auto kRules = std::to_array<RuleInfo>({
    {Rule::syntax, "syntax", kError, kFinal, "A file is not valid YAML, or `hmic.lock` is damaged.",
     kNothingBuilt, "Mend the line as the message says."},
    {Rule::unknown_key, "unknown-key", kError, kFinal,
     "A key or a kind of widget that the language does not have there.",
     "The setting would be lost.", "Correct the spelling; the message offers the nearest key."},
    {Rule::duplicate_key, "duplicate-key", kError, kFinal,
     "A key or a name is given twice, or two names would give one macro in `hmi.h`.",
     "One of the two would be lost.", "Remove or rename one."},
    {Rule::unknown_name, "unknown-name", kError, kFinal,
     "A page, variable, colour, font, icon run or widget is named but not declared.", kNothingBuilt,
     "Declare it, or correct the spelling."},
    {Rule::bad_value, "bad-value", kError, kFinal,
     "A value is missing, has the wrong form or does not fit its field.",
     "The value would be cut, and the panel would use another.",
     "Give a value in the range that the message states."},
    {Rule::unsupported, "unsupported", kError, kFinal,
     "The target has no such widget, key or type.", "The panel would ignore or misread the record.",
     "Use what the message offers in its place."},
    {Rule::input_limit, "input-limit", kError, kFinal,
     "A file, a picture or the nesting of the source is far larger than any real project needs.",
     kNothingBuilt,
     "Check that it is the file you meant, or split it. The [limits](input.md#limits) are listed."},
    {Rule::missing_file, "missing-file", kError, kFinal, "A file does not exist or cannot be read.",
     kNothingBuilt, "Correct the path. It is relative to the YAML file that names it."},
    {Rule::bad_image, "bad-image", kError, kFinal,
     "A picture is damaged, or is not a PNG, JPEG, BMP or GIF.", kNothingBuilt,
     "Export the picture again."},
    {Rule::bad_file, "bad-file", kError, kFinal,
     "A font, a sound or a compiled file is damaged or cut off.", kNothingBuilt,
     "Replace the file with a whole copy."},
    {Rule::image_size, "image-size", kError, kAllowable,
     "A background is not of the panel's size, or an icon is larger than a library can hold.",
     "The page is refused or comes out skewed.", "Export the picture at the size in the message."},
    {Rule::missing_glyph, "missing-glyph", kError, kAllowable,
     "Text has a character that its font or encoding lacks.",
     "The character shows as a blank or as another one.",
     "Add a `fallback` font that has it, or choose an encoding that does."},
    {Rule::missing_translation, "missing-translation", kWarning, kAllowable,
     "A string has no text for one of the project's languages.",
     "That language's pages show the first language's text.",
     "Add the translation under `strings`."},
    {Rule::icon_transparency, "icon-transparency", kWarning, kAllowable,
     "A widget draws a run in which some icons have transparency and others have none.",
     "The panel has one mode for the whole run, so in the opaque icons it leaves out every pixel "
     "of the top-left pixel's colour.",
     "Make one pixel of each opaque icon transparent, or set `transparent` on the widget."},
    {Rule::vp_overlap, "vp-overlap", kError, kAllowable,
     "Two variables share words, counting those that a widget uses unseen: animation state, "
     "bit-icon scratch, a text input's end mark and status word.",
     "Writing one changes the other.",
     "Remove `vp` to have an address chosen. To share on purpose, use one name, or a view (`in`)."},
    {Rule::pp_overlap, "pp-overlap", kError, kAllowable,
     "A PP block, at its length for that widget, meets a variable or another block.",
     "The widget jumps, changes colour or vanishes when the other is written.",
     "Use `pp: auto`. To share a block, give the other widget's name as `pp`."},
    {Rule::pp_length, "pp-length", kError, kAllowable,
     "A display record's length word is not one known for its kind and target.",
     "The panel copies too few or too many words into the PP block.", "Remove `pp_words`."},
    {Rule::vp_range, "vp-range", kError, kAllowable,
     "An address or its end is outside the target's RAM, or in a part that the system uses.",
     "The widget shows nothing, or a write changes the panel's own state.",
     "Remove `vp` to have an address chosen."},
    {Rule::range_overflow, "range-overflow", kError, kAllowable,
     "A `min`, `max` or `initial`, with its decimals, does not fit its type, its own range or a "
     "widget's digits.",
     "The value wraps round, or loses its leading digits.",
     "Use a wider type, fewer decimals or more digits."},
    {Rule::suspect_widget, "suspect-widget", kWarning, kAllowable,
     "A widget can be stored, but the guide forbids it, or it cannot do what it seems meant to.",
     "A key does nothing, an input takes no value, or an animation shows the wrong page.",
     "The message gives it."},
    {Rule::page_widget_limit, "page-widget-limit", kError, kFinal,
     "A page has more display records than the target allows.",
     "The extra records would land on the next page.",
     "Split the page, or set `panel.widgets_per_page: 128`."},
    {Rule::touch_overlap, "touch-overlap", kError, kAllowable,
     "Two touch areas of a page share pixels.", "Which of them answers is not documented.",
     "Move or shrink one. An area ends at `x + width - 1`, so neighbours may abut."},
    {Rule::off_screen, "off-screen", kError, kAllowable, "Something lies outside the panel.",
     "It is cut off, or cannot be touched.", "Move it, or correct `panel.size`."},
    {Rule::slot_overlap, "slot-overlap", kError, kAllowable,
     "A file runs into the flash slots of another, or into those that the system uses.",
     "One overwrites the other without a word: icons turn to noise, text to garbage.",
     "Remove `slot` to have a free one chosen."},
    {Rule::duplicate_id, "duplicate-id", kError, kAllowable,
     "Two pages, icons, sounds or files have one number.",
     "Only one survives, and which is not documented.",
     "Remove one pin. After a merge, delete one of the two lines in `hmic.lock`."},
    {Rule::flash_full, "flash-full", kError, kAllowable,
     "Files or pages do not fit the panel's flash.", "What lies past the end is not stored.",
     "Use smaller fonts or fewer icons, or set `panel.flash` if the module has more."},
    {Rule::missing_page, "missing-page", kWarning, kAllowable,
     "A record leads to a page that has no picture.",
     "The panel shows whatever that number held before.",
     "Add the page, unless it is on the panel already."},
    {Rule::missing_icon, "missing-icon", kError, kAllowable,
     "A record shows an icon or a library that is not there.", "Nothing is drawn, or noise.",
     "Add the icon, or correct the number."},
    {Rule::font_mismatch, "font-mismatch", kError, kAllowable,
     "A widget's size or encoding is not that of its font, the font is absent, or two widgets read "
     "one text in different encodings.",
     "Font files do not record their size, so the panel draws garbage.",
     "Leave `height` and `encoding` to the font, or declare a font of that size."},
    {Rule::initial_values_off, "initial-values-off", kWarning, kAllowable,
     "There are initial values, but the settings never load them.", "Every variable starts as 0.",
     "Set `panel.load_initial: true`."},
    {Rule::start_page, "start-page", kWarning, kAllowable,
     "The start page is pinned to a number other than 0.", "The panel starts with page 0 anyway.",
     "Remove the page's `id`."},
    {Rule::baud_rate, "baud-rate", kWarning, kAllowable,
     "The nearest rate that the panel's divider gives is more than 2% from `panel.baud`.",
     "Bytes arrive damaged.", "Use the rate that the message gives."},
    {Rule::dangerous_file, "dangerous-file", kWarning, kAllowable,
     "Firmware, or a setting that can disable the panel.",
     "With a value meant for another model, the screen stays dark or the card slot dead.",
     "Remove it, unless the panel's data sheet asks for exactly this."},
    {Rule::stray_file, "stray-file", kWarning, kAllowable,
     "The folder holds a file that does not belong there.",
     "The panel loads it with the rest, perhaps in place of the right one.",
     "Move it away. `hmic build --force` deletes it."},
    {Rule::folder_layout, "folder-layout", kError, kAllowable,
     "A built folder is not named `DWIN_SET`, lies inside another one, or holds nothing to load.",
     "The panel ignores the card.", "Put the files straight into `DWIN_SET`, in the card's root."},
    {Rule::card_format, "card-format", kError, kFinal,
     "A card image has no MBR partition table, is not FAT32, or has clusters of other than 4096 "
     "bytes.",
     "The panel starts as if there were no card, or loads only some files.",
     "Make the image with `hmic card`, or [format the card](card.md#formatting-by-hand)."},
    {Rule::panel_limit, "panel-limit", kError, kAllowable,
     "There are more macros, pictures, fonts, touch areas, bar graphs or levels of macro calls "
     "than the panel holds.",
     "Those past the limit are ignored.", "Use fewer; the message gives the limit."},
    {Rule::macro_cycle, "macro-cycle", kError, kAllowable,
     "A macro runs itself, directly or through others.",
     "The panel stops answering; from a power-on macro, after every start.",
     "Remove one of the calls."},
    {Rule::host_action, "host-action", kWarning, kAllowable,
     "The panel cannot be made to do this by itself, such as a `goto` on `ea-unitft`.",
     "The press is only reported.", "Have the firmware act on it, and allow the rule."},
    {Rule::send_failed, "send-failed", kError, kFinal,
     "The serial port is missing or busy, or the panel does not answer.",
     "It has only the part that the message states.",
     "Check the port, the baud rate and the address, and send again."},
    {Rule::guessed, "guessed", kWarning, kAllowable,
     "A built folder does not tell its target, its size or its widgets a page, so one is assumed.",
     "With a wrong guess, widgets land on other pages or off the screen.",
     "Give the flag that the message names."},
    {Rule::unknown_record, "unknown-record", kWarning, kAllowable,
     "A record is of a kind that no document describes. Its bytes are kept as they are.",
     "What the panel does with it, and which RAM it uses, is unknown.",
     "Leave it as it is, or remove it."},
    {Rule::inferred_opcode, "inferred-opcode", kWarning, kAllowable,
     "A DWIN OS program uses an instruction whose code is inferred from the order of the guide's "
     "table.",
     "If the inference is wrong, the panel runs another instruction.",
     "Try it on a panel, then allow the rule."},
    {Rule::write_failed, "write-failed", kError, kFinal, "The output cannot be written.",
     "The earlier output stays as it was.", "Make room, or choose another folder with `-o`."},
    {Rule::lock_outdated, "lock-outdated", kError, kFinal,
     "With `--locked`: the build would change `hmic.lock`.",
     "Numbers would be assigned that nobody has committed.",
     "Run `hmic build` without `--locked`, and commit `hmic.lock`."},
    {Rule::number_moved, "number-moved", kWarning, kAllowable,
     "Something no longer fits where `hmic.lock` had it, and has been given another number.",
     "Firmware built with the old `hmi.h` uses the old number.",
     "Rebuild the firmware, or undo the change."},
    {Rule::breaking_change, "breaking-change", kError, kAllowable,
     "With `--against`: a page, address, type, scale, length or touch order differs from the "
     "earlier build's.",
     "Firmware written for that build shows the wrong page, or reads and writes the wrong values.",
     "Undo the change or pin the old number; or allow the rule, and ship new firmware with the "
     "screens."},
    {Rule::unreachable_page, "unreachable-page", Severity::off, kAllowable,
     "No button leads to a page. Firmware switches pages too, so this is off unless the project "
     "says `warn: [unreachable-page]`.",
     "The page is never shown.", "Add a `goto`, or remove the page."},
    {Rule::unused, "unused", kWarning, kAllowable,
     "A variable, font, icon run or setting is declared and nothing uses it.",
     "It only takes up memory.", "Remove it, or `allow: [unused]` if the firmware needs it."},
    {Rule::text_fit, "text-fit", kWarning, kAllowable, "Text does not fit its box.",
     "The end is cut off.", "Enlarge the box, or use a smaller `height`."},
});

consteval bool in_enum_order() {
  for (std::size_t i = 0; i < kRules.size(); ++i) {
    if (static_cast<std::size_t>(kRules[i].rule) != i) return false;
  }
  return kRules.back().rule == Rule::text_fit;
}
static_assert(in_enum_order());
static_assert(kRules.size() <= 64, "RuleSet has a bit for each");

}  // namespace

std::span<const RuleInfo> all_rules() { return kRules; }

const RuleInfo& info(Rule rule) { return kRules[static_cast<std::size_t>(rule)]; }

std::optional<Rule> find_rule(std::string_view name) {
  const auto* found = std::ranges::find(kRules, name, &RuleInfo::name);
  if (found == kRules.end()) return std::nullopt;
  return found->rule;
}

}  // namespace hmic
