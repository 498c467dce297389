// A pattern that the index cannot place is found by reading the search text.

#include "index/query/core/substring.h"
#include "index/query/core/text_scan.h"
#include "index/query/core/windowed_matches.h"

namespace verbete {
namespace {

/// A place is a block, and an offset in its search text.
class ScannedMatches final : public WindowedMatches, MatchSink {
 public:
  ScannedMatches(const Query& query, std::string pattern, const Algorithm& algorithm,
                 SearchObserver* observer)
      : query_(query),
        pattern_(std::move(pattern)),
        matcher_(algorithm.prepare(pattern_)),
        observer_(observer),
        scan_(query, pattern_.size()) {
    // Nothing says how rare the pattern is, so the first window is a small one.
    start(scan_.extent(), query.index.text_bytes());
  }

 private:
  void search(IdRange window, Found& found) override {
    found_ = &found;
    scan_.for_each_stretch(window, [&](const Stretch& stretch) {
      origin_ = place(stretch.block, static_cast<std::uint32_t>(stretch.origin));
      observer_ == nullptr ? matcher_->find(stretch.text, *this)
                           : matcher_->observe(stretch.text, *this, *observer_);
    });
  }

  void found(std::size_t offset) override {
    if (!query_.is_selective() || query_.admits(span_at(origin_ + offset)))
      found_->add(origin_ + offset);
  }

  Span span_at(Place place) {
    return scan_.locate(major_of(place), minor_of(place), pattern_.size());
  }
  Match match_at(Place place) override { return Match::of(query_.index, span_at(place)); }

  Query query_;
  std::string pattern_;
  std::unique_ptr<Matcher> matcher_;
  SearchObserver* observer_;
  TextScan scan_;
  Found* found_ = nullptr;
  Place origin_ = 0;  // Of the stretch being searched.
};

}  // namespace

MatchesPtr scan_for_substring(const Query& query, std::string pattern, const Algorithm& algorithm,
                              SearchObserver* observer) {
  return std::make_unique<ScannedMatches>(query, std::move(pattern), algorithm, observer);
}

}  // namespace verbete
