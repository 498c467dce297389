#include <spdlog/fmt/fmt.h>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "tests/bench/bench.h"
#include "tests/support/process.h"

namespace verbete {
namespace {

/// The same words and punctuation, letter for letter in another alphabet.
std::string in_cyrillic(std::string_view text) {
  std::string other;
  for (const char32_t code : to_characters(text)) {
    const bool is_accented = code >= 0xC0 && code <= 0xFF;
    append_character(other, code >= 'a' && code <= 'z'   ? code - 'a' + U'а'
                            : code >= 'A' && code <= 'Z' ? code - 'A' + U'А'
                            : is_accented                ? U'ъ' + code % 6
                                                         : code);
  }
  return other;
}

}  // namespace

void bench_cliffs(const Subject& subject) {
  print_heading("Off the best path", {"Work", "Time", "Against", "", "Times as long"});
  const auto row = [](const std::string& work, double ours, const std::string& other,
                      double theirs) {
    print_row({work, show_time(ours), other, show_time(theirs), show_ratio(ours / theirs)});
  };
  const auto seconds = [&](const std::string& target) {
    subject.ask(target);
    return subject.seconds(target, 0.05);
  };
  for (const auto& [pattern, option] : {std::pair<std::string, std::string>("Amor", "case"),
                                        {"mente", "case"},
                                        {"coração", "accents"},
                                        {"os de ress", "accents"}}) {
    const std::string target = "/v1/substring?q=" + url_escape(pattern);
    const std::string strict = target + "&" + option + "=sensitive";
    check_answer(subject.total(strict + "&algorithm=bm") == subject.total(strict), strict);
    row(fmt::format("A scan for `{}` that matches {}", pattern, option),
        seconds(strict + "&algorithm=bm"), "The folded scan", seconds(target + "&algorithm=bm"));
  }
  const double scan = seconds("/v1/substring?q=ressaca&algorithm=bm");
  check_answer(subject.total("/v1/substring?q=ressaca&algorithm=kr") ==
                   subject.total("/v1/substring?q=ressaca"),
               "kr");
  row("`algorithm=kr`", seconds("/v1/substring?q=ressaca&algorithm=kr"), "A `bm` scan", scan);
  const std::string deep = "/v1/substring?q=a&offset=1000000&format=csv";
  check_answer(subject.ask(deep) == subject.ask(deep + "&algorithm=bm"), deep);
  row("`substring?q=a&offset=1000000`", seconds("/v1/substring?q=a&offset=1000000"), "A `bm` scan",
      scan);
  const double lookup = seconds("/v1/word?q=amor");
  for (const std::string query : {"/am(o|a)r(es)?/", "/.*issim[oa]s?/", "/[a-z]{17,}/"}) {
    row("`" + join(split(query, '|'), "\\|") + "`", seconds("/v1/search?q=" + url_escape(query)),
        "A word lookup", lookup);
  }
  row("`amar`, `match=stem`", seconds("/v1/search?q=amar&match=stem"), "A word lookup", lookup);

  const TempFolder latin;
  const TempFolder cyrillic;
  double cyrillic_bytes = 0;
  for (const Document& document : subject.index().documents) {
    const std::string text = in_cyrillic(document.text);
    cyrillic_bytes += static_cast<double>(text.size());
    latin.write(document.id, document.text);
    cyrillic.write(document.id, text);
  }
  row("Start-up on Cyrillic, for as many bytes",
      seconds_to_start(cyrillic.path()) * subject.index().text_bytes() / cyrillic_bytes, "Latin",
      seconds_to_start(latin.path()));
}

}  // namespace verbete
