#include "corpus/base/language.h"

#include <unicode/locid.h>
#include <unicode/unistr.h>

#include "corpus/base/ascii.h"

namespace verbete {

std::string language_code(std::string_view language) {
  const std::string tag = ascii_lower(language.substr(0, language.find_first_of("-_")));
  if (tag.size() <= 3 && std::all_of(tag.begin(), tag.end(), is_ascii_lower)) {
    return tag.size() == 3 ? icu::Locale(tag.c_str()).getLanguage() : tag;
  }
  const icu::UnicodeString wanted = icu::UnicodeString::fromUTF8(language);
  for (const char* const* code = icu::Locale::getISOLanguages(); *code != nullptr; ++code) {
    if (std::string_view(*code).size() != 2) continue;
    const icu::Locale locale(*code);
    for (const char* shown_in : {"en", "pt", *code}) {
      icu::UnicodeString name;
      locale.getDisplayLanguage(icu::Locale(shown_in), name);
      if (name.caseCompare(wanted, 0) == 0) return *code;
    }
  }
  return std::string(language);
}

}  // namespace verbete
