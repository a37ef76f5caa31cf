// Finds what would make an SVG look different on another machine, or too costly to draw.
#include <expat.h>
#include <fmt/core.h>

#include <exception>
#include <memory>

#include "assets/picture_reader.hpp"
#include "assets/svg.hpp"
#include "support/base64.hpp"
#include "support/error.hpp"
#include "support/spelling.hpp"

namespace hmic {
namespace {

constexpr std::size_t kMostQuoted = 60;
constexpr int kMaxDepth = 256;
constexpr int kMaxElements = 200'000;

std::string_view local_name(std::string_view name) { return name.substr(name.rfind(':') + 1); }

std::string_view unquoted(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n'\""), text.size()));
  return text.substr(0, text.find_first_of("'\")\r\n"));
}

// An embedded SVG does not count: it could hold anything.
bool is_internal(std::string_view address) {
  return address.empty() || address.starts_with('#') || address.starts_with("data:image/png") ||
         address.starts_with("data:image/jp");
}

class SvgChecker {
 public:
  SvgChecker() {
    XML_SetUserData(parser(), this);
    XML_SetElementHandler(
        parser(),
        [](void* self, const char* name, const char** attributes) {
          of(self).open(local_name(name), attributes);
        },
        [](void* self, const char* name) { of(self).close(local_name(name)); });
    XML_SetCharacterDataHandler(parser(), [](void* self, const char* text, int length) {
      if (of(self).style_) of(self).style_->append(text, length);
    });
    XML_SetProcessingInstructionHandler(parser(), [](void* self, const char* name, const char*) {
      if (std::string_view(name) == "xml-stylesheet") of(self).refuse_link("a style sheet");
    });
    XML_SetEntityDeclHandler(parser(), [](void* self, const char*, int, const char*, int,
                                          const char*, const char* file, const char*, const char*) {
      if (file != nullptr) of(self).refuse_address(file);
    });
  }

  void check(std::string_view text) {
    const XML_Status status = XML_Parse(parser(), text.data(), static_cast<int>(text.size()), 1);
    if (status != XML_STATUS_OK) {
      refuse(fmt::format("is damaged ({})", XML_ErrorString(XML_GetErrorCode(parser()))),
             "export it again, as plain SVG");
    }
    if (problem_) std::rethrow_exception(problem_);
  }

 private:
  static SvgChecker& of(void* self) { return *static_cast<SvgChecker*>(self); }
  XML_Parser parser() const { return parser_.get(); }

  void open(std::string_view element, const char** attributes) {
    if (element == "text" || element == "flowRoot") {
      refuse("has text, which would depend on this machine's fonts",
             "convert to paths in your editor, or remove the text and use a 'label'");
    }
    if (++depth_ > kMaxDepth)
      refuse<LimitError>(fmt::format("is nested more than {} deep", kMaxDepth),
                         "ungroup its parts");
    if (++elements_ > kMaxElements)
      refuse<LimitError>(fmt::format("is past the limit of {} elements", kMaxElements),
                         "export it as PNG");
    if (element == "style") style_.emplace();
    for (; *attributes != nullptr; attributes += 2) {
      const std::string_view name = local_name(attributes[0]);
      const std::string_view value = attributes[1];
      // A hyperlink adds nothing to the picture.
      if (name == "href" && element != "a" && !is_internal(unquoted(value))) refuse_address(value);
      if (name == "href" && unquoted(value).starts_with("data:")) check_embedded(value);
      if (name == "systemLanguage") {
        refuse("depends on this machine's language", "remove 'systemLanguage'");
      }
      check_css(value);
    }
  }

  void close(std::string_view element) {
    --depth_;
    if (element != "style" || !style_) return;
    check_css(*style_);
    style_.reset();
  }

  void check_embedded(std::string_view address) {
    try {
      picture_size(from_base64(address.substr(address.find(',') + 1)));
    } catch (const LimitError& error) {
      refuse<LimitError>(fmt::format("embeds too much: {}", error.what()), error.cure());
    } catch (const InputError&) {
      return;  // The library may know the format.
    }
  }

  void check_css(std::string_view css) {
    constexpr std::string_view kUrl = "url(";
    const std::string lower = to_lower(css);
    if (lower.find("@import") != std::string::npos) refuse_link("a style sheet");
    for (auto at = lower.find(kUrl); at != std::string::npos; at = lower.find(kUrl, at + 1)) {
      const std::string_view address = unquoted(css.substr(at + kUrl.size()));
      if (!is_internal(address)) refuse_address(address);
    }
  }

  void refuse_address(std::string_view address) {
    const bool is_long = address.size() > kMostQuoted;
    refuse_link(is_long ? "another file" : fmt::format("'{}'", address));
  }

  void refuse_link(std::string_view what) {
    refuse(fmt::format("names {}, which is never fetched", what),
           "embed it in the SVG (a picture as PNG or JPEG), or remove the link");
  }

  // Nothing may be thrown through the parser, which is C.
  template <typename Error = InputError>
  void refuse(std::string_view problem, std::string_view cure) {
    if (problem_) return;
    problem_ = std::make_exception_ptr(
        Error(fmt::format("line {} of the SVG {}", XML_GetCurrentLineNumber(parser()), problem),
              std::string(cure)));
    XML_StopParser(parser(), XML_FALSE);
  }

  std::unique_ptr<XML_ParserStruct, decltype(&XML_ParserFree)> parser_{XML_ParserCreate(nullptr),
                                                                       XML_ParserFree};
  std::optional<std::string> style_;  // While in a style element.
  int depth_ = 0;
  int elements_ = 0;
  std::exception_ptr problem_;
};

}  // namespace

void check_svg_stands_alone(ByteView file) { SvgChecker().check(as_text(file)); }

}  // namespace hmic
