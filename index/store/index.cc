#include "index/store/index.h"

#include <algorithm>

namespace verbete {

std::optional<DocumentId> Index::find_document(std::string_view id) const {
  const auto found =
      std::partition_point(documents.begin(), documents.end(),
                           [&](const Document& document) { return document.id < id; });
  if (found == documents.end() || found->id != id) return std::nullopt;
  return static_cast<DocumentId>(found - documents.begin());
}

DocumentId Index::document_of(TokenId token) const {
  DocumentId document = 0;
  for (auto span = static_cast<DocumentId>(documents.size()); span > 1; span -= span / 2) {
    document += document_first_tokens[document + span / 2] <= token ? span / 2 : 0;
  }
  return document;
}

Span Index::span_of(IdRange words) const {
  const DocumentId document = document_of(words.begin);
  const ByteOffset start = start_of(document, words.begin);
  if (words.size() > 1) return {document, start, end_of(document, words.end - 1)};
  return {document, start,
          static_cast<ByteOffset>(start + vocabulary.spellings[tokens[words.begin]].size())};
}

std::uint32_t Index::line_count(DocumentId document) const {
  const std::string_view text = documents[document].text;
  return text.empty() ? 0 : line_at(document, static_cast<ByteOffset>(text.size() - 1));
}

}  // namespace verbete
