// MaxScore, a window of passages at a time.
//
// Walking a word's postings tallies it in each passage that has it, and the tally gives an upper
// bound of the passage's score. Words are walked from the rarest. They are essential until the rest
// alone cannot lift a passage to the threshold, and only essential words bring passages in. One
// whose bound reaches the threshold is a candidate. Only reading it gives its score, since postings
// do not show pairs, and it is read only if its bound still reaches by then.

#include "index/query/find/max_score.h"

#include <algorithm>
#include <array>
#include <utility>

namespace verbete {
namespace {

/// Bounds and scores are added up in different orders, so they may differ in their last digits.
constexpr float kRounding = 1.0001F;

// These four change only the speed.
constexpr std::uint32_t kWindowSize = 4096;
constexpr std::size_t kCandidatesPerThreshold = 32;
/// A list with so many postings for each passage that it might rule out is not worth walking.
constexpr std::size_t kPostingsPerPassage = 32;
constexpr std::size_t kPostingsPerCacheLine = 16;

/// `value` if every bit of `mask` is set, and 0 if none is.
float masked(float value, std::uint32_t mask) {
  return std::bit_cast<float>(std::bit_cast<std::uint32_t>(value) & mask);
}

/// Passages with the same names around them.
struct Window {
  IdRange passages;
  SurroundingsId surroundings;
  float best_work_score;
};

/// Those under the names that earn most come first, since they raise the threshold soonest.
std::vector<Window> windows_of(const Scope& scope, const Scorer& scorer) {
  std::vector<Window> windows;
  scope.for_each_document([&](DocumentId work) {
    scorer.for_each_stretch(work, [&](IdRange rest, SurroundingsId around) {
      while (!rest.empty()) {
        if (windows.empty() || windows.back().surroundings != around ||
            windows.back().passages.end != rest.begin ||
            windows.back().passages.size() == kWindowSize)
          windows.push_back({{rest.begin, rest.begin}, around, 0});
        Window& last = windows.back();
        last.passages.end = rest.begin = std::min(rest.end, last.passages.begin + kWindowSize);
        last.best_work_score = std::max(last.best_work_score, scorer.work_score(work));
      }
    });
  });
  std::ranges::sort(windows, {}, [&](const Window& each) {
    return std::tuple(-scorer.surroundings()[each.surroundings].score, each.surroundings,
                      each.passages.begin);
  });
  return windows;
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
      Sought it{i};
      for_each_word(words.telling, [&](std::size_t other) {
        it.positions |= words[other].key == words[i].key ? bit_of(other) : 0;
      });
      for (const TermId term : words[i].terms)
        it.lists.push_back({context.index.postings.of(term)});
      if (!words[i].phrase_tokens.empty()) it.lists.push_back({words[i].phrase_tokens});
      if (!it.lists.empty()) sought_.push_back(std::move(it));
    });
    std::ranges::sort(sought_, {}, [&](const Sought& it) { return words[it.word].occurrences; });
  }

  void run() {
    std::size_t enough = kCandidatesPerThreshold;
    for (const Window& window : windows_of(context_.scope, scorer_)) {
      if (around_ != &scorer_.surroundings()[window.surroundings]) enter(window.surroundings);
      find_candidates(window);
      if (candidates_.size() < enough) continue;
      read_likeliest();
      enough = 2 * candidates_.size() + kCandidatesPerThreshold;
    }
    read_likeliest();
    std::ranges::sort(candidates_, std::greater(), &Candidate::bound);
    read(candidates_);
  }

 private:
  struct List {
    std::span<const TokenId> all;
    std::span<const TokenId> rest;
  };
  struct Sought {
    std::size_t word;
    WordMask positions = 0;   ///< Where it stands, if it is typed twice.
    std::vector<List> lists;  ///< Those of the word as typed come first.
  };
  /// What some words earn at most, without their pairs.
  struct Bound {
    float score = 0;
    WordMask words = 0;
  };
  /// The words that a passage has. BM25 is concave, so they earn at most what one word of their
  /// whole weight would, at their mean count.
  struct Tally {
    float weight = 0;
    float occurrences = 0;  ///< Each counts for its weight.
    WordMask words = 0;
  };
  /// A passage of the window that may be a candidate, once its length and its work are known.
  struct Prospect {
    std::uint32_t at;
    float weight;
    float occurrences;
    float pairs;
  };
  struct Candidate {
    PassageId id;
    float without_pairs;
    float bound;
  };

  bool reaches(float bound) const { return bound * kRounding >= ranking_.threshold(); }

  void enter(SurroundingsId surroundings) {
    around_ = &scorer_.surroundings()[surroundings];
    pair_bounds_ = {};
    for (std::size_t n = sought_.size(); n-- > 0;) {
      const std::size_t i = sought_[n].word;
      for (List& list : sought_[n].lists) list.rest = list.all;
      from_[n] = {
          from_[n + 1].score +
              scorer_.gain_of(i, *around_).beyond_name(words_[i].weight * WordGain::kMostInText),
          from_[n + 1].words | sought_[n].positions};
    }
  }

  /// What pairs earn at most beside those telling words: runs may go on through any other word.
  float pair_bound(WordMask telling) {
    Bound& known = pair_bounds_[telling * 0x9E3779B1U >> 24];
    if (known.words == telling) return known.score;
    const WordMask others = (bit_of(words_.size()) - 1) & ~words_.telling;
    WordMask reached = telling;
    for (WordMask more = telling; more != 0; reached |= more)
      more = (reached << 1 | reached >> 1) & others & ~reached;
    known = {scorer_.pair_gain(reached & reached << 1, *around_), telling};
    return known.score;
  }

  template <bool kIsEssential>
  void walk(Sought& sought, IdRange window) {
    const IdRange tokens = passages_.tokens_of(window);
    const Word& word = words_[sought.word];
    // A word that cannot outdo the names around it earns a fixed share. Any other earns at most
    // all.
    const bool is_outdone =
        word.weight * WordGain::kMostInText <= scorer_.gain_of(sought.word, *around_).in_name;
    for (std::size_t n = 0; n < sought.lists.size(); ++n) {
      std::span<const TokenId>& rest = sought.lists[n].rest;
      if (!rest.empty() && rest[0] < tokens.begin)
        rest = Scope::clip(rest, {tokens.begin, UINT32_MAX});
      if (rest.empty() || rest[0] >= tokens.end) continue;
      const float weight = (n < word.typed_terms ? word.weight : word.form_weight) *
                           (is_outdone ? weights::kLesserEvidence : 1);
      const auto add = [&, weight, positions = sought.positions](std::span<const TokenId> run) {
        std::size_t size = touched_size_;
        auto token = run.begin();
        for (; token != run.end() && *token < tokens.end; ++token) {
          const std::uint32_t at = passages_.at(*token) - window.begin;
          Tally& tally = tallies_[at];
          // What a passage has already cannot be guessed, so nothing branches on it.
          const WordMask had = tally.words;
          const WordMask counted = kIsEssential || had != 0 ? UINT32_MAX : 0;
          if constexpr (kIsEssential) {
            touched_[size] = at;
            size += had == 0 ? 1 : 0;
          }
          tally.weight += masked(weight, (had & positions) == 0 ? counted : 0);
          tally.occurrences += masked(weight, counted);
          tally.words = had | (positions & counted);
        }
        touched_size_ = size;
        context_.budget.spend(kSeekSteps * (token - run.begin()));
        rest = {token, rest.end()};
        __builtin_prefetch(std::to_address(token) + kPostingsPerCacheLine);
        return token == run.end();
      };
      context_.scope.for_each_run(rest, 0, add);
    }
  }

  void find_candidates(const Window& window) {
    const std::uint64_t tokens = passages_.tokens_of(window.passages).size();
    const float base = around_->score + window.best_work_score;
    std::size_t n = 0;
    for (; n < sought_.size(); ++n) {
      const std::uint64_t postings =
          words_[sought_[n].word].occurrences * tokens / context_.index.tokens.size();
      if (reaches(base + from_[n].score + pair_bound(from_[n].words))) {
        walk<true>(sought_[n], window.passages);
      } else if (touched_size_ * kPostingsPerPassage > postings) {
        walk<false>(sought_[n], window.passages);
      } else {
        break;
      }
    }
    keep_candidates(window, from_[n]);
  }

  /// `left` stands for the words that were not walked.
  void keep_candidates(const Window& window, Bound left) {
    const WordGain gain = scorer_.gain_of(0, *around_);
    // Most passages fall short even in the best work and at the best length, which spares looking
    // those up.
    const float once = gain.in_text(1, 1);
    const float again = gain.in_text(2, 1) - once;
    const float needed =
        ranking_.threshold() / kRounding - around_->score - window.best_work_score - left.score;
    std::size_t kept = 0;
    for (const std::uint16_t at : std::span(touched_).first(std::exchange(touched_size_, 0))) {
      const Tally own = std::exchange(tallies_[at], {});
      const float pairs = pair_bound(own.words | left.words);
      prospects_[kept] = {at, own.weight, own.occurrences, pairs};
      kept += once * own.weight + again * (own.occurrences - own.weight) + pairs >= needed ? 1 : 0;
    }
    for (const auto [at, weight, occurrences, pairs] : std::span(prospects_).first(kept)) {
      const PassageId id = window.passages.begin + at;
      const float without_pairs =
          around_->score + scorer_.work_score(passages_.work_of(id)) +
          weight * gain.in_text(occurrences / weight, passages_.tokens_of(id).size());
      const float bound = without_pairs + left.score + pairs;
      if (reaches(bound) && !passages_.is_apparatus(id))
        context_.budget.append(candidates_, {id, without_pairs, bound});
    }
  }

  void read(std::span<const Candidate> some) {
    for (std::size_t n = 0; n < some.size(); ++n) {
      if (n + 2 < some.size()) reader_.prefetch(passages_.tokens_of(some[n + 2].id));
      const PassageId id = some[n].id;
      if (reaches(some[n].bound))
        ranking_.add_passage(id, scorer_.passage_score(id, reader_.read(passages_.tokens_of(id))));
    }
  }

  /// Raises the threshold, and drops the candidates that it leaves behind.
  void read_likeliest() {
    const auto likeliest = candidates_.end() - static_cast<std::ptrdiff_t>(
                                                   std::min(candidates_.size(), ranking_.wanted()));
    context_.budget.spend(kSeekSteps * candidates_.size());
    std::ranges::nth_element(candidates_, likeliest, {}, &Candidate::without_pairs);
    read({likeliest, candidates_.end()});
    candidates_.erase(likeliest, candidates_.end());
    ranking_.raise_threshold();
    std::erase_if(candidates_, [&](const Candidate& it) { return !reaches(it.bound); });
  }

  const SearchContext& context_;
  const PassageTable& passages_;
  const Words& words_;
  const Scorer& scorer_;
  const PassageReader& reader_;
  Ranking& ranking_;
  std::vector<Sought> sought_;  // The rarest come first.
  std::vector<Candidate> candidates_;

  // These hold for the names around the window at hand.
  const Surroundings* around_ = nullptr;
  std::array<Bound, kMostWords + 1> from_{};  // For the sought words from each one on.
  std::array<Bound, 256> pair_bounds_{};      // Those last worked out, by a hash of their words.

  std::array<Tally, kWindowSize> tallies_{};  // For each passage of the window.
  std::array<std::uint16_t, kWindowSize + 1> touched_;
  std::array<Prospect, kWindowSize + 1> prospects_;
  std::size_t touched_size_ = 0;
};

}  // namespace

void rank_passages(const SearchContext& context, const PassageTable& passages, const Words& words,
                   const Scorer& scorer, const PassageReader& reader, Ranking& ranking) {
  MaxScore(context, passages, words, scorer, reader, ranking).run();
}

}  // namespace verbete
