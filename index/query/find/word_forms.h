#pragma once

#include <string>
#include <vector>

#include "index/query/language/word_classes.h"

namespace verbete {

/// The forms of each word: those with its lemma if it has one, or else those with its stem, and in
/// Portuguese its old spellings too. Every term is stemmed once, beforehand.
class WordForms {
 public:
  /// `classes` outlive this.
  WordForms(const Index& index, const WordClasses& classes);

  /// Those that the corpus names, or seems to be in.
  const std::vector<std::string>& languages() const { return languages_; }

  /// Appends the forms of the word with that key and those stems, which the corpus may lack. Some
  /// may come twice.
  void append(const SearchContext& context, const std::string& key,
              std::span<const std::uint32_t> stems, std::vector<TermId>& terms) const;

  /// A hash of the word's stem. One that the corpus lacks has a stem in each of the languages.
  std::vector<std::uint32_t> stems_of(const Index& index, const std::string& key) const;

 private:
  void join(TermId a, TermId b);
  void append_family(TermId member, std::vector<TermId>& terms) const;

  std::vector<std::string> languages_;
  std::vector<TermId> next_;          // The terms of one family form a ring.
  std::vector<std::uint32_t> stems_;  // A hash of each term's.
  std::vector<TermId> families_;      // One term with each stem, in the order of those hashes.
  const Lemmas* lemmas_ = nullptr;
  const OldSpellings* old_spellings_ = nullptr;
};

}  // namespace verbete
