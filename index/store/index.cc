#include "index/store/index.h"

#include <algorithm>

namespace verbete {
namespace {

/// `firsts` has an element for each document. Bisects without a branch to mispredict.
DocumentId last_at_or_before(const std::vector<std::uint32_t>& firsts, IdRange among,
                             std::uint32_t value) {
  DocumentId document = among.begin;
  for (DocumentId span = among.size(); span > 1; span -= span / 2) {
    document += firsts[document + span / 2] <= value ? span / 2 : 0;
  }
  return document;
}

}  // namespace

std::optional<DocumentId> Index::find_document(std::string_view id) const {
  const auto found =
      std::partition_point(documents.begin(), documents.end(),
                           [&](const Document& document) { return document.id < id; });
  if (found == documents.end() || found->id != id) return std::nullopt;
  return static_cast<DocumentId>(found - documents.begin());
}

DocumentId Index::document_of(TokenId token) const {
  const DocumentId* hint = &document_hints[token / kTokensPerHint];
  return last_at_or_before(document_first_tokens, {hint[0], hint[1] + 1}, token);
}

DocumentId Index::document_at(Position position) const {
  return last_at_or_before(document_origins, {0, static_cast<DocumentId>(documents.size())},
                           position);
}

Span Index::span_of(IdRange words) const {
  const DocumentId document = document_of(words.begin);
  const ByteOffset start = start_of(document, words.begin);
  if (words.size() > 1) return {document, start, end_of(document, words.end - 1)};
  return {document, start,
          static_cast<ByteOffset>(start + vocabulary.spellings[tokens[words.begin]].size())};
}

void Index::prefetch_text(DocumentId document, IdRange words) const {
  constexpr std::size_t kCacheLine = 64;
  constexpr std::size_t kUsualWordBytes = 6;
  if (!tokens_of(document).contains(words.begin)) return;
  const std::string_view text = documents[document].text.substr(
      start_of(document, words.begin), std::min(words.size() * kUsualWordBytes, 8 * kCacheLine));
  for (std::size_t at = 0; at < text.size(); at += kCacheLine) __builtin_prefetch(&text[at]);
}

ByteOffset Index::outside_words(DocumentId document, ByteOffset offset) const {
  const TokenId next = token_from(document, offset);
  return next == tokens_of(document).begin ? offset : std::max(offset, end_of(document, next - 1));
}

std::uint32_t Index::line_count(DocumentId document) const {
  const std::string_view text = documents[document].text;
  return text.empty() ? 0 : line_at(document, static_cast<ByteOffset>(text.size() - 1));
}

}  // namespace verbete
