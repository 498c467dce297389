#include "index/query/core/matches.h"

#include <algorithm>

namespace verbete {

Match Match::of(const Index& index, Span span) {
  const DocumentId id = span.document;
  TokenId first = index.token_from(id, span.start);
  if (first > index.tokens_of(id).begin && index.end_of(id, first - 1) > span.start) --first;
  const Position origin = index.document_origins[id];
  return {{first, index.token_from(id, span.end)}, {origin + span.start, origin + span.end}};
}

Span Match::span(const Index& index) const {
  if (bytes.empty()) return index.span_of(words);
  const DocumentId id = index.document_at(bytes.begin);
  return {id, bytes.begin - index.document_origins[id], bytes.end - index.document_origins[id]};
}

IdRange Match::bounds(const SearchContext& context) const {
  if (!words.empty()) return context.bounds_of(words.begin);
  const Index& index = context.index;
  const Span place = span(index);
  if (context.within == Within::kDocument) return index.tokens_of(place.document);
  const Document& text = index.documents[place.document];
  const std::vector<ByteOffset>& starts = context.within == Within::kParagraph
                                              ? text.paragraphs
                                              : context.sentences(place.document).starts;
  const auto after = std::upper_bound(starts.begin(), starts.end(), place.start);
  return {index.token_from(place.document, after == starts.begin() ? 0 : after[-1]),
          after == starts.end() ? index.tokens_of(place.document).end
                                : index.token_from(place.document, *after)};
}

Paged<Span> Matches::page(const Index& index, Page page) {
  Paged<Span> found{page.limit == 0 ? 0 : skip(page.offset), {}};
  std::array<Match, 32> batch;
  found.page.reserve(std::min<std::uint64_t>(page.limit, batch.size()));
  while (found.page.size() < page.limit) {
    const std::size_t wanted =
        std::min<std::uint64_t>(page.limit - found.page.size(), batch.size());
    const std::size_t size = read(std::span(batch).first(wanted));
    for (const Match& match : std::span(batch).first(size)) found.page.push_back(match.span(index));
    if (size < wanted) break;
  }
  found.total += found.page.size() + count();
  return found;
}

}  // namespace verbete
