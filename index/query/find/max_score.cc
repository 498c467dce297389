// MaxScore, a window of passages at a time.
//
// Walking the words' postings tallies them in each passage, and a tally gives an upper bound of the
// passage's score. The passages of the rarest word are tried first, since they raise the threshold
// soonest, and so on until the words that are left cannot lift a passage to it. Postings do not
// show pairs, so only reading a passage gives its score. It is read only if its bound reaches the
// threshold.

#include "index/query/find/max_score.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace verbete {
namespace {

/// Bounds and scores are added up in different orders, so they may differ in their last digits.
constexpr float kRounding = 1.0001F;

// These four change only the speed.
constexpr std::uint32_t kWindowSize = 65536;
constexpr std::size_t kBatchSize = 256;
constexpr std::size_t kCandidatesPerThreshold = 64;
/// A word with so many postings for each passage that it might rule out is not worth walking.
constexpr std::size_t kPostingsPerPassage = 32;

/// What a passage has of the query. The low bits say which words, of which the commonest may share
/// the last bit. The high bits add up the weights of all their occurrences.
using Tally = std::uint32_t;
constexpr std::size_t kWordBits = 12;
constexpr Tally kMostUnits = UINT32_MAX >> kWordBits;
/// All the words together weigh so many units, which leaves room to round each up at every token.
constexpr std::uint32_t kUnits = kMostUnits / PassageTable::kMostWords - kMostWords - 1;

/// Passages with the same names around them.
struct Window {
  IdRange passages;
  SurroundingsId surroundings;
  float best_work_score;
};

/// Those under the names that earn most come first, since they raise the threshold soonest. A
/// window under no name spans the named ones in between, and passes over their passages.
std::vector<Window> windows_of(const Scope& scope, const Scorer& scorer) {
  std::vector<Window> named;
  std::vector<Window> plain;
  scope.for_each_document([&](DocumentId work) {
    scorer.for_each_stretch(work, [&](IdRange rest, SurroundingsId around) {
      for (std::vector<Window>& windows = around == 0 ? plain : named; !rest.empty();) {
        if (windows.empty() || windows.back().surroundings != around ||
            (windows.back().passages.end != rest.begin && around != 0) ||
            rest.begin - windows.back().passages.begin >= kWindowSize)
          windows.push_back({{rest.begin, rest.begin}, around, 0});
        Window& last = windows.back();
        last.passages.end = rest.begin = std::min(rest.end, last.passages.begin + kWindowSize);
        last.best_work_score = std::max(last.best_work_score, scorer.work_score(work));
      }
    });
  });
  std::ranges::sort(named, {}, [&](const Window& each) {
    return std::pair(-scorer.surroundings()[each.surroundings].score, each.passages.begin);
  });
  named.insert(named.end(), plain.begin(), plain.end());
  return named;
}

class MaxScore {
 public:
  MaxScore(const SearchContext& context, const PassageTable& passages, const Words& words,
           const Scorer& scorer, const PassageReader& reader, Ranking& ranking)
      : context_(context),
        passages_(passages),
        words_(words),
        scorer_(scorer),
        reader_(reader),
        ranking_(ranking) {
    for_each_word(words.telling & ~words.repeated, [&](std::size_t i) {
      if (words[i].occurrences > 0) sought_.push_back(i);
    });
    std::ranges::sort(sought_, {}, [&](std::size_t i) { return words[i].occurrences; });
    for (std::size_t n = sought_.size(); n-- > 0;)
      words_from_[n] = words_from_[n + 1] | (word(n).same & words.telling);
  }

  void run() {
    for (const Window& window : windows_of(context_.scope, scorer_)) {
      enter(window);
      if (!is_essential(0)) continue;
      tally_words();
      for (std::size_t n = 0; n < walked_ && is_essential(n); ++n) {
        for_each_run(n, [&](std::span<const TokenId> run, float) { sift(run); });
        keep_candidates();
      }
    }
    read_likeliest();
    std::ranges::sort(candidates_, std::greater(), &Candidate::bound);
    read(candidates_);
  }

 private:
  /// What holds for each passage whose tally has the same words.
  struct Bound {
    float weight = 0;
    float besides = 0;  ///< The most that their pairs earn, with the words that were not walked.
  };
  struct Prospect {
    PassageId id;
    Tally tally;
  };
  struct Candidate {
    PassageId id;
    float without_pairs;
    float bound;
  };

