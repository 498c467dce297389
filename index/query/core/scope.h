#pragma once

#include <algorithm>
#include <span>
#include <string>
#include <vector>

#include "index/store/index.h"
#include "index/store/ranges.h"

namespace verbete {

/// The part of the corpus in which matches may begin.
class Scope {
 public:
  /// All of it.
  explicit Scope(const Index& index);
  /// `documents` are ascending and do not overlap.
  Scope(const Index& index, std::vector<IdRange> documents);

  /// Only what lies in those documents, which are ascending.
  Scope narrowed(const Index& index, Ranges documents) const;

  bool is_whole() const { return is_whole_; }
  std::uint64_t token_count() const { return token_count_; }
  /// From its first token to its last.
  IdRange extent() const { return hull(tokens_); }
  /// About how many of the corpus's `count` occurrences of something are in it.
  std::uint64_t share_of(std::uint64_t count) const {
    return is_whole_ ? count : count * token_count_ / std::max<TokenId>(corpus_tokens_, 1) + 1;
  }
  bool contains(TokenId token) const { return !overlapping(tokens_, {token, token + 1}).empty(); }
  Ranges documents() const { return documents_; }
  Ranges blocks() const { return blocks_; }
  Ranges tokens() const { return tokens_; }

  /// Calls `visit` with each run of `postings` whose tokens, less `shift`, are in scope, for as
  /// long as it returns true.
  template <class Visit>
  void for_each_run(std::span<const TokenId> postings, TokenId shift, Visit visit) const {
    if (is_whole_ && shift == 0) return static_cast<void>(visit(postings));
    auto range = tokens_.begin();
    for (auto at = gallop(postings.begin(), postings.end(), shift); at != postings.end(); ++range) {
      if (range != tokens_.end() && range->end <= *at - shift) {
        range = std::partition_point(range, tokens_.end(),
                                     [&](IdRange r) { return r.end <= *at - shift; });
      }
      if (range == tokens_.end()) return;
      const auto begin = gallop(at, postings.end(), range->begin + shift);
      at = gallop(begin, postings.end(), range->end + shift);
      if (begin != at && !visit(std::span(begin, at))) return;
    }
  }

  /// How many of the ascending `postings` are in scope.
  std::uint64_t count(std::span<const TokenId> postings) const;

  /// Those of the ascending `postings` that are in `window`.
  static std::span<const TokenId> clip(std::span<const TokenId> postings, IdRange window) {
    const auto begin = gallop(postings.begin(), postings.end(), window.begin);
    if (begin == postings.end() || postings.back() < window.end) return {begin, postings.end()};
    return {begin, gallop(begin, postings.end(), window.end)};
  }

 private:
  using Iterator = std::span<const TokenId>::iterator;
  /// As std::lower_bound, but cheaper the nearer the answer is.
  static Iterator gallop(Iterator begin, Iterator end, TokenId token);

  std::vector<IdRange> documents_;
  std::vector<IdRange> blocks_;
  std::vector<IdRange> tokens_;
  std::uint64_t token_count_ = 0;
  TokenId corpus_tokens_;
  bool is_whole_ = false;
};

/// The documents that are among `ids`, if any are given, and pass every field's `filters`: each is
/// `field:value` or `field:low..high`. Throws QueryError.
Scope select_documents(const Index& index, std::span<const std::string> ids,
                       std::span<const std::string> filters);

/// These throw QueryError, naming what there is instead.
DocumentId require_document(const Index& index, std::string_view id);
const std::vector<FieldValue>& require_field(const Index& index, std::string_view name);

}  // namespace verbete
