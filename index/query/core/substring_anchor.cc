// A pattern that crosses words is a phrase, if one ignores what stands between them: `or, e a` is a
// word that ends in `or`, the word `e`, and a word that begins with `a`. An occurrence of the
// phrase holds the pattern at most once. The table of gaps mostly tells whether it does, and
// otherwise its text is folded and compared. The cost is the postings of the phrase's rarest word.

#include "index/query/core/phrase.h"
#include "index/query/core/substring.h"
#include "index/query/core/windowed_matches.h"

namespace verbete {
namespace {

/// Tells from the table of gaps whether a pattern's gaps are around the words of its phrase.
class GapCheck {
 public:
  enum Verdict : std::uint8_t { kUnasked, kNo, kUnknown, kYes };

  GapCheck(const GapTable& table, const SubstringPlan& plan)
      : table_(table),
        plan_(plan),
        asked_{plan.starts_between_words() ? 0U : 1U,
               static_cast<std::uint32_t>(plan.phrase.size() + plan.ends_between_words())},
        verdicts_(asked_.end * GapTable::kMostKinds) {}

  void prefetch(std::span<const TokenId> firsts) const {
    for (const TokenId first : firsts) table_.prefetch(first);
  }

  Verdict at(TokenId first) {
    Verdict worst = kYes;
    for (std::uint32_t n = asked_.begin; n < asked_.end; ++n) {
      const GapTable::Kind kind = table_.before(first + n);
      Verdict& verdict = verdicts_[n * GapTable::kMostKinds + kind];
      if (verdict == kUnasked) verdict = judge(n, kind);
      worst = std::min(worst, verdict);
    }
    return worst;
  }

 private:
  Verdict judge(std::size_t n, GapTable::Kind kind) const {
    if (kind == GapTable::kUnlisted) return kUnknown;
    const std::string_view text = table_.text_of(kind);
    const std::string_view wanted = plan_.gap(n);
    const bool fits = n == 0                     ? text.ends_with(wanted)
                      : n == plan_.phrase.size() ? text.starts_with(wanted)
                                                 : text == wanted;
    return fits ? kYes : kNo;
  }

  const GapTable& table_;
  const SubstringPlan& plan_;
  IdRange asked_;                  // The plan's gaps that are not empty.
  std::vector<Verdict> verdicts_;  // For each gap, of each kind.
};

/// A code is the first token of the phrase.
class AnchoredMatches final : public WindowedMatches {
 public:
  AnchoredMatches(const SearchContext& context, SubstringPlan plan)
      : context_(context), plan_(std::move(plan)) {
    if (const GapTable* table = context.index.tables->gaps.if_ready()) gaps_.emplace(*table, plan_);
    if (context.scope.is_partial()) documents_ = context.scope.whole_documents(context.index);
    // A match may begin in scope, and its first word just after.
    IdRange extent = searched().scope.extent();
    const IdRange positions = hull(context.scope.positions());
    extent = extent.clipped_to({std::max(context.index.word_starts.rank(positions.begin), 1U) - 1,
                                context.index.word_starts.rank(positions.end) + 1});
    start(extent, context.scope.share_of(plan_.expected_matches));
  }

 private:
  SearchContext searched() const { return documents_ ? context_.in(*documents_) : context_; }

  void search(IdRange window, Found& found) override {
    for_each_phrase_batch(searched(), plan_.phrase, window, [&](std::span<TokenId> firsts) {
      if (plan_.takes_any_first_word) firsts = keep_first_word(firsts);
      if (gaps_) gaps_->prefetch(firsts);
      for (const TokenId first : firsts) {
        const GapCheck::Verdict verdict = gaps_ ? gaps_->at(first) : GapCheck::kUnknown;
        if (verdict == GapCheck::kNo) continue;
        if ((verdict == GapCheck::kYes && context_.trusts_search_text()) ||
            (holds_pattern(first) && (!context_.may_reject_matches() || context_.admits(span()))))
          found.add(encode(first, 0));
      }
    });
  }

  /// Those that end as the pattern's first word. The last byte alone sifts them with no branch.
  std::span<TokenId> keep_first_word(std::span<TokenId> firsts) const {
    const Index& index = context_.index;
    const std::string_view ending = plan_.word(0);
    const auto key_at = [&](TokenId token) { return index.vocabulary.keys[index.term_at(token)]; };
    for (const TokenId first : firsts) index.tokens.prefetch(first);
    std::size_t kept = 0;
    for (const TokenId first : firsts) {
      firsts[kept] = first;
      kept += key_at(first).ends_with(ending.back());
    }
    firsts = firsts.first(kept);
    if (ending.size() == 1) return firsts;
    const auto differs = [&](TokenId first) { return !key_at(first).ends_with(ending); };
    return {firsts.begin(), std::remove_if(firsts.begin(), firsts.end(), differs)};
  }

  Match match_at(Code code) override {
    holds_pattern(major_of(code));
    return Match::of(context_.index, span());
  }

  /// Whether the pattern is at the phrase that begins with `first`.
  bool holds_pattern(TokenId first) {
    const Index& index = context_.index;
    document_ = index.document_of(first);
    const std::string_view text = index.documents[document_].text;
    const IdRange tokens = index.tokens_of(document_);
    const auto after = static_cast<TokenId>(first + plan_.phrase.size());

    ByteRange range{0, text.size()};
    if (!plan_.starts_between_words()) {
      range.begin = index.start_of(document_, first);
    } else if (first > tokens.begin) {
      range.begin = index.end_of(document_, first - 1);
    }
    if (!plan_.ends_between_words()) {
      range.end = index.end_of(document_, after - 1);
    } else if (after < tokens.end) {
      range.end = index.start_of(document_, after);
    }
    context_.budget.spend(kLookupSteps + kFoldSteps * (range.end - range.begin));
    folded_.assign(text, range, context_.folding);
    // memmem is linear, which matters where a long run of punctuation lies between two words.
    found_ = static_cast<const char*>(memmem(folded_.text().data(), folded_.text().size(),
                                             plan_.pattern.data(), plan_.pattern.size()));
    return found_ != nullptr;
  }

  /// Where it was, after holds_pattern() said yes.
  Span span() const {
    const std::size_t at = found_ - folded_.text().data();
    const ByteRange range =
        folded_.locate(context_.index.documents[document_].text, {at, at + plan_.pattern.size()});
    return {document_, static_cast<ByteOffset>(range.begin), static_cast<ByteOffset>(range.end)};
  }

  SearchContext context_;
  std::optional<Scope> documents_;  // Those of a partial scope, whole.
  SubstringPlan plan_;
  std::optional<GapCheck> gaps_;
  SearchText folded_;
  DocumentId document_ = 0;
  const char* found_ = nullptr;
};

}  // namespace

MatchesPtr find_around_anchor(const SearchContext& context, SubstringPlan plan) {
  return std::make_unique<AnchoredMatches>(context, std::move(plan));
}

}  // namespace verbete
