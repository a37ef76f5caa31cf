#include <doctest/doctest.h>

#include "compiler/diagnostics/printer.hpp"
#include "support/encoding.hpp"

namespace hmic {
namespace {

struct Report {
  Place in(const std::string& path, const std::string& text, std::string_view word) {
    return files.add_text(path, text).place(text.find(word), word.size());
  }
  Place in_record() {
    SourceFile& file = files.add_binary("14.bin");
    file.labels[64] = "page 3, record 5";
    return file.place(64, 32);
  }
  std::string as(ReportFormat format) const {
    return format_findings(out.findings(), format, false);
  }
  // JSON without its layout.
  std::string flat(ReportFormat format) const {
    std::string text = as(format);
    for (std::size_t at = 0; (at = text.find('\n', at)) != std::string::npos;) {
      text.erase(at, text.find_first_not_of(" \n", at) - at);
    }
    return text;
  }

  SourceFiles files;
  Diagnostics out;
};

TEST_CASE_FIXTURE(Report, "printer: text has the excerpt, the notes and the help") {
  out.report(Rule::vp_overlap, in("p/a.yaml", "\n  b: {vp: 0x1004}\n", "0x1004"), "inside")
      .note(in("hmic.yaml", "  status:", "status"), "it takes 10 words")
      .help("remove 'vp'");
  CHECK(as(ReportFormat::text) ==
        "p/a.yaml:2:11: error: inside [vp-overlap]\n"
        "    2 |   b: {vp: 0x1004}\n"
        "      |           ^~~~~~\n"
        "hmic.yaml:1:3: note: it takes 10 words\n"
        "help: remove 'vp'\n");
  CHECK(format_findings(out.findings(), ReportFormat::text, true).find("\x1B[1;31merror:\x1B[0m") !=
        std::string::npos);
}

TEST_CASE_FIXTURE(Report, "printer: columns count characters wherever a long line puts them") {
  const std::string first_line = to_utf8(std::u32string(700, U'é')) + "\n";
  for (int before = 0; before < 2100; ++before) {
    const std::string line = to_utf8(std::u32string(before, U'温')) + "度x";
    for (const char* end : {"", "\nmore"}) {
      const Position position = locate(in("a", first_line + line + end, std::string("度x") + end));
      REQUIRE(position.line == 2);
      REQUIRE(position.line_text == line);
      REQUIRE(position.column == before + 1);
      REQUIRE(position.end_column == before + 3);
    }
  }
}

TEST_CASE_FIXTURE(Report, "printer: the caret follows wide characters, accents and tabs") {
  out.report(Rule::syntax, in("a", "温e\u0301:\t度x y", "度x"), "m");
  CHECK(as(ReportFormat::text) ==
        "a:1:6: error: m [syntax]\n"
        "    1 | 温e\u0301:    度x y\n"
        "      |         ^~~\n");
}

TEST_CASE_FIXTURE(Report, "printer: a long line is cut around the place") {
  out.report(Rule::syntax, in("a", std::string(500, 'a') + "X" + std::string(500, 'b'), "X"), "m");
  CHECK(as(ReportFormat::text) == "a:1:501: error: m [syntax]\n    1 | ..." + std::string(40, 'a') +
                                      "X" + std::string(79, 'b') + "...\n      | " +
                                      std::string(43, ' ') + "^\n");
}

TEST_CASE_FIXTURE(Report, "printer: control characters are shown, not obeyed") {
  out.report(Rule::syntax, in("a\rb", "\x1B[2J x", "x"), "one\ntwo\xE2\x80\xAE");
  CHECK(as(ReportFormat::text) ==
        "a\\x0Db:1:6: error: one\\ntwo\\u202E [syntax]\n"
        "    1 | \\x1B[2J x\n"
        "      |         ^\n");
}

TEST_CASE_FIXTURE(Report, "printer: places without a line") {
  out.report(Rule::write_failed, {}, "full");
  out.report(Rule::unused, in_record(), "idle");
  CHECK(as(ReportFormat::text) ==
        "hmic: error: full [write-failed]\n14.bin: page 3, record 5: warning: idle [unused]\n");
  CHECK(as(ReportFormat::github) ==
        "::error title=write-failed::full\n"
        "::warning file=14.bin,title=unused::page 3, record 5: idle\n");
  CHECK(flat(ReportFormat::json)
            .ends_with(R"("file": "14.bin","line": null,"column": null,)"
                       R"("place": "page 3, record 5","notes": [],"help": null}]})"));
}

TEST_CASE_FIXTURE(Report, "printer: the formats for programs escape what they must") {
  out.report(Rule::syntax, in("a,b: 50%é.yaml", "é: xy", "xy"), "100% {{\"a\"}}")
      .note(in("c", "z", "z"), "here")
      .help("mend");
  CHECK(as(ReportFormat::github) ==
        "::error file=a%2Cb%3A 50%25é.yaml,line=1,col=4,endColumn=5,title=syntax::"
        "100%25 {\"a\"}%0Ac:1:1: note: here%0Ahelp: mend\n");
  CHECK(flat(ReportFormat::json) ==
        R"({"diagnostics": [{"severity": "error","rule": "syntax","message": "100% {\"a\"}",)"
        R"("file": "a,b: 50%é.yaml","line": 1,"column": 4,)"
        R"("notes": [{"message": "here","file": "c","line": 1,"column": 1}],"help": "mend"}]})");
  const std::string sarif = flat(ReportFormat::sarif);
  for (const std::string part : {
           R"("version": "2.1.0","runs": [{"tool": {"driver": {"name": "hmic","rules": [{"id": )",
           R"("results": [{"ruleId": "syntax","ruleIndex": 0,"level": "error",)",
           R"("text": "100% {{\"a\"}}\nhelp: mend")",
           R"("uri": "a%2Cb%3A%2050%25%C3%A9.yaml")",
           R"("region": {"startLine": 1,"startColumn": 4,"endColumn": 6})",
           R"("id": 0,"message": {"text": "here"})",
       }) {
    CHECK_MESSAGE(sarif.find(part) != std::string::npos, part);
  }
}

TEST_CASE_FIXTURE(Report, "printer: every format is UTF-8, whatever it is given") {
  CHECK(as(ReportFormat::text).empty());
  CHECK(flat(ReportFormat::json) == R"({"diagnostics": []})");
  out.report(Rule::syntax, in("\xFF", "\xB0\xB0 x", "x"), "{}", "\xC3");
  for (const ReportFormat format :
       {ReportFormat::text, ReportFormat::json, ReportFormat::github, ReportFormat::sarif}) {
    CHECK(is_utf8(as(format)));
  }
}

}  // namespace
}  // namespace hmic
