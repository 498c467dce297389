// The postings already group the runs by their first word, so only one word's are sorted at a time.

#include "index/query/study/ngrams.h"

#include <algorithm>

#include "index/query/core/page_collector.h"
#include "index/query/study/forms.h"

namespace verbete {

BitArray find_run_starts(const SearchContext& context, Matches* matches, std::uint32_t size) {
  const Index& index = context.index;
  context.budget.hold(index.tokens.size() / 8);
  BitArray starts(index.tokens.size());
  const auto add_starts = [&](IdRange sentence, IdRange wanted) {
    if (sentence.size() < size) return;
    wanted = wanted.clipped_to({sentence.begin, sentence.end - size + 1});
    context.budget.spend(wanted.size());
    for (IdRange range : overlapping(context.scope.tokens(), wanted)) {
      range.end -= std::min(range.size(), size - 1);  // The whole run lies in scope.
      for (range = range.clipped_to(wanted); !range.empty(); ++range.begin) starts.add(range.begin);
    }
  };
  if (matches != nullptr) {
    const SearchContext in_sentence = context.confined(Within::kSentence);
    matches->for_each([&](const Match& match) {
      const auto [first, after] = match.words;
      if (first < after && after - first <= size)
        add_starts(in_sentence.bounds_of(first), {after - std::min(after, size), first + 1});
    });
    return starts;
  }
  context.scope.for_each_document([&](DocumentId id) {
    const std::vector<TokenId>& firsts = context.sentences(id).first_tokens;
    for (std::size_t i = 0; i + 1 < firsts.size(); ++i)
      add_starts({firsts[i], firsts[i + 1]}, {firsts[i], firsts[i + 1]});
  });
  return starts;
}

namespace {

struct Run {
  std::uint64_t head;  ///< Its second and third forms.
  TokenId first;
};

}  // namespace

Paged<Ngram> find_ngrams(const SearchContext& context, Matches* matches,
                         const NgramOptions& options) {
  const Index& index = context.index;
  const BitArray starts = find_run_starts(context, matches, options.size);
  const Forms forms(context);
  const auto compare_words = [&](TokenId a, TokenId b) {
    for (std::uint32_t n = 0; n < options.size; ++n) {
      if (forms.at(a + n) != forms.at(b + n)) return forms.at(a + n) <=> forms.at(b + n);
    }
    return std::strong_ordering::equal;
  };
  const bool head_says_all = options.size <= 3 && context.folding.is_default();
  const auto compare = [&](const Run& a, const Run& b) {
    return a.head != b.head || head_says_all ? a.head <=> b.head : compare_words(a.first, b.first);
  };
  const auto before = [&](const Ngram& a, const Ngram& b) {
    return a.count != b.count ? a.count > b.count
                              : std::is_lt(compare_words(a.words.begin, b.words.begin));
  };

  PageCollector<Ngram, decltype(before)> collector(options.page, context.budget, before);
  std::vector<Run> runs;
  for (TermId term = 0; term < index.vocabulary.keys.size(); ++term) {
    if (index.postings.count(term) < options.min_count) continue;
    context.budget.spend(index.postings.count(term));
    runs.clear();
    for (const TokenId first : index.postings.of(term)) {
      if (starts.has(first))
        context.budget.append(runs, {std::uint64_t{forms.at(first + 1)} << 32 |
                                         (options.size > 2 ? forms.at(first + 2) : 0),
                                     first});
    }
    context.budget.spend(kSortSteps * runs.size());
    std::sort(runs.begin(), runs.end(), [&](const Run& a, const Run& b) {
      const std::strong_ordering order = compare(a, b);
      return std::is_neq(order) ? std::is_lt(order) : a.first < b.first;
    });
    for (auto run = runs.begin(), end = run; run != runs.end(); run = end) {
      end = std::find_if(run + 1, runs.end(),
                         [&](const Run& other) { return std::is_neq(compare(*run, other)); });
      Ngram ngram{
          {run->first, run->first + options.size}, static_cast<std::uint32_t>(end - run), 0};
      if (ngram.count < options.min_count) continue;
      for (TokenId document_end = 0; run != end; ++run) {
        if (run->first < document_end) continue;
        document_end = index.tokens_of(index.document_of(run->first)).end;
        ++ngram.documents;
      }
      collector.add(ngram);
    }
  }
  return std::move(collector).take();
}

}  // namespace verbete
