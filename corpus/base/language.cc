#include "corpus/base/language.h"

#include <unicode/locid.h>
#include <unicode/unistr.h>
#include <unicode/uscript.h>

#include <array>

#include "corpus/base/ascii.h"

namespace verbete {

std::string language_code(std::string_view language) {
  // ICU does not know the codes that libraries use (ISO 639-2/B) where they differ from its own.
  constexpr std::string_view kLibraryCodes =
      " alb=sq arm=hy baq=eu bur=my chi=zh cze=cs dut=nl fre=fr geo=ka ger=de gre=el ice=is"
      " mac=mk mao=mi may=ms per=fa rum=ro slo=sk tib=bo wel=cy";
  std::string tag = ascii_lower(language.substr(0, language.find_first_of("-_")));
  if (is_one_of(tag, "und unk unknown none mis mul zxx x xx xxx")) return "";
  if (tag.size() <= 3 && std::all_of(tag.begin(), tag.end(), is_ascii_lower)) {
    if (const std::size_t at = kLibraryCodes.find(" " + tag + "="); at != std::string_view::npos)
      return std::string(kLibraryCodes.substr(at + 5, 2));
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

bool may_be_written_with(const std::string& code, char32_t letter) {
  UErrorCode status = U_ZERO_ERROR;
  const UScriptCode script = uscript_getScript(static_cast<UChar32>(letter), &status);
  std::array<UScriptCode, 8> usual{};
  const int count = uscript_getCode(code.c_str(), usual.data(), usual.size(), &status);
  return script == USCRIPT_LATIN || U_FAILURE(status) != 0 || count == 0 ||
         std::count(usual.begin(), usual.begin() + count, script) > 0;
}

}  // namespace verbete
