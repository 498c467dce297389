#include "index/text/stemmer.h"

#include <libstemmer.h>
#include <unicode/uloc.h>

#include <array>
#include <new>

#include "corpus/base/ascii.h"
#include "index/text/folding.h"

namespace verbete {

Stemmer::Stemmer(const std::string& language)
    // Snowball knows both kinds of Norwegian as `no`.
    : stemmer_(sb_stemmer_new(is_one_of(language, "nb nn") ? "no" : language.c_str(), "UTF_8"),
               sb_stemmer_delete),
      is_romanian_(language == "ro") {}

std::string Stemmer::stem(std::string_view word) {
  std::string lower = fold(word, {.keep_accents = true});
  if (!stemmer_) return lower;
  if (is_romanian_) {
    // Before version 3, Snowball knows these letters only with a cedilla.
    replace_all(lower, "ș", "ş");
    replace_all(lower, "ț", "ţ");
  }
  const sb_symbol* stem =
      sb_stemmer_stem(stemmer_.get(), reinterpret_cast<const sb_symbol*>(lower.data()),
                      static_cast<int>(lower.size()));
  if (stem == nullptr) throw std::bad_alloc();
  return {stem, stem + sb_stemmer_length(stemmer_.get())};
}

std::vector<std::string> other_numbers(const std::string& key) {
  struct Rule {
    std::string_view singular;
    std::string_view plural;
    std::size_t least_before;  // The letters before the ending: `mais` is no plural of `mal`.
  };
  constexpr auto kRules = std::to_array<Rule>({{"m", "ns", 2},
                                               {"ao", "oes", 2},
                                               {"ao", "aes", 2},
                                               {"ao", "aos", 1},
                                               {"pao", "paes", 0},
                                               {"cao", "caes", 0},
                                               {"al", "ais", 2},
                                               {"el", "eis", 2},
                                               {"ol", "ois", 2},
                                               {"sol", "sois", 0},
                                               {"ul", "uis", 2},
                                               {"il", "eis", 2},
                                               {"il", "is", 3}});
  std::vector<std::string> others;
  for (const auto& [singular, plural, least_before] : kRules) {
    for (const auto& [from, to] : {std::pair(singular, plural), std::pair(plural, singular)}) {
      if (key.ends_with(from) && key.size() >= from.size() + least_before)
        others.push_back(key.substr(0, key.size() - from.size()).append(to));
    }
  }
  return others;
}

std::vector<std::string> languages_with_stemmers() {
  std::vector<std::string> codes;
  for (const char* const* code = uloc_getISOLanguages(); *code != nullptr; ++code) {
    if (std::string_view(*code).size() == 2 && Stemmer(*code).is_known()) codes.emplace_back(*code);
  }
  return codes;
}

}  // namespace verbete
