#include "corpus/base/number_words.h"

#include <unicode/rbnf.h>

#include <algorithm>
#include <tuple>

#include "corpus/base/ascii.h"

namespace verbete {
namespace {

/// Books often count with these, which ICU does not write.
constexpr std::tuple<std::string_view, int, std::string_view> kOtherSpellings[] = {
    {"fr", 2, "second seconde"},
    {"de", 2, "zweyte zweyter zweytes"},
    {"de", 7, "siebente siebenter siebentes"},
    {"de", 11, "eilfte eilfter eilftes"}};

void add_spellings(const icu::Locale& locale, std::span<const int> numbers,
                   std::vector<std::vector<std::string>>& spelled) {
  UErrorCode status = U_ZERO_ERROR;
  icu::RuleBasedNumberFormat format(icu::URBNF_SPELLOUT, locale, status);
  // For a language that it has no rules for, ICU falls back on another.
  if (U_FAILURE(status) != 0 ||
      std::string_view(format.getLocale(ULOC_ACTUAL_LOCALE, status).getLanguage()) !=
          locale.getLanguage())
    return;
  const auto add_all = [&] {
    for (std::size_t i = 0; i < numbers.size(); ++i) {
      icu::UnicodeString words;
      std::string text;
      format.format(numbers[i], words).toUTF8String(text);
      if (std::ranges::find(spelled[i], text) == spelled[i].end()) spelled[i].push_back(text);
    }
  };
  add_all();
  for (int n = 0; n < format.getNumberOfRuleSetNames(); ++n) {
    std::string name;
    format.setDefaultRuleSet(format.getRuleSetName(n), status);
    format.getRuleSetName(n).toUTF8String(name);
    if (U_SUCCESS(status) != 0 && (contains(name, "cardinal") || contains(name, "ordinal")))
      add_all();
  }
}

}  // namespace

std::vector<std::vector<std::string>> spell_numbers(const std::string& language,
                                                    std::span<const int> numbers) {
  std::vector<std::vector<std::string>> spelled(numbers.size());
  if (language.empty()) return spelled;
  add_spellings(icu::Locale(language.c_str()), numbers, spelled);
  // These countries have numbers of their own, such as `dezassete` and `septante`.
  for (const char* country : {"pt_PT", "fr_BE", "fr_CH"}) {
    if (std::string_view(country, 2) == language)
      add_spellings(icu::Locale(country), numbers, spelled);
  }
  for (const auto& [code, number, words] : kOtherSpellings) {
    const auto found = std::ranges::find(numbers, number);
    if (code != language || found == numbers.end()) continue;
    for (const std::string_view word : split(words, ' '))
      spelled[found - numbers.begin()].emplace_back(word);
  }
  return spelled;
}

}  // namespace verbete
