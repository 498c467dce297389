// The ways in which words are of a kind. Each is worked out when first needed, because most servers
// are never asked. All are thread-safe, and serve one index.

#pragma once

#include <map>
#include <mutex>
#include <string>
#include <unordered_map>
#include <vector>

#include "index/query/core/query.h"
#include "index/query/core/word_set.h"
#include "index/store/lazy.h"

namespace verbete {

/// Old and modern spellings.
class SpellingClasses {
 public:
  WordSet words_like(const Query& query, std::string_view word) const;

 private:
  Lazy<std::vector<std::pair<std::uint32_t, TermId>>> by_hash_;
};

/// Snowball's stems.
class StemClasses {
 public:
  /// A language with no stemmer gives the word alone.
  WordSet words_like(const Query& query, std::string_view word, const std::string& language) const;

 private:
  using ByHash = std::vector<std::pair<std::uint32_t, SpellingId>>;

  mutable std::mutex mutex_;
  mutable std::map<std::pair<std::string, std::string>, Lazy<ByHash>>
      tables_;  // By language and first byte.
};

/// The forms of a dictionary's word.
class Lemmas {
 public:
  /// `table` has a form, a tab and a lemma on each line.
  explicit Lemmas(std::string table = "") : table_(std::move(table)) {}

  const std::string& table() const { return table_; }

  /// Throws QueryError if there is no table.
  WordSet words_like(const Query& query, std::string_view word) const;

 private:
  using Lists = std::unordered_map<std::string, std::vector<std::string>>;
  /// In lower case, and but for the first with their accents.
  struct Tables {
    Lists lemmas_by_key;
    Lists lemmas;
    Lists forms;
  };

  std::string table_;
  Lazy<Tables> tables_;
};

struct WordClasses {
  Lemmas lemmas;
  SpellingClasses spellings;
  StemClasses stems;
};

}  // namespace verbete
