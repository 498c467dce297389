#pragma once

#include <span>
#include <vector>

#include "index/query/find/synonyms.h"
#include "index/store/index.h"

namespace verbete {

using PlaceId = std::uint32_t;      ///< A work or a division, in reading order.
using TitleWordId = std::uint32_t;  ///< A key of some title, in key order.

/// A work or a division, with its title taken apart. `CAPÍTULO XXXII OLHOS DE RESSACA` has the
/// label `capitulo xxxii`, the number 32, and the name `olhos de ressaca`.
struct Place {
  static constexpr std::uint32_t kNone = UINT32_MAX;

  DocumentId document;
  std::uint32_t section = kNone;  ///< kNone for a work.
  PlaceId parent = kNone;
  IdRange paragraphs;
  // These three are ranges of Places::title_words.
  IdRange label;
  IdRange name;
  IdRange about;  ///< A work's author, genre and year.
  TitleWordId number = kNone;
};

/// Every work and division, filed under the words of its title.
struct Places {
  Places(const Index& index, const ParagraphTable& paragraphs, const Synonyms& synonyms);

  /// The key under which a heading's number is filed. No word has such a key.
  static std::string number_key(int number) { return '#' + std::to_string(number); }

  /// The innermost place that holds `paragraph`.
  PlaceId around(ParagraphId paragraph) const;

  IdRange paragraphs_of(DocumentId work) const {
    return {work_starts[work], work_starts[work + 1]};
  }
  /// The work that holds `paragraph`, which is `first` or a later one.
  DocumentId work_of(ParagraphId paragraph, DocumentId first) const {
    while (work_starts[first + 1] <= paragraph) ++first;
    return first;
  }

  std::span<const TitleWordId> words_in(IdRange range) const {
    return std::span(title_words).subspan(range.begin, range.size());
  }

  std::vector<Place> all;
  std::vector<ParagraphId> work_starts;  ///< The first of each work, and the end of the last.
  std::vector<TitleWordId> title_words;

  // Titles have a vocabulary of their own, since a catalog's may have words that no text has.
  StringList keys;
  Trie trie;
  std::vector<float> weights;                 ///< The weight of each title word in the text.
  std::vector<std::vector<PlaceId>> holders;  ///< For each, the places that it helps to name.
  std::vector<TitleWordId> word_of_term;      ///< Place::kNone for a term that no title has.

  /// The paragraphs that are no passage: headings, tables of contents and speakers' names.
  BitArray apparatus;
};

}  // namespace verbete
