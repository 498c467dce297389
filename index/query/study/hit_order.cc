#include "index/query/study/hit_order.h"

#include <algorithm>
#include <bit>

#include "index/query/core/filters.h"
#include "index/query/core/page_collector.h"
#include "index/query/study/listed_matches.h"

namespace verbete {
namespace {

/// A match, with enough of what it is sorted by that most comparisons read nothing else.
struct SortedMatch : Match {
  std::uint64_t head : 56;
  std::uint64_t size : 8;  ///< How many words there are to compare.
};

class HitOrder {
 public:
  HitOrder(const SearchContext& context, std::string_view name, const Collation* collation)
      : context_(context),
        collation_(collation),
        side_(name == "left"    ? Side::kLeft
              : name == "right" ? Side::kRight
              : name == "match" ? Side::kInside
                                : Side::kNone),
        key_bits_(std::bit_width(context.index.vocabulary.spellings.size() + 1)),
        head_words_(56 / key_bits_) {
    if (side_ == Side::kNone) rank_documents(name);
  }

  SortedMatch item(const Match& match) const {
    constexpr std::uint32_t kContextWords = 16;
    context_.budget.spend(kSeekSteps);
    const DocumentId id = match.document(context_.index);
    if (side_ == Side::kNone) return {match, document_ranks_[id], 0};
    const IdRange document = context_.index.tokens_of(id);
    const std::uint32_t words =
        side_ == Side::kLeft    ? std::min(kContextWords, match.words.begin - document.begin)
        : side_ == Side::kRight ? std::min(kContextWords, document.end - match.words.end)
                                : std::min<std::uint32_t>(UINT8_MAX, match.words.size());
    SortedMatch item{match, 0, words};
    for (std::uint32_t n = 0; n < head_words_; ++n)
      item.head = std::uint64_t{item.head} << key_bits_ | key(item, n);
    return item;
  }

  bool operator()(const SortedMatch& a, const SortedMatch& b) const {
    context_.budget.spend(1);
    if (a.head != b.head) return a.head < b.head;
    for (std::uint32_t n = head_words_; n < a.size || n < b.size; ++n) {
      context_.budget.spend(1);
      if (key(a, n) != key(b, n)) return key(a, n) < key(b, n);
    }
    return std::tie(a.bytes.begin, a.words.begin, a.words.end) <
           std::tie(b.bytes.begin, b.words.begin, b.words.end);
  }

 private:
  enum class Side { kNone, kLeft, kRight, kInside };

  void rank_documents(std::string_view field) {
    const std::vector<FieldValue>* values = nullptr;
    try {
      values = &require_field(context_.index, field);
    } catch (const QueryError& error) {
      throw QueryError(std::string("`sort` is position, left, right, match or a field, and ") +
                       error.what());
    }
    document_ranks_ = value_numbers(*values, context_.index.documents.size());
    if (collation_ == nullptr) return;
    const std::vector<std::uint32_t> ranks = collate_values(*values, collation_->collator);
    for (std::uint32_t& rank : document_ranks_) rank = rank < ranks.size() ? ranks[rank] : rank;
  }

  /// One more than the term of the `n`-th word that is compared; 0 past the last.
  std::uint32_t key(const SortedMatch& item, std::uint32_t n) const {
    if (n >= item.size) return 0;
    const IdRange words = item.words;
    const TokenId token = side_ == Side::kLeft    ? words.begin - 1 - n
                          : side_ == Side::kRight ? words.end + n
                                                  : words.begin + n;
    return 1 + (collation_ == nullptr ? context_.index.term_at(token)
                                      : collation_->ranks[context_.index.tokens[token]]);
  }

  const SearchContext& context_;
  const Collation* collation_;
  Side side_;
  unsigned key_bits_;
  std::uint32_t head_words_;
  std::vector<std::uint32_t> document_ranks_;
};

}  // namespace

MatchesPtr sort_matches(const SearchContext& context, MatchesPtr matches, std::string_view order,
                        Page page, const Collation* collation) {
  if (order == "position") return matches;
  const HitOrder hit_order(context, order, collation);
  PageCollector<SortedMatch, HitOrder> collector(page, context.budget, hit_order);
  matches->for_each([&](const Match& match) { collector.add(hit_order.item(match)); });
  return std::make_unique<ListedMatches<SortedMatch>>(std::move(collector).take(), page.offset);
}

}  // namespace verbete
