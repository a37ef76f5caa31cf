#pragma once

#include <optional>
#include <set>
#include <string>

#include "compiler/ea_plug/program.hpp"

namespace hmic::ea_plug {

// What the steps from a Project to a Program share. Numbers are assigned after the last of them,
// so commands hold symbols. A number that is written out, such as a button's `key`, is never
// assigned to anything else.
struct Lowering {
  struct NamedMacro : project::Item {
    Macro* macro = nullptr;
    std::optional<Value> commands;
  };
  struct NamedPicture : project::Item {
    const StoredPicture* picture = nullptr;
  };

  const Project& project;
  Compilation& compilation;
  Diagnostics& out;
  Program& program;
  project::Names<NamedMacro> macros{"macro", "macros"};
  project::Names<NamedPicture> pictures{"picture", "pictures"};
  std::set<std::pair<Kind, std::string>> symbol_names;

  // For what hmic names by itself: `wanted`, or `wanted_2` if a widget has that name.
  std::string made_up_name(const std::string& wanted) const;
  // A touch or menu symbol without a macro is a return code for the host. With a name it is in
  // hmi.h: HMI_CODE_NAME (touch), HMI_MENU_NAME, HMI_PICTURE_NAME.
  Symbol& add_symbol(Symbol symbol);
  // `add_macro(Kind::touch, add_symbol({Kind::touch, "goto_home", place}), commands, place)`
  Macro& add_macro(Kind kind, Argument number, Commands commands, const Place& place);
  // One without a name or a pin is shared with an equal one.
  const StoredPicture& add_picture(Symbol symbol, Bytes blh, Bytes pressed_blh = {});

  // The normal macro that draws it.
  Argument number_of(const project::Page& page) const;
  // A number, or the name of a picture, a page or a macro of that kind. Where a touch macro is
  // wanted, a page or a normal macro gets one that calls it. Nothing, once reported.
  std::optional<Argument> read_reference(const Value& value, Kind kind);
  // A list in the forms that `macros` takes. What is wrong is reported and left out.
  Commands read_commands(const Value& list);
};

// The steps, in order.
void declare_macros(Lowering& lowering);  // With one for each page.
void read_pictures(Lowering& lowering);   // Declares them in `lowering.pictures`.
void read_macros(Lowering& lowering);
// The body of a page's macro. It starts by clearing the screen and the touch areas.
Commands lower_page(const project::Page& page, Lowering& lowering);

// A picture as the 1-bit BMP that the vendor's compiler reads.
Bytes blh_to_bmp(ByteView blh);

}  // namespace hmic::ea_plug
