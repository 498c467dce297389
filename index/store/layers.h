// What is costly to know of a document and seldom asked. Each is worked out on first use.

#pragma once

#include <string>
#include <vector>

#include "index/store/gap_table.h"
#include "index/store/gram_table.h"
#include "index/store/ids.h"
#include "index/store/lazy.h"

namespace verbete {

struct Index;

struct Sentences {
  std::vector<ByteOffset> starts;
  std::vector<TokenId> first_tokens;  ///< Of each, and the end of the last.
};

/// As name_key() gives them.
struct Names {
  std::string title;
  std::vector<std::string> sections;
  std::vector<std::string> speakers;
};

struct Layers {
  Lazy<std::vector<Mark>> voices;
  Lazy<Sentences> sentences;
  Lazy<Names> names;
};

/// What ranking needs.
struct Paragraphs {
  std::vector<TokenId> first_tokens;   ///< Of each, and the end of the last.
  std::vector<std::uint32_t> holding;  ///< For each term, how many have it.
};

/// The same, for the corpus as a whole.
struct CorpusLayers {
  Lazy<Paragraphs> paragraphs;
  Lazy<GramTable> grams;
  Lazy<GapTable> gaps;
};

const Paragraphs& paragraphs_of(const Index& index);
const GramTable& grams_of(const Index& index);

const GapTable& gaps_of(const Index& index);

/// They cover all of the text, and no word is in two.
const std::vector<Mark>& voices_of(const Index& index, DocumentId id);
const Sentences& sentences_of(const Index& index, DocumentId id);
const Names& names_of(const Index& index, DocumentId id);

/// The keys of a name's words, with a space before each.
std::string name_key(std::string_view name);

/// `offset`, or the end of the word that it lies inside.
ByteOffset outside_words(const Index& index, DocumentId id, ByteOffset offset);

}  // namespace verbete
