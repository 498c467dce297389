#include "corpus/base/number_words.h"

#include <unicode/rbnf.h>

#include <algorithm>

#include "corpus/base/ascii.h"

namespace verbete {

std::vector<std::vector<std::string>> spell_numbers(const std::string& language,
                                                    std::span<const int> numbers) {
  std::vector<std::vector<std::string>> spelled(numbers.size());
  UErrorCode status = U_ZERO_ERROR;
  icu::RuleBasedNumberFormat format(icu::URBNF_SPELLOUT, icu::Locale(language.c_str()), status);
  // For a language that it has no rules for, ICU falls back on another.
  if (U_FAILURE(status) != 0 ||
      format.getLocale(ULOC_ACTUAL_LOCALE, status).getLanguage() != language)
    return spelled;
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
  return spelled;
}

}  // namespace verbete
