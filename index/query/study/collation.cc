#include "index/query/study/collation.h"

#include <algorithm>

#include "corpus/base/utf8.h"
#include "index/query/core/page_collector.h"

namespace verbete {
namespace {

constexpr std::size_t kMostCollations = 4;

Collation collate(const Vocabulary& vocabulary, Collator collator) {
  std::vector<std::pair<std::string, SpellingId>> keys;
  keys.reserve(vocabulary.spellings.size());
  for (SpellingId id = 0; id < vocabulary.spellings.size(); ++id)
    keys.emplace_back(collator.sort_key(vocabulary.spellings[id]), id);
  std::sort(keys.begin(), keys.end());
  Collation collation{std::move(collator), std::vector<std::uint32_t>(keys.size())};
  for (std::uint32_t i = 0, rank = 0; i < keys.size(); ++i) {
    if (i > 0 && keys[i].first != keys[i - 1].first) rank = i;
    collation.ranks[keys[i].second] = rank;
  }
  for (TermId term = 0; term < vocabulary.keys.size(); ++term) {
    const IdRange spellings = vocabulary.spellings_of(term);
    const auto counts = vocabulary.counts.begin();
    collation.term_ranks.push_back(
        collation
            .ranks[std::max_element(counts + spellings.begin, counts + spellings.end) - counts]);
  }
  return collation;
}

}  // namespace

std::shared_ptr<const Collation> Collations::find(const SearchContext& context,
                                                  const std::string& tag) const {
  std::unique_lock lock(mutex_);
  const auto kept = std::ranges::find(kept_, tag, &std::pair<std::string, Table>::first);
  Table table = kept == kept_.end() ? nullptr : kept->second;
  if (!table) {
    const Collator collator(tag);
    if (!collator.is_known())
      throw QueryError("`collation` is a language tag such as sv or pt-BR, and '" + excerpt(tag) +
                       "' is not one");
    // One that is still being made cannot be dropped.
    if (kept_.size() == kMostCollations && !kept_.front().second->if_ready())
      throw DeadlineExceeded();
    if (kept_.size() == kMostCollations) kept_.pop_front();
    table = std::make_shared<BackgroundTable<Collation>>(
        [collator](const Index& index) { return collate(index.vocabulary, collator); });
    kept_.emplace_back(tag, table);
  }
  lock.unlock();
  return {table, &context.wait_for(*table)};
}

PrefixResult find_collated_prefix(const SearchContext& context, std::string_view text,
                                  const Collation& collation, Page page) {
  PrefixResult result = find_prefix(context, text, PrefixOrder::kAlpha, {0, Page::kAll});
  const auto before = [&](CountedTerm a, CountedTerm b) {
    return std::pair(collation.term_ranks[a.term], a.term) <
           std::pair(collation.term_ranks[b.term], b.term);
  };
  PageCollector<CountedTerm, decltype(before)> collector(page, context.budget, before);
  for (const CountedTerm word : result.page) collector.add(word);
  result.page = std::move(collector).take().page;
  return result;
}

std::vector<std::uint32_t> collate_values(const std::vector<FieldValue>& values,
                                          const Collator& collator) {
  std::vector<std::pair<std::string, std::uint32_t>> keys(values.size());
  for (std::uint32_t i = 0; i < values.size(); ++i)
    keys[i] = {values[i].number ? "" : collator.sort_key(values[i].value), i};
  std::sort(keys.begin(), keys.end());
  std::vector<std::uint32_t> ranks(values.size());
  for (std::uint32_t rank = 0; rank < keys.size(); ++rank) ranks[keys[rank].second] = rank;
  return ranks;
}

}  // namespace verbete
