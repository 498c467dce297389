#include "index/query/find/slips.h"

#include <algorithm>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "index/query/core/word_set.h"
#include "index/query/language/near_keys.h"

namespace verbete {
namespace {

constexpr std::size_t kShortestSlip = 3;
constexpr std::size_t kShortestWithTwoEdits = 7;
constexpr std::size_t kLongestSlip = 40;

std::size_t after_character(std::string_view text, std::size_t at) {
  if (at < text.size()) next_character(text, at);
  return at;
}

/// Makes each edit of `key` and looks it up, trying only the letters that some key has at that
/// place. For one edit, that is several times as fast as keys_within().
void add_one_edit_away(const Trie& trie, const StringList& keys, std::string_view key,
                       std::vector<std::string>& found) {
  std::string edited;
  for (std::size_t at = 0;; at = after_character(key, at)) {
    const auto try_ending = [&](std::string_view first, std::string_view second,
                                std::string_view rest) {
      edited.assign(key, 0, at).append(first).append(second).append(rest);
      if (trie.find(edited)) found.push_back(edited);
    };
    const std::size_t next = after_character(key, at);
    const std::size_t after_next = after_character(key, next);
    try_ending("", "", key.substr(next));
    try_ending(key.substr(next, after_next - next), key.substr(at, next - at),
               key.substr(after_next));
    const IdRange terms = trie.terms(key.substr(0, at));
    for (TermId term = terms.begin; term < terms.end;) {
      const std::string_view longer = keys[term].substr(0, after_character(keys[term], at));
      try_ending(longer.substr(at), "", key.substr(at));
      try_ending(longer.substr(at), "", key.substr(next));
      term = longer.size() == at ? term + 1 : trie.terms(longer).end;
    }
    if (terms.empty() || at == key.size()) return;
  }
}

}  // namespace

std::vector<std::string> find_slips(const SearchContext& context, const Places& places,
                                    const std::string& key) {
  const Index& index = context.index;
  const std::size_t size = count_characters(key);
  std::vector<std::string> found;
  if (size < kShortestSlip || size > kLongestSlip || std::ranges::any_of(key, is_ascii_digit))
    return found;
  add_one_edit_away(index.trie, index.vocabulary.keys, key, found);
  add_one_edit_away(places.trie, places.keys, key, found);
  if (found.empty() && size >= kShortestWithTwoEdits) {
    for (const NearKey near :
         keys_within(context, key, 2, true, key.substr(0, after_character(key, 0))))
      found.emplace_back(index.vocabulary.keys[near.term]);
  }
  const auto count = [&](const std::string& each) {
    return WordSet::of_word(index, each, {}).occurrences();
  };
  std::ranges::sort(found);
  found.erase(std::unique(found.begin(), found.end()), found.end());
  std::ranges::stable_sort(found, std::greater(), count);
  return found;
}

}  // namespace verbete
