#pragma once

#include <vector>

#include "corpus/structure/stanzas.h"
#include "index/store/index.h"

namespace verbete {

using PassageId = std::uint32_t;  ///< In corpus order.

/// Cuts the corpus into the stretches that a search ranks. A passage is a paragraph, a stanza whose
/// lines are paragraphs of their own, or a piece of a paragraph that runs on for pages.
class PassageTable {
 public:
  static constexpr std::uint32_t kMostWords = 400;

  explicit PassageTable(const Index& index);

  std::uint32_t size() const { return static_cast<std::uint32_t>(entries_.size() - 1); }
  PassageId at(TokenId token) const { return starts_.last_up_to(token); }
  /// The first that begins at or after `token`.
  PassageId from(TokenId token) const { return starts_.rank(token); }
  IdRange tokens_of(PassageId id) const { return {entries_[id].first, entries_[id + 1].first}; }
  IdRange tokens_of(IdRange ids) const {
    return {entries_[ids.begin].first, entries_[ids.end].first};
  }
  /// Has what is known of it fetched from memory, so that asking a little later does not wait.
  void prefetch(PassageId id) const {
    __builtin_prefetch(&entries_[id]);
    __builtin_prefetch(&entries_[id + 1]);
  }
  DocumentId work_of(PassageId id) const { return entries_[id].work; }
  /// Whether it is a heading, a byline, a speaker's name, or part of a title page, a table of
  /// contents or a cast list. Those are never results.
  bool is_apparatus(PassageId id) const { return entries_[id].is_apparatus != 0; }
  bool is_verse(PassageId id) const { return entries_[id].is_verse != 0; }
  /// Its tokens, with those of the pieces on both sides if it is a piece of a long paragraph.
  IdRange tokens_around(PassageId id) const {
    return tokens_of({id - entries_[id].goes_on, id + 1 + entries_[id + 1].goes_on});
  }

  /// The setting of each of a document's paragraphs.
  const std::vector<Setting>& settings_of(DocumentId work) const { return settings_[work]; }

 private:
  struct Entry {
    TokenId first;
    DocumentId work : 29;
    std::uint32_t is_apparatus : 1;
    std::uint32_t is_verse : 1;
    std::uint32_t goes_on : 1;  ///< It is a later piece of a long paragraph.
  };

  void add_work(const Index& index, DocumentId work);
  void cut_last(const Index& index, TokenId end);

  std::vector<Entry> entries_;  // One more marks the end of the last.
  PositionSet starts_;
  std::vector<std::vector<Setting>> settings_;
};

}  // namespace verbete
