#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

struct sb_stemmer;

namespace verbete {

/// Snowball's stemmer for one language. For one thread at a time.
class Stemmer {
 public:
  /// `language` is an ISO 639 code. One that Snowball lacks leaves every word as it is.
  explicit Stemmer(const std::string& language);

  bool is_known() const { return stemmer_ != nullptr; }

  /// The stem of `word` in lower case. Accents stay, since the rules need them.
  std::string stem(std::string_view word);

 private:
  std::unique_ptr<sb_stemmer, void (*)(sb_stemmer*)> stemmer_;
  bool is_romanian_;
};

/// The other number of a Portuguese noun, for the regular plurals that Snowball misses: `homem`
/// and `homens`, `jornal` and `jornais`. Not every key that it gives is a word.
std::vector<std::string> other_numbers(const std::string& key);

/// The ISO 639 codes of the languages that have a stemmer.
std::vector<std::string> languages_with_stemmers();

}  // namespace verbete
