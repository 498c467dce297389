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
  const auto print = [](const std::string& work, const std::string& other,
                        std::array<double, 2> seconds) {
    print_row({work, show_time(seconds[0]), other, show_time(seconds[1]),
               show_ratio(seconds[0] / seconds[1])});
  };
  const auto row = [&](const std::string& work, const std::string& target, const std::string& other,
                       const std::string& other_target) {
    print(work, other, race([&] { subject.ask(target); }, [&] { subject.ask(other_target); }));
  };
  for (const auto& [pattern, option] : {std::pair<std::string, std::string>("Amor", "case"),
                                        {"mente", "case"},
                                        {"coração", "accents"},
                                        {"os de ress", "accents"}}) {
    const std::string target = "/v1/substring?q=" + url_escape(pattern);
    const std::string strict = target + "&" + option + "=sensitive";
    check_answer(subject.total(strict + "&algorithm=bm") == subject.total(strict), strict);
    row(fmt::format("A scan for `{}` that matches {}", pattern, option), strict + "&algorithm=bm",
        "The folded scan", target + "&algorithm=bm");
  }
  const std::string scan = "/v1/substring?q=ressaca&algorithm=bm";
  check_answer(subject.total("/v1/substring?q=ressaca&algorithm=kr") ==
                   subject.total("/v1/substring?q=ressaca"),
               "kr");
  row("`algorithm=kr`", "/v1/substring?q=ressaca&algorithm=kr", "A `bm` scan", scan);
  const std::string deep = "/v1/substring?q=a&offset=1000000&format=csv";
  check_answer(subject.ask(deep) == subject.ask(deep + "&algorithm=bm"), deep);
  row("`substring?q=a&offset=1000000`", "/v1/substring?q=a&offset=1000000", "A `bm` scan", scan);
  const std::string lookup = "/v1/word?q=amor";
  for (const std::string query : {"/am(o|a)r(es)?/", "/.*issim[oa]s?/", "/[a-z]{17,}/"}) {
    row("`" + join(split(query, '|'), "\\|") + "`", "/v1/search?q=" + url_escape(query),
        "A word lookup", lookup);
  }
  row("`amar`, `match=stem`", "/v1/search?q=amar&match=stem", "A word lookup", lookup);

  const TempFolder latin;
  const TempFolder cyrillic;
  double cyrillic_bytes = 0;
  for (const Document& document : subject.index().documents) {
    const std::string text = in_cyrillic(document.text);
    cyrillic_bytes += static_cast<double>(text.size());
    latin.write(document.id, document.text);
    cyrillic.write(document.id, text);
  }
  std::array seconds = medians_in_turns(
      kBuildRounds, [&] { return seconds_to_start(cyrillic.path()); },
      [&] { return seconds_to_start(latin.path()); });
  seconds[0] *= static_cast<double>(subject.index().text_bytes()) / cyrillic_bytes;
  print("Start-up on Cyrillic, for as many bytes", "Latin", seconds);
}

}  // namespace verbete
