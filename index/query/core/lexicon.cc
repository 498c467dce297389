#include "index/query/core/lexicon.h"

#include "index/match/aho_corasick.h"
#include "index/match/karp_rabin_set.h"
#include "index/query/core/prefix.h"
#include "index/query/core/substring.h"
#include "index/query/core/text_scan.h"

#include "index/text/words.h"

namespace verbete {
namespace {

using PatternId = PatternSet::PatternId;

// In nanoseconds, as SubstringPlan::cost is; from the lexicon rows of the benchmark.
constexpr std::uint64_t kHashedKeyByteCost = 4;
constexpr std::uint64_t kHashedTextByteCost = 4;
constexpr std::size_t kLongestMeanForAutomaton = 12;
constexpr std::size_t kKeyBytesPerLook = 65536;

template <class Found>
class SinkFor final : public PatternSet::Sink {
 public:
  explicit SinkFor(Found found) : found_(std::move(found)) {}
  void found(PatternId pattern, std::size_t offset) override { found_(pattern, offset); }

 private:
  Found found_;
};

class Lexicon {
 public:
  Lexicon(const SearchContext& context, std::span<const std::string> patterns,
          const LexiconOptions& options)
      : context_(context), patterns_(patterns), options_(options) {
    result_.patterns.resize(patterns.size());
  }

  LexiconResult find() && {
    Group in_words;
    Group in_text;
    folded_.reserve(patterns_.size());  // The groups hold views of these.
    for (std::size_t i = 0; i < patterns_.size(); ++i) {
      context_.budget.spend(kFoldSteps * patterns_[i].size());
      try {
        if (options_.find_each) {
          keep(i, options_.find_each(patterns_[i])->page(context_.index, options_.page));
          continue;
        }
        const std::string_view folded =
            folded_.emplace_back(require_pattern(patterns_[i], context_.folding));
        std::size_t at = 0;
        const bool in_word = context_.index.fragments && context_.folding.is_default() &&
                             next_word(folded, at).size() == folded.size();
        Group& group = in_word ? in_words : in_text;
        group.numbers.push_back(i);
        group.folded.push_back(folded);
      } catch (const QueryError& error) {
        throw QueryError("pattern " + std::to_string(i + 1) + ": " + error.what(), error.kind(),
                         error.code());
      }
    }
    const Index& index = context_.index;
    if (!look_up_each(in_words, index.vocabulary.keys.bytes().size() * kHashedKeyByteCost))
      scan_keys(in_words);
    if (!look_up_each(in_text, index.text_bytes() * kHashedTextByteCost)) scan_text(in_text);
    return std::move(result_);
  }

 private:
  struct Group {
    std::vector<std::size_t> numbers;
    std::vector<std::string_view> folded;
  };

  void count_hits(std::size_t hits) {
    context_.budget.hold(hits * sizeof(Span));
    if ((hits_ += hits) <= kMaxLexiconHits) return;
    throw QueryError(
        "the reply would hold more than 100,000 hits; lower `limit`, or ask for format=csv with "
        "limit=all",
        QueryError::Kind::kTooLarge);
  }

  void keep(std::size_t number, Paged<Span> matches) {
    count_hits(matches.page.size());
    result_.patterns[number] = std::move(matches);
  }

  /// Answers each pattern by its own plan, if together they cost less than `most_cost`.
  bool look_up_each(const Group& group, std::uint64_t most_cost) {
    constexpr std::uint64_t kLeastPlanCost = 500;
    if (group.numbers.empty()) return true;
    if (options_.method != LexiconOptions::Method::kFastest ||
        group.numbers.size() * kLeastPlanCost > most_cost)
      return false;
    std::vector<SubstringPlan> plans;
    std::uint64_t cost = 0;
    for (const std::size_t number : group.numbers) {
      plans.push_back(plan_substring(context_, patterns_[number]));
      context_.budget.spend(plans.back().cost);
      if ((cost += plans.back().cost) > most_cost) return false;
    }
    for (std::size_t i = 0; i < plans.size(); ++i) {
      keep(group.numbers[i],
           find_substring(context_, std::move(plans[i]))->page(context_.index, options_.page));
    }
    return true;
  }