  const Word& word(std::size_t n) const { return words_[sought_[n]]; }
  static Tally bit_for(std::size_t n) { return 1U << std::min(n, kWordBits - 1); }
  bool reaches(float bound) const { return bound * kRounding >= ranking_.threshold(); }

  void enter(const Window& window) {
    window_ = window;
    around_ = &scorer_.surroundings()[window.surroundings];
    unit_ = 0;
    for (std::size_t n = sought_.size(); n-- > 0;) {
      const WordGain gain = scorer_.gain_of(sought_[n], *around_);
      const float most = word(n).weight * WordGain::kMostInText;
      // A word that cannot outdo the names around it earns a fixed share of its score in the text.
      shares_[n] = most <= gain.in_name ? weights::kLesserEvidence : 1;
      unit_ += word(n).weight * shares_[n] / kUnits;
      most_from_[n] = most_from_[n + 1] + gain.beyond_name(most);
    }
  }

  /// What pairs earn at most beside those telling words: runs may go on through any other word.
  float pair_bound(WordMask telling) const {
    const WordMask others = words_.every() & ~words_.telling;
    WordMask reached = telling;
    for (WordMask more = telling; more != 0; reached |= more)
      more = (reached << 1 | reached >> 1) & others & ~reached;
    return scorer_.pair_gain(reached & reached << 1, *around_);
  }

  /// Whether a passage with none of the rarer words can still reach the threshold.
  bool is_essential(std::size_t n) const {
    return n < sought_.size() && reaches(around_->score + window_.best_work_score + most_from_[n] +
                                         pair_bound(words_from_[n]));
  }

  /// Calls `visit` with each run of the word's postings in the window, and what each of them
  /// weighs.
  template <class Visit>
  void for_each_run(std::size_t n, Visit visit) const {
    const Word& it = word(n);
    context_.budget.spend(kSeekSteps * it.terms.size());
    for (std::size_t i = 0; i <= it.terms.size(); ++i) {
      const std::span<const TokenId> list =
          i < it.terms.size() ? context_.index.postings.of(it.terms[i]) : it.phrase_tokens;
      context_.scope.for_each_run(
          Scope::clip(list, passages_.tokens_of(window_.passages)), 0, [&](auto run) {
            context_.budget.spend(kSeekSteps * run.size());
            visit(run, shares_[n] * (i < it.typed_terms ? it.weight : it.form_weight));
            return true;
          });
    }
  }

  void tally_words() {
    tallies_.assign(window_.passages.size(), 0);
    std::uint64_t essential = 0;
    for (walked_ = 0; walked_ < sought_.size(); ++walked_) {
      essential += is_essential(walked_) ? word(walked_).occurrences : 0;
      if (word(walked_).occurrences > essential * kPostingsPerPassage) break;
    }
    // The commonest go first, since they read the tables in order, and so fetch them quickest.
    for (std::size_t n = walked_; n-- > 0;) {
      for_each_run(n, [&](std::span<const TokenId> run, float weight) {
        const Tally units = static_cast<Tally>(std::ceil(weight / unit_)) << kWordBits;
        const Tally bit = bit_for(n);
        for (const PassageId first = window_.passages.begin; const TokenId token : run) {
          Tally& tally = tallies_[passages_.at(token) - first];
          tally = (tally + units) | bit;
        }
      });
    }
    bounds_.assign(2 * std::size_t{bit_for(walked_ - 1)}, {});
    least_tallies_.assign(bounds_.size(), 1);
  }

  /// Keeps as prospects the passages of `tokens` that were not tried yet, and may be good enough.
  /// What a passage has cannot be guessed, so nothing branches on it.
  void sift(std::span<const TokenId> tokens) {
    for (auto token = tokens.begin(); token != tokens.end();) {
      std::size_t kept = prospects_size_;
      for (const PassageId first = window_.passages.begin;
           token != tokens.end() && kept < kBatchSize; ++token) {
        const PassageId id = passages_.at(*token);
        const Tally tally = std::exchange(tallies_[id - first], 0);
        prospects_[kept] = {id, tally};
        kept += tally >= least_tallies_[tally % (1 << kWordBits)] ? 1 : 0;
      }
      if ((prospects_size_ = kept) == kBatchSize) keep_candidates();
    }
  }

  Bound bound_of(Tally tally) const {
    float weight = 0;
    WordMask held = words_from_[walked_];
    for (std::size_t n = 0; n < walked_; ++n) {
      if ((tally & bit_for(n)) == 0) continue;
      weight += word(n).weight * shares_[n];
      held |= word(n).same & words_.telling;
    }
    return {weight, most_from_[walked_] + pair_bound(held)};
  }

