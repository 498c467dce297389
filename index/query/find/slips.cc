#include "index/query/find/slips.h"

#include <algorithm>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "index/query/language/near_keys.h"

namespace verbete {
namespace {

constexpr std::size_t kShortestSlip = 3;
constexpr std::size_t kShortestWithTwoEdits = 7;
constexpr std::size_t kLongestSlip = 40;

/// Calls `visit` with each character with which some key goes on, and the cursor after it.
template <class Visit>
void for_each_next_character(const Trie& trie, Trie::Cursor cursor, std::string& letter,
                             const Visit& visit) {
  trie.for_each_next(cursor, [&](char byte, Trie::Cursor after) {
    letter += byte;
    is_ascii(byte) || valid_length(letter, 0) > 0
        ? visit(after)
        : for_each_next_character(trie, after, letter, visit);
    letter.pop_back();
  });
}

/// Follows `key` down the trie, and at each character tries every edit that some key goes on with.
void add_one_edit_away(const Trie& trie, std::string_view key, std::vector<std::string>& found) {
  Trie::Cursor cursor;
  std::string letter;
  for (std::size_t at = 0;; at = after_character(key, at)) {
    const std::size_t next = after_character(key, at);
    const std::size_t after_next = after_character(key, next);
    const auto try_ending = [&](Trie::Cursor from, std::string_view middle, std::string_view rest) {
      if (trie.advance(from, rest) && trie.is_key(from))
        found.push_back(std::string(key.substr(0, at)).append(middle).append(rest));
    };
    try_ending(cursor, "", key.substr(next));
    const std::string swapped =
        std::string(key.substr(next, after_next - next)).append(key.substr(at, next - at));
    if (Trie::Cursor after = cursor; trie.advance(after, swapped))
      try_ending(after, swapped, key.substr(after_next));
    for_each_next_character(trie, cursor, letter, [&](Trie::Cursor after) {
      try_ending(after, letter, key.substr(at));
      try_ending(after, letter, key.substr(next));
    });
    if (at == key.size() || !trie.advance(cursor, key.substr(at, next - at))) return;
  }
}

}  // namespace

std::vector<std::string> find_slips(const SearchContext& context, const Places& places,
                                    const std::string& key, bool may_go_far) {
  const Index& index = context.index;
  const std::size_t size = count_characters(key);
  std::vector<std::string> found;
  if (size < kShortestSlip || size > kLongestSlip || std::ranges::any_of(key, is_ascii_digit))
    return found;
  add_one_edit_away(index.trie, key, found);
  add_one_edit_away(places.trie, key, found);
  if (found.empty() && may_go_far && size >= kShortestWithTwoEdits) {
    for (const NearKey near :
         keys_within(context, key, 2, true, key.substr(0, after_character(key, 0))))
      found.emplace_back(index.vocabulary.keys[near.term]);
  }
  std::vector<std::pair<std::int64_t, std::string>> by_count;
  for (std::string& each : found) {
    const std::optional<TermId> term = index.trie.find(each);
    by_count.emplace_back(term ? -std::int64_t{index.postings.count(*term)} : 0, std::move(each));
  }
  std::ranges::sort(by_count);
  found.clear();
  for (auto& [count, each] : by_count) {
    if (found.empty() || found.back() != each) found.push_back(std::move(each));
  }
  return found;
}

}  // namespace verbete
