#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "index/store/index.h"
#include "index/store/ranges.h"

namespace verbete {

/// The part of the corpus in which matches may begin.
class Scope {
 public:
  /// What each of its ranges takes, as positions, tokens and blocks.
  static constexpr std::size_t kBytesPerRange = 3 * sizeof(IdRange);

  /// The whole corpus.
  explicit Scope(const Index& index);
  /// `documents` are ascending and do not overlap.
  Scope(const Index& index, std::vector<IdRange> documents);

  /// The part of this that lies in `documents`.
  Scope narrowed(const Index& index, Ranges documents) const;

  /// The part of this that lies in `positions`, none of whose edges may be inside a word.
  Scope narrowed_to_positions(const Index& index, Ranges positions) const;
  /// The part of this that lies in `tokens`. It has no positions, so it cannot be scanned.
  Scope narrowed_to_tokens(std::vector<IdRange> tokens) const;
  /// The whole of each document that this has a part of.
  Scope whole_documents(const Index& index) const { return {index, documents_}; }

  /// Whether it is the whole corpus.
  bool is_whole() const { return is_whole_; }
  /// Whether it may have only parts of its documents.
  bool is_partial() const { return is_partial_; }
  std::uint64_t token_count() const { return token_count_; }
  /// From its first token to its last.
  IdRange extent() const { return hull(tokens_); }
  /// About how many of the corpus's `count` occurrences of something are in it.
  std::uint64_t share_of(std::uint64_t count) const {
    return is_whole_ ? count : count * token_count_ / std::max<TokenId>(corpus_tokens_, 1) + 1;
  }
  bool contains(TokenId token) const {
    return is_whole_ || !overlapping(tokens_, {token, token + 1}).empty();
  }
  bool holds_document(DocumentId document) const {
    return !overlapping(documents(), {document, document + 1}).empty();
  }
  bool holds_position(Position position) const {
    return !is_partial_ || !overlapping(positions_, {position, position + 1}).empty();
  }
  /// How many of `tokens` are in it.
  std::uint64_t count_tokens(IdRange tokens) const;

  template <class Visit>
  void for_each_document(Visit visit) const {
    for (const IdRange range : documents_) {
      for (DocumentId id = range.begin; id < range.end; ++id) visit(id);
    }
  }

  Ranges documents() const { return documents_; }
  Ranges blocks() const { return blocks_; }
  Ranges tokens() const { return tokens_; }
  Ranges positions() const { return positions_; }

  /// Calls `visit` with each run of `postings` whose tokens, less `shift`, are in scope, for as
  /// long as it returns true.
  template <class Visit>
  void for_each_run(std::span<const TokenId> postings, TokenId shift, Visit visit) const {
    if (is_whole_ && shift == 0) return static_cast<void>(visit(postings));
    auto range = tokens_.begin();
    for (auto at = gallop(postings.begin(), postings.end(), shift); at != postings.end(); ++range) {
      if (range != tokens_.end() && range->end <= *at - shift) {
        const auto is_passed = [&](IdRange r) { return r.end <= *at - shift; };
        // Most often it is one of the next few.
        const bool is_near = tokens_.end() - range > 8 && !is_passed(range[8]);
        range = is_near ? std::find_if_not(range, range + 8, is_passed)
                        : std::partition_point(range, tokens_.end(), is_passed);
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
  Scope() = default;

  using Iterator = std::span<const TokenId>::iterator;
  /// As std::lower_bound, but cheaper the nearer the answer is.
  static Iterator gallop(Iterator begin, Iterator end, TokenId token);

  std::vector<IdRange> documents_;
  std::vector<IdRange> blocks_;
  std::vector<IdRange> tokens_;
  std::vector<IdRange> positions_;
  std::uint64_t token_count_ = 0;
  TokenId corpus_tokens_ = 0;
  bool is_whole_ = false;
  bool is_partial_ = false;
};

}  // namespace verbete