  /// Short patterns pass Karp-Rabin's filter often, and long ones make the automaton outgrow the
  /// cache.
  std::unique_ptr<PatternSet> make_set(const Group& group) const {
    using enum LexiconOptions::Method;
    std::uint64_t pattern_bytes = 0;
    for (const std::string_view pattern : group.folded) pattern_bytes += pattern.size();
    const bool pays = pattern_bytes < kLongestMeanForAutomaton * group.folded.size();
    if (options_.method == kKarpRabin || (options_.method == kFastest && !pays))
      return std::make_unique<KarpRabinSet>(group.folded, options_.hash_bits);
    context_.budget.hold(AhoCorasick::kBytesPerPatternByte * pattern_bytes);
    return std::make_unique<AhoCorasick>(group.folded);
  }

  void scan_keys(const Group& group) {
    const Index& index = context_.index;
    const std::unique_ptr<PatternSet> set = make_set(group);
    const std::string_view keys = index.vocabulary.keys.bytes();
    std::vector<std::uint64_t> totals(group.numbers.size());
    for (std::size_t at = 0; at < keys.size(); at += kKeyBytesPerLook) {
      context_.budget.spend(kKeyBytesPerLook);
      SinkFor sink([&](PatternId pattern, std::size_t offset) {
        totals[pattern] += count_term(context_, index.fragments->term_at(at + offset));
      });
      result_.false_matches +=
          set->find(keys.substr(at), std::min(kKeyBytesPerLook, keys.size() - at), sink);
    }
    set->complete_counts(totals);
    for (std::size_t i = 0; i < totals.size(); ++i) {
      const std::size_t number = group.numbers[i];
      if (options_.page.limit > 0 && totals[i] > options_.page.offset) {
        keep(number, find_substring(context_, plan_substring(context_, patterns_[number]))
                         ->page(index, options_.page));
      } else {
        keep(number, {totals[i], {}});
      }
    }
  }

  void scan_text(const Group& group) {
    const std::unique_ptr<PatternSet> set = make_set(group);
    std::vector<std::uint64_t> totals(group.numbers.size());
    std::vector<std::uint64_t> seen(totals.size());
    std::vector<std::vector<Span>> pages(totals.size());
    const Page page = options_.page;
    const bool selective = context_.may_reject_matches();
    TextScan scan(context_, set->longest());
    scan.for_each_stretch(scan.extent(), [&](const Stretch& stretch) {
      SinkFor sink([&](PatternId longest, std::size_t offset) {
        ++totals[longest];
        // A pattern's prefixes have been seen at least as often, so their pages fill before its
        // own. But where matches may be out of bounds, each is looked at.
        for (PatternId id = longest;
             id != PatternSet::kNone && (selective || seen[id] < page.reach());
             id = set->shorter(id)) {
          context_.budget.spend(1);
          const auto locate = [&] {
            return scan.locate(stretch.block, stretch.origin + offset, group.folded[id].size());
          };
          if ((selective && !context_.admits(locate())) || !page.holds(seen[id]++)) continue;
          count_hits(1);
          pages[id].push_back(locate());
        }
      });
      result_.false_matches += set->find(stretch.text, stretch.own_size, sink);
    });
    set->complete_counts(totals);
    for (PatternId id = 0; id < totals.size(); ++id) {
      const std::vector<Span>& spans = pages[set->representative(id)];
      if (set->representative(id) != id) count_hits(spans.size());
      result_.patterns[group.numbers[id]] = {selective ? seen[set->representative(id)] : totals[id],
                                             spans};
    }
  }

  const SearchContext& context_;
  std::span<const std::string> patterns_;
  const LexiconOptions& options_;
  std::vector<std::string> folded_;
  LexiconResult result_;
  std::size_t hits_ = 0;
};

}  // namespace

LexiconResult find_lexicon(const SearchContext& context, std::span<const std::string> patterns,
                           const LexiconOptions& options) {
  return Lexicon(context, patterns, options).find();
}

}  // namespace verbete
