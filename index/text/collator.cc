#include "index/text/collator.h"

#include <unicode/ucol.h>
#include <unicode/uloc.h>
#include <unicode/unistr.h>

#include <array>

namespace verbete {

Collator::Collator(const std::string& tag) {
  UErrorCode status = U_ZERO_ERROR;
  std::array<char, ULOC_FULLNAME_CAPACITY> locale{};
  int parsed = 0;
  uloc_forLanguageTag(tag.c_str(), locale.data(), locale.size() - 1, &parsed, &status);
  // A language that ICU has no name for is a slip. One that it has no rules for needs none.
  const bool is_language = U_SUCCESS(status) && parsed == std::ssize(tag) && parsed > 0 &&
                           (*uloc_getISO3Language(locale.data()) != '\0' || tag == "und");
  UCollator* opened = is_language ? ucol_open(locale.data(), &status) : nullptr;
  if (opened == nullptr) return;
  collator_.reset(opened, ucol_close);
  ucol_setStrength(opened, UCOL_SECONDARY);
}

std::string Collator::sort_key(std::string_view text) const {
  const icu::UnicodeString wide = icu::UnicodeString::fromUTF8(text);
  std::string key(4 * text.size() + 8, '\0');
  const auto write = [&] {
    return ucol_getSortKey(collator_.get(), wide.getBuffer(), wide.length(),
                           reinterpret_cast<std::uint8_t*>(key.data()),
                           static_cast<int>(key.size()));
  };
  const std::size_t size = write();
  const bool fitted = size <= key.size();
  key.resize(size);
  if (!fitted) write();
  return key;
}

}  // namespace verbete
