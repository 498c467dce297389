// The tables that the server can start without. They are made while it already answers.

#pragma once

#include <string>
#include <vector>

#include "index/store/background_table.h"
#include "index/store/gap_table.h"
#include "index/store/gram_table.h"
#include "index/store/ids.h"

namespace verbete {

/// What a ranking needs to know of the paragraphs.
struct ParagraphTable {
  explicit ParagraphTable(const Index& index);

  std::uint32_t size() const { return static_cast<std::uint32_t>(first_tokens.size() - 1); }
  IdRange tokens_of(ParagraphId id) const { return {first_tokens[id], first_tokens[id + 1]}; }

  std::vector<TokenId> first_tokens;   ///< The first token of each, and the end of the last.
  std::vector<std::uint32_t> holding;  ///< For each term, how many paragraphs hold it.
};

/// One document's section titles and speakers, each as name_key() gives it.
struct Names {
  Names(const Index& index, DocumentId id);

  std::vector<std::string> sections;
  std::vector<std::string> speakers;
  std::vector<std::vector<std::string>> other_names;
};

/// One document's stretches of dialogue, narration and the other roles.
struct Voices {
  Voices(const Index& index, DocumentId id);

  std::vector<Mark> marks;  ///< They ascend, cover the text, and never split a word.
};

/// Where one document's sentences start.
struct Sentences {
  Sentences(const Index& index, DocumentId id);

  std::vector<ByteOffset> starts;
  std::vector<TokenId> first_tokens;  ///< The first token of each, and the end of the last.
};

/// A `Table` for each document, by its id.
template <class Table>
struct ByDocument : std::vector<Table> {
  explicit ByDocument(const Index& index);
};

/// The tables that the exact queries reach through the index. Library says in which order all are
/// made.
struct DerivedTables {
  BackgroundTable<ParagraphTable> paragraphs;
  BackgroundTable<ByDocument<Names>> names;
  BackgroundTable<GramTable> grams;
  BackgroundTable<GapTable> gaps;
  BackgroundTable<ByDocument<Voices>> voices;
  BackgroundTable<ByDocument<Sentences>> sentences;
};

/// The keys of a name's words, with a space before each: `D. Inês` gives " d ines".
std::string name_key(std::string_view name);

}  // namespace verbete
