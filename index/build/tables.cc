// The last phase, which runs beside the postings: the tables that lead from one kind of id to
// another.

#include <algorithm>

#include "corpus/base/limits.h"
#include "index/build/phases.h"

namespace verbete {

void build_fragments(Index& index) {
  const StringList& keys = index.vocabulary.keys;
  const bool pays = keys.bytes().size() <= std::max(index.text_bytes() / 4, kMebibyte / 2);
  if (pays && index.vocabulary.keys_match_search_text) index.fragments.emplace(keys);
}

void mark_positions(Index& index, BitArray word_starts) {
  index.word_starts = PositionSet(std::move(word_starts));
  BitArray paragraphs(index.tokens.size());
  for (const TokenId first : index.document_first_tokens) paragraphs.add(first);
  for (DocumentId id = 0; id < index.documents.size(); ++id) {
    for (const ByteOffset start : index.documents[id].paragraphs)
      paragraphs.add(index.token_from(id, start));
  }
  index.paragraph_starts = PositionSet(std::move(paragraphs));
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): taking the bits frees them.
void number_lines(Index& index, BitArray line_ends) {
  index.lines = LineTable(line_ends);
  for (const Position origin : index.document_origins)
    index.document_first_lines.push_back(index.lines.line_at(origin).number);
}

}  // namespace verbete
