#include "index/store/derived_tables.h"

#include <utility>

#include "corpus/structure/sentences.h"
#include "corpus/structure/structure.h"
#include "index/store/index.h"
#include "index/text/words.h"

namespace verbete {

ParagraphTable::ParagraphTable(const Index& index)
    : first_tokens(index.paragraph_starts.size()), holding(index.vocabulary.keys.size()) {
  for (ParagraphId id = 0; id < first_tokens.size(); ++id)
    first_tokens[id] = index.paragraph_starts.select(id);
  for (TermId term = 0; term < holding.size(); ++term) {
    ParagraphId last = UINT32_MAX;
    for (const TokenId token : index.postings.of(term)) {
      const ParagraphId id = index.paragraph_of(token);
      holding[term] += std::exchange(last, id) != id;
    }
  }
}

Names::Names(const Index& index, DocumentId id) {
  for (const Section& section : index.documents[id].sections)
    sections.push_back(name_key(section.title));
  for (const std::string& speaker : index.documents[id].speakers)
    speakers.push_back(name_key(speaker));
  other_names = index.documents[id].other_names;
  for (std::vector<std::string>& names : other_names) {
    for (std::string& name : names) name = name_key(name);
  }
}

Voices::Voices(const Index& index, DocumentId id) {
  const auto extend = [&](ByteOffset end, Voice voice) {
    const ByteOffset start = marks.empty() ? 0 : marks.back().end;
    end = index.outside_words(id, end);
    if (end <= start) return;
    if (marks.empty() || marks.back().voice != voice) marks.push_back({start, end, voice});
    marks.back().end = end;
  };
  const Document& document = index.documents[id];
  for (const Mark& mark : find_voices(document)) {
    extend(mark.start, {});
    extend(mark.end, mark.voice);
  }
  extend(static_cast<ByteOffset>(document.text.size()), {});
  marks.shrink_to_fit();
}

Sentences::Sentences(const Index& index, DocumentId id)
    : starts(find_sentences(index.documents[id])) {
  starts.shrink_to_fit();
  first_tokens.reserve(starts.size() + 1);
  for (const ByteOffset start : starts) first_tokens.push_back(index.token_from(id, start));
  first_tokens.push_back(index.tokens_of(id).end);
}

template <class Table>
ByDocument<Table>::ByDocument(const Index& index) {
  this->reserve(index.documents.size());
  for (DocumentId id = 0; id < index.documents.size(); ++id) this->emplace_back(index, id);
}

template struct ByDocument<Names>;
template struct ByDocument<Voices>;
template struct ByDocument<Sentences>;

std::string name_key(std::string_view name) {
  std::string key;
  for (const std::string_view word : split_words(name)) key.append(" ").append(fold(word));
  return key;
}

}  // namespace verbete