  /// BM25 is concave, so words earn at most what one word of their whole weight would, at their
  /// mean count. Each prospect also teaches sift() the least tally with its words that would do in
  /// the best work and at the best length.
  void keep_candidates() {
    const auto prospects = std::span(prospects_).first(std::exchange(prospects_size_, 0));
    const WordGain gain = scorer_.gain_of(0, *around_);
    const float once = gain.in_text(1, 1);
    const float again = gain.in_text(2, 1) - once;
    const float needed =
        ranking_.threshold() / kRounding - around_->score - window_.best_work_score;
    for (std::size_t n = 0, fetched = 0; n < prospects.size(); ++n) {
      while (fetched < std::min(n + 16, prospects.size()))
        passages_.prefetch(prospects[fetched++].id);
      const auto [id, tally] = prospects[n];
      Bound& bound = bounds_[tally % (1 << kWordBits)];
      if (bound.weight == 0) bound = bound_of(tally);
      const float left = needed - bound.besides;
      const float least =
          std::max(left / once, bound.weight + (left - once * bound.weight) / again);
      least_tallies_[tally % (1 << kWordBits)] =
          static_cast<Tally>(std::clamp<float>(least / unit_, 0, kMostUnits)) << kWordBits;

      const float occurrences = unit_ * static_cast<float>(tally >> kWordBits);
      const float weight = std::min(bound.weight, occurrences);
      const float without_pairs =
          around_->score + scorer_.work_score(passages_.work_of(id)) +
          weight * gain.in_text(occurrences / weight, passages_.tokens_of(id).size());
      if (reaches(without_pairs + bound.besides) && !passages_.is_apparatus(id) &&
          scorer_.surroundings_of(id) == window_.surroundings)
        context_.budget.append(candidates_, {id, without_pairs, without_pairs + bound.besides});
    }
    if (candidates_.size() >= enough_candidates_) read_likeliest();
  }

  void read(std::span<const Candidate> some) {
    for (std::size_t n = 0, fetched = 0; n < some.size(); ++n) {
      for (; fetched < std::min(n + 4, some.size()) && reaches(some[fetched].bound); ++fetched)
        reader_.prefetch(passages_.tokens_of(some[fetched].id));
      const PassageId id = some[n].id;
      if (reaches(some[n].bound))
        ranking_.add_passage(id, scorer_.passage_score(id, reader_.read(passages_.tokens_of(id))));
    }
  }

  /// Raises the threshold, and drops the candidates that it leaves behind.
  void read_likeliest() {
    const auto likeliest = candidates_.end() - static_cast<std::ptrdiff_t>(std::min(
                                                   candidates_.size(), ranking_.wanted() + 1));
    context_.budget.spend(kSeekSteps * candidates_.size());
    std::ranges::nth_element(candidates_, likeliest, {}, &Candidate::without_pairs);
    read({likeliest, candidates_.end()});
    candidates_.erase(likeliest, candidates_.end());
    ranking_.raise_threshold();
    std::erase_if(candidates_, [&](const Candidate& it) { return !reaches(it.bound); });
    enough_candidates_ = 2 * candidates_.size() + kCandidatesPerThreshold;
  }

  const SearchContext& context_;
  const PassageTable& passages_;
  const Words& words_;
  const Scorer& scorer_;
  const PassageReader& reader_;
  Ranking& ranking_;
  std::vector<std::size_t> sought_;                    // The telling words, from the rarest.
  std::array<WordMask, kMostWords + 1> words_from_{};  // The sought words from each one on.
  std::vector<Candidate> candidates_;
  std::size_t enough_candidates_ = kCandidatesPerThreshold;

  // These hold for the window at hand.
  Window window_{};
  const Surroundings* around_ = nullptr;
  std::array<float, kMostWords> shares_{};
  std::array<float, kMostWords + 1> most_from_{};  // What the words from each one on earn at most.
  float unit_ = 0;
  std::size_t walked_ = 0;
  std::vector<Tally> tallies_;
  std::vector<Bound> bounds_;  // These two are by a tally's words.
  std::vector<Tally> least_tallies_;
  std::array<Prospect, kBatchSize> prospects_;
  std::size_t prospects_size_ = 0;
};

}  // namespace

void rank_passages(const SearchContext& context, const PassageTable& passages, const Words& words,
                   const Scorer& scorer, const PassageReader& reader, Ranking& ranking) {
  MaxScore(context, passages, words, scorer, reader, ranking).run();
}

}  // namespace verbete
