#include "index/text/stemmer.h"

#include <libstemmer.h>
#include <unicode/uloc.h>

#include <new>

#include "index/text/folding.h"

namespace verbete {

Stemmer::Stemmer(const std::string& language)
    : stemmer_(sb_stemmer_new(language.c_str(), "UTF_8"), sb_stemmer_delete) {}

std::string Stemmer::stem(std::string_view word) {
  std::string lower = fold(word, {.keep_accents = true});
  if (!stemmer_) return lower;
  const sb_symbol* stem =
      sb_stemmer_stem(stemmer_.get(), reinterpret_cast<const sb_symbol*>(lower.data()),
                      static_cast<int>(lower.size()));
  if (stem == nullptr) throw std::bad_alloc();
  return {stem, stem + sb_stemmer_length(stemmer_.get())};
}

std::vector<std::string> languages_with_stemmers() {
  std::vector<std::string> codes;
  for (const char* const* code = uloc_getISOLanguages(); *code != nullptr; ++code) {
    if (std::string_view(*code).size() == 2 && Stemmer(*code).is_known()) codes.emplace_back(*code);
  }
  return codes;
}

}  // namespace verbete
