#pragma once

#include <memory>
#include <vector>

#include "index/query/find/places.h"
#include "index/query/language/word_classes.h"

namespace verbete {

/// All that /v1/find needs besides the index. Making it also makes the tables that it refers to.
struct FindTables {
  /// `classes` outlive this. `synonym_table` is as Synonyms takes it.
  FindTables(const Index& index, const WordClasses& classes, std::string_view synonym_table);

  /// The spellings of every form of `word`: by its lemma if it has one, or else by its stem, and
  /// in Portuguese by its old spelling too.
  WordSet forms_of(const SearchContext& context, std::string_view word) const;

  const ParagraphTable& paragraphs;
  std::vector<std::string> languages;  ///< Those that the corpus names, or seems to be in.
  Synonyms synonyms;
  Places places;

 private:
  const Lemmas* lemmas_ = nullptr;
  const OldSpellings* old_spellings_ = nullptr;
  std::vector<const Stems*> stems_;
  std::unique_ptr<Stems> guessed_stems_;
};

}  // namespace verbete
