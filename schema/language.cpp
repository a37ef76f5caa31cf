#include "schema/language.hpp"

#include <array>

#include "schema/composition.hpp"
#include "schema/drawn_widgets.hpp"
#include "schema/ea_plug.hpp"
#include "schema/modbus.hpp"
#include "schema/proculus.hpp"
#include "schema/theme.hpp"

namespace hmic::language {
namespace {

constexpr auto kProjectKeys = std::to_array<Key>({
    {"hmic", Shape::integer, "The version of the language: 1."},
    {"panel", Shape::section, "The display and its settings.", false, &kPanel},
    {"include", Shape::texts,
     "More files with these same keys. `*`, `?` and `**` match several, in byte order."},
    {"colors", Shape::named_colors, "Colours by name."},
    named("styles", kStyle, "How drawn widgets look, by name.").only(kRecordTargets),
    named("fonts", kFont, "Fonts by name."),
    named("icons", kIconRun, "Runs of consecutive icons, by name."),
    named("pictures", kPicture, "One-bit pictures that the panel stores, by name.").only(kEaPlug),
    named("sounds", kSound, "Sounds by name.").only(kRecordTargets),
    named("files", kFile, "Files that go to the card as they are, by name.")
        .only(kRecordTargets | kDacai),
    named("variables", kVariable, "What the screen and the firmware share, by name."),
    Key{"memory", Shape::words_by_address,
        "Initial words that belong to no variable, by the address of the first."}
        .only(kRecordTargets),
    Key{"program", Shape::text, "The source of a DWIN OS program, which becomes `23.bin`."}.only(
        kDgus1),
    Key{"modbus", Shape::section, "The panel as a Modbus RTU master or slave.", false,
        &modbus::kSection}
        .only(proculus::kTargets),
    {"languages", Shape::texts,
     "Each gets a set of pages. The first has the plain names; the others end as in `home_de`."},
    {"strings", Shape::any,
     "Texts by name, used as `$name`: each a map from language to text, or one text for all."},
    named("components", kComponent, "Your own kinds of widget, by name."),
    named("templates", kTemplate, "What several pages share, by name."),
    named("pages", kPage, "Pages by name."),
    named("macros", ea_plug::kMacro, "Lists of commands that the panel stores, by name.")
        .only(kEaPlug),
    {"allow", Shape::rules, "Rules whose findings anywhere in the project are only notes."},
    {"warn", Shape::rules, "Rules to switch on that are off by default."},
});

constexpr auto kNone = std::to_array<std::string_view>({"none"});

constexpr auto kSubsamplings = std::to_array<std::string_view>({"4:2:0", "4:4:4"});

constexpr auto kPanelKeys = std::to_array<Key>({
    {"target", Shape::target, "The kind of display. `--target` overrides it."},
    {"size", Shape::size, "Width and height in pixels."},
    {"start", Shape::name, "The page shown at power-on; by default the main file's first."},
    word("theme", theme::kNames, "The colours of [what is drawn](drawing.md); `dark` by default.")
        .only(kRecordTargets),
    Key{"flash", Shape::text, "The module's flash, if it is not the standard one: `1GB` or `2GB`."}
        .only(kRecordTargets),
    word("settings", kNone, "`none` writes no settings file, so the panel keeps its own.")
        .only(kRecordTargets),
    Key{"omit", Shape::texts,
        "Registers to leave as the panel has them, such as `RC`; and which of `13.bin`, `14.bin` "
        "and "
        "`22.bin` not to write while they have nothing to hold."}
        .only(kRecordTargets),
    Key{"page_slot", Shape::pin,
        "Pins the flash slot of the pages' library; by default 32, if it fits there. An ICL under "
        "`files` that has this slot serves as that library."}
        .only(kT5l),
    Key{"sound_slot", Shape::pin,
        "Pins the flash slot of the sound file. Without `sounds`, the default is that of the first "
        "WAE under `files`."}
        .only(kT5l),
    Key{"quality", Shape::integer,
        "JPEG quality from 1 to 100; by default 90 for pages and 100 for icons. It is lowered for "
        "a "
        "picture that would not fit. Icons with transparency always have 100."}
        .only(kT5l),
    word("subsampling", kSubsamplings,
         "`4:4:4` keeps coloured edges sharp; `4:2:0` is smaller, and the default for pages.")
        .only(kT5l),
    Key{"touch_order", Shape::page_runs,
        "Pages whose touch records are written first, in this order. The rest follow by id. "
        "`{home: 3}` stands for that page's next three records."}
        .only(kRecordTargets),
    Key{"last_page", Shape::integer,
        "The last page that `14.bin` has room for, unless a later one has display widgets. By "
        "default the highest id."}
        .only(kRecordTargets),
    Key{"initial_bytes", Shape::integer,
        "The length of `22.bin`, unless its values need more. By default all of RAM."}
        .only(kRecordTargets),
    kAllow,
});

constexpr auto kByteNames = std::to_array<std::string_view>({"high", "low"});

constexpr auto kVariableKeys = std::to_array<Key>({
    {"type", Shape::type, "What it holds. Required, unless it has `system`."},
    Key{"system", Shape::name,
        "Makes it one of the panel's [own variables](keys.md#system-variables), which has its type "
        "and address."}
        .only(kDgus2),
    {"vp", Shape::pin, "Pins its address."},
    {"decimals", Shape::integer, "Digits after the point. With 1, 21.5 is stored as 215."},
    {"min", Shape::number, "The lowest value. Widgets take their range from it."},
    {"max", Shape::number, "The highest value."},
    {"initial", Shape::initial, "Its value at power-on: a number, a text or a list of words."},
    {"length", Shape::integer, "Bytes of a `text`, or words of `words`."},
    {"encoding", Shape::text, "Of a `text`; by default that of the font it is shown in."},
    {"in", Shape::name, "Makes it a view into this other variable."},
    {"word", Shape::integer, "The word of that variable where the view starts, from 0."},
    word("byte", kByteNames, "Which byte a `u8` is."),
    {"bit", Shape::integer, "Which bit a `bit` is; 0 is the least significant."},
    kAllow,
});

constexpr auto kFontKeys = std::to_array<Key>({
    {"file", Shape::text, "A TTF, OTF or TTC file; or `sans`, `sans-bold` or `mono`.", kRequired},
    {"size", Shape::size,
     "The cell of one character, for a font that goes to the panel. Slot 0 has all sizes, and "
     "takes none. A font with neither only draws labels."},
    {"encoding", Shape::text,
     "A one-byte code page (`latin1` by default), `gb2312`, `gbk`, `big5`, `shift-jis` or "
     "`unicode`."},
    {"fallback", Shape::texts, "Font files for the characters that `file` lacks."},
    Key{"grey", Shape::flag, "Smooth edges in 16 levels, for a one-byte encoding."}.only(kDgus2),
    {"face", Shape::integer, "Which face of a TTC file, from 0."},
    {"last", Shape::integer, "The code with which a `unicode` font ends."},
    {"slot", Shape::pin, "Pins its flash slot. Slot 0 replaces the panel's own font."},
    kAllow,
});

constexpr auto kIconRunKeys = std::to_array<Key>({
    {"files", Shape::texts, "The pictures, in order. A pattern matches several.", kRequired},
    {"size", Shape::size, "The size at which SVG files are drawn; by default their own."},
    {"slot", Shape::pin, "Pins the library that holds them. Other runs share one library."},
    {"first", Shape::pin, "Pins the number of the first icon."},
    kAllow,
});

constexpr auto kPictureKeys = std::to_array<Key>({
    {"file", Shape::text, "A picture. Bright pixels are lit, transparent ones are not.", kRequired},
    {"pressed", Shape::text, "How it looks as a key that is held, or as a toggle that is on."},
    {"threshold", Shape::integer, "The least brightness that is lit, 1 to 255; 128 by default."},
    {"dither", Shape::flag, "Shows greys as patterns of dots."},
    {"invert", Shape::flag, "Lights the dark pixels."},
    {"id", Shape::pin, "Pins its number."},
    kAllow,
});

constexpr auto kSoundKeys = std::to_array<Key>({
    {"file", Shape::text, "A WAV, FLAC, Ogg or MP3 file.", kRequired},
    {"id", Shape::pin, "Pins its number."},
    kAllow,
});

constexpr auto kFileKeys = std::to_array<Key>({
    {"file", Shape::text, "The file. Its name may stand for a font or an icon library.", kRequired},
    {"slot", Shape::slot,
     "Its flash slot; by default the number that its name starts with. With `none` it keeps its "
     "name."},
    kAllow,
});

constexpr auto kPageKeys = std::to_array<Key>({
    {"id", Shape::pin, "Pins its number."},
    {"background", Shape::text,
     "A picture of the panel's size, a colour, or `none` to write no picture. By default black, "
     "or the theme's if something is drawn."},
    Key{"pressed", Shape::text,
        "How touch areas look while held: a picture, a colour, or another page."}
        .only(kRecordTargets),
    {"template", Shape::name, "One of `templates`, which gives it keys and its first widgets."},
    {"with", Shape::any, "The values of that template's `params`, by name."},
    {"widgets", Shape::widgets, "What is on it. The order is kept in the files."},
    Key{"attributes", Shape::any, "Attributes of its page file in VisualTFT, by name."}.only(
        kDacai),
    kAllow,
});

constexpr auto kWidgetKeys = std::to_array<Key>({
    {"name", Shape::name, "Names it in `hmi.h` and `hmi.json`."},
    kAllow,
    Key{"reserved", Shape::bytes_by_offset, "Bytes that belong to no field, by offset."}.only(
        kRecordTargets),
});

}  // namespace

constexpr Section kProject = {"a project", kProjectKeys};
constexpr Section kPanel = {"'panel'", kPanelKeys};
constexpr Section kVariable = {"a variable", kVariableKeys, "type"};
constexpr Section kFont = {"a font", kFontKeys, "file"};
constexpr Section kIconRun = {"an icon run", kIconRunKeys, "files"};
constexpr Section kPicture = {"a picture", kPictureKeys, "file"};
constexpr Section kSound = {"a sound", kSoundKeys, "file"};
constexpr Section kFile = {"a file", kFileKeys, "file"};
constexpr Section kPage = {"a page", kPageKeys};
constexpr Section kWidget = {"a widget", kWidgetKeys};

}  // namespace hmic::language
