// A pattern that the index cannot place, such as `?!`, is found by reading the search text, in time
// linear in the scope. The stored text has neither case nor accents. Where those count, each match
// in it is checked against the original, or the text is folded anew as it is read.

#include <algorithm>
#include <utility>

#include "index/query/core/substring.h"
#include "index/query/core/text_scan.h"
#include "index/query/core/windowed_matches.h"
#include "index/text/words.h"

namespace verbete {
namespace {

/// Tells which matches in the stored search text still match when case or accents count.
class StrictCheck {
 public:
  StrictCheck(const SearchContext& context, std::string pattern)
      : context_(context),
        pattern_(std::move(pattern)),
        stays_as_it_is_(searchable(pattern_, context.folding) == pattern_) {}

  /// To be asked in order. One letter may fold to several, so that matches share a span: then as
  /// many pass as the span has.
  bool passes(Span span) {
    if (span != span_) {
      span_ = span;
      left_ = count_filling(context_.index.documents[span.document].text, span);
    }
    return left_ > 0 && left_-- > 0;
  }

  void restart() { span_ = {}; }

 private:
  /// The matches that begin in the span's first piece and end in its last.
  std::size_t count_filling(std::string_view source, Span span) {
    context_.budget.spend(kFoldSteps * (span.end - span.start));
    if (stays_as_it_is_ && source.substr(span.start, span.end - span.start) == pattern_) return 1;
    folded_.clear();
    std::size_t after_first = 0;
    std::size_t before_last = 0;
    for (std::size_t at = span.start; at < span.end;) {
      const Piece piece = next_piece(source, at, context_.folding, scratch_);
      before_last = folded_.size();
      for (const char byte : piece.folded) folded_ += byte;
      if (std::exchange(at, piece.end) == span.start) after_first = folded_.size();
    }
    std::size_t count = 0;
    for (std::size_t at = 0; at < after_first; ++at)
      count +=
          at + pattern_.size() > before_last && folded_.compare(at, pattern_.size(), pattern_) == 0;
    return count;
  }

  SearchContext context_;
  std::string pattern_;
  bool stays_as_it_is_;  // When it is folded again.
  std::string folded_;
  std::string scratch_;
  Span span_;
  std::size_t left_ = 0;
};

/// Folding the text again costs many scans, so the stored one is read wherever it finds no less.
/// Checking each of very many matches costs more still.
bool reads_stored_text(const SearchContext& context, std::string_view pattern,
                       const SearchObserver* observer) {
  return context.folding.is_default() ||
         (observer == nullptr && pattern.size() < Block::kLookahead / 4 &&
          loosens_safely(pattern, context.folding) &&
          (pattern.size() > 2 || split_words(pattern).empty()));
}

/// A code is a block, and an offset in its search text.
class ScannedMatches final : public WindowedMatches, MatchSink {
 public:
  ScannedMatches(const SearchContext& context, std::string pattern, const Algorithm& algorithm,
                 SearchObserver* observer, const GramTable* grams)
      : context_(context),
        reading_{context.index, context.scope,
                 reads_stored_text(context, pattern, observer) ? Folding{} : context.folding,
                 context.budget},
        pattern_(reading_.folding.number() == context.folding.number() ? pattern
                                                                       : searchable(pattern)),
        matcher_(algorithm.prepare(pattern_)),
        observer_(observer),
        scan_(reading_, pattern_.size()),
        blocks_{scan_.extent()} {
    if (reading_.folding.number() != context.folding.number() && !split_words(pattern).empty())
      strict_.emplace(context, std::move(pattern));
    std::optional<std::uint64_t> count;
    if (grams != nullptr && reading_.folding.is_default()) {
      blocks_ = grams->blocks_for(pattern_);
      count = grams->count(pattern_);
    }
    // Where nothing says how rare the pattern is, the first window is a small one.
    start(scan_.extent(), count.value_or(context.index.text_bytes()),
          count && context.scope.is_whole() && !context.may_reject_matches() && !strict_);
  }

 private:
  void search(IdRange window, Found& found) override {
    found_ = &found;
    if (strict_) strict_->restart();
    for (const IdRange blocks : overlapping(blocks_, window)) {
      scan_.for_each_stretch(blocks.clipped_to(window), [&](const Stretch& stretch) {
        origin_ = encode(stretch.block, static_cast<std::uint32_t>(stretch.origin));
        observer_ == nullptr ? matcher_->find(stretch.text, *this)
                             : matcher_->observe(stretch.text, *this, *observer_);
      });
    }
  }

  void found(std::size_t offset) override {
    if (strict_ || context_.may_reject_matches()) {
      const Span span = span_at(origin_ + offset);
      if ((strict_ && !strict_->passes(span)) || !context_.admits(span)) return;
    }
    found_->add(origin_ + offset);
  }

  IdRange window_of(IdRange tokens) const override {
    const std::vector<TokenId>& firsts = context_.index.block_first_tokens;
    const auto first = std::lower_bound(firsts.begin() + 1, firsts.end(), tokens.begin) - 1;
    const auto end = std::upper_bound(first, firsts.end() - 1, tokens.end);
    return {static_cast<BlockId>(first - firsts.begin()),
            static_cast<BlockId>(end - firsts.begin())};
  }

  Span span_at(Code code) { return scan_.locate(major_of(code), minor_of(code), pattern_.size()); }

  Match match_at(Code code) override { return Match::of(context_.index, span_at(code)); }

  SearchContext context_;
  SearchContext reading_;  // In the folding of the text that is read.
  std::string pattern_;
  std::unique_ptr<Matcher> matcher_;
  SearchObserver* observer_;
  TextScan scan_;
  std::vector<IdRange> blocks_;  // That may hold a match.
  std::optional<StrictCheck> strict_;
  Found* found_ = nullptr;
  Code origin_ = 0;  // Of the stretch being searched.
};

}  // namespace

MatchesPtr scan_for_substring(const SearchContext& context, std::string pattern,
                              const Algorithm& algorithm, SearchObserver* observer) {
  return std::make_unique<ScannedMatches>(context, std::move(pattern), algorithm, observer,
                                          nullptr);
}

MatchesPtr scan_likely_blocks(const SearchContext& context, std::string pattern) {
  return std::make_unique<ScannedMatches>(context, std::move(pattern), *find_algorithm("bm"),
                                          nullptr, context.index.tables->grams.if_ready());
}

}  // namespace verbete
