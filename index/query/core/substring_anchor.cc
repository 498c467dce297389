// A pattern that crosses words is a phrase, if one ignores what stands between them. Each
// occurrence of the phrase is folded and compared with the pattern, which it holds at most once.

#include "index/query/core/phrase.h"
#include "index/query/core/substring.h"
#include "index/query/core/windowed_matches.h"

namespace verbete {
namespace {

/// A place is the first token of the phrase.
class AnchoredMatches final : public WindowedMatches {
 public:
  AnchoredMatches(const Query& query, SubstringPlan plan)
      : query_(query),
        documents_(query.scope.whole_documents(query.index)),
        plan_(std::move(plan)) {
    // A match may begin in scope, and its first word just after.
    IdRange extent = documents_.extent();
    const IdRange positions = hull(query.scope.positions());
    extent = extent.clipped_to({std::max(query.index.word_starts.rank(positions.begin), 1U) - 1,
                                query.index.word_starts.rank(positions.end) + 1});
    start(extent, query.scope.share_of(rarity(plan_.phrase)));
  }

 private:
  void search(IdRange window, Found& found) override {
    for_each_phrase(query_.in(documents_), plan_.phrase, window, [&](TokenId first) {
      if (holds_pattern(first) && (!query_.is_selective() || query_.admits(span())))
        found.add(place(first, 0));
    });
  }

  Match match_at(Place place) override {
    holds_pattern(major_of(place));
    return Match::of(query_.index, span());
  }

  /// Whether the pattern is at the phrase that begins with `first`.
  bool holds_pattern(TokenId first) {
    const Index& index = query_.index;
    document_ = index.document_of(first);
    const std::string_view text = index.documents[document_].text;
    const IdRange tokens = index.tokens_of(document_);
    const auto after = static_cast<TokenId>(first + plan_.phrase.size());

    ByteRange range{0, text.size()};
    if (!plan_.starts_between_words) {
      range.begin = index.start_of(document_, first);
    } else if (first > tokens.begin) {
      range.begin = index.end_of(document_, first - 1);
    }
    if (!plan_.ends_between_words) {
      range.end = index.end_of(document_, after - 1);
    } else if (after < tokens.end) {
      range.end = index.start_of(document_, after);
    }
    query_.budget.spend(100 + range.end - range.begin);
    folded_.assign(text, range, query_.folding);
    // memmem is linear, which matters where a long run of punctuation lies between two words.
    found_ = static_cast<const char*>(memmem(folded_.text().data(), folded_.text().size(),
                                             plan_.pattern.data(), plan_.pattern.size()));
    return found_ != nullptr;
  }

  /// Where it was, after holds_pattern() said yes.
  Span span() const {
    const std::size_t at = found_ - folded_.text().data();
    const ByteRange range =
        folded_.locate(query_.index.documents[document_].text, {at, at + plan_.pattern.size()});
    return {document_, static_cast<ByteOffset>(range.begin), static_cast<ByteOffset>(range.end)};
  }

  Query query_;
  Scope documents_;
  SubstringPlan plan_;
  SearchText folded_;
  DocumentId document_ = 0;
  const char* found_ = nullptr;
};

}  // namespace

MatchesPtr find_around_anchor(const Query& query, SubstringPlan plan) {
  return std::make_unique<AnchoredMatches>(query, std::move(plan));
}

}  // namespace verbete
