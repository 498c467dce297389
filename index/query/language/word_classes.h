// The ways in which a word finds others of its kind: by old spelling, by stem and by lemma.

#pragma once

#include <deque>
#include <string>
#include <vector>

#include "index/query/core/word_set.h"
#include "index/store/ids_by_text.h"

namespace verbete {

/// A table that sorts the words of one index into classes. Thread-safe.
class WordClass {
 public:
  virtual ~WordClass() = default;

  /// The spellings in the class of `word`, which need not be in the corpus itself.
  virtual WordSet words_like(const SearchContext& context, std::string_view word) const = 0;
};

/// Old and modern Portuguese spellings: `pharmacia` and `farmácia`.
class OldSpellings final : public WordClass {
 public:
  explicit OldSpellings(const Index& index);
  WordSet words_like(const SearchContext& context, std::string_view word) const override;
  std::vector<TermId> terms_like(const Index& index, const std::string& key) const;
  /// If not, the corpus surely has no other spelling of it.
  bool may_have_others(TermId term) const { return may_have_others_[term]; }

 private:
  IdsByText terms_;  // They are filed by skeleton, but for keys that are their own.
  std::vector<bool> may_have_others_;
};

/// Snowball's stems in one language. Where there is no stemmer, a word is alone in its class.
class Stems final : public WordClass {
 public:
  Stems(const Index& index, std::string language);
  WordSet words_like(const SearchContext& context, std::string_view word) const override;

 private:
  std::string language_;
  IdsByText spellings_;  // They are filed by their stem without its accents.
};

/// The forms of a dictionary's word: `dizer`, `disse`, `dito`.
class Lemmas final : public WordClass {
 public:
  /// `table` has a form, a tab and a lemma on each line, and outlives this.
  Lemmas(const Index& index, std::string_view table);
  /// Throws QueryError if the table is empty.
  WordSet words_like(const SearchContext& context, std::string_view word) const override;

 private:
  std::string_view table_;
  IdsByText offsets_;    // Where each form and each lemma stands in the table, by its key.
  IdsByText spellings_;  // They are filed by lemma, in lower case.
};

/// All the classes of one index.
class WordClasses {
 public:
  struct Language {
    std::string code;
    std::vector<IdRange> documents;
    BackgroundTable<Stems> stems{[this](const Index& index) { return Stems(index, code); }};
  };

  /// `usual_language` is that of the documents that name none. `table` outlives this.
  WordClasses(const Index& index, const std::string& usual_language, std::string_view table);

  const std::string_view lemma_table;
  std::deque<Language> languages;  ///< There is at least one.
  BackgroundTable<OldSpellings> spellings;
  BackgroundTable<Lemmas> lemmas{[this](const Index& index) { return Lemmas(index, lemma_table); }};
};

}  // namespace verbete
