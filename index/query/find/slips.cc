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
constexpr std::size_t kCodePoints = 0x110000;
constexpr std::size_t kKeysPerCell = 4;
constexpr std::uint64_t kHashBase = 0x9E3779B97F4A7C15;

/// The letters as the digits of a number, lowest first, so one addition changes any one of them.
std::uint64_t hash_of_letters(std::u32string_view letters, std::uint64_t hash_of_rest = 0) {
  for (std::size_t at = letters.size(); at-- > 0;)
    hash_of_rest = hash_of_rest * kHashBase + letters[at];
  return hash_of_rest;
}

/// A cell of the filter, and three of its bits.
std::pair<std::size_t, std::uint64_t> bits_for(std::uint64_t hash, std::size_t cells) {
  hash = (hash ^ hash >> 32) * kHashBase;
  return {(hash >> 32) * cells >> 32,
          1ULL << (hash >> 26 & 63) | 1ULL << (hash >> 20 & 63) | 1ULL << (hash >> 14 & 63)};
}

}  // namespace

Slips::Slips(const Index& index, const Places& places)
    : places_(places), filter_((index.trie.count() + places.keys.size()) / kKeysPerCell + 1) {
  std::vector<bool> is_known(kCodePoints);
  for (const StringList* keys : {&index.vocabulary.keys, &places.keys}) {
    for (std::uint32_t id = 0; id < keys->size(); ++id) {
      if ((*keys)[id].size() > 4 * (kLongestSlip + 1)) continue;
      const std::u32string key = to_characters((*keys)[id]);
      for (const char32_t letter : key) {
        if (is_known[letter] || key.size() + 1 < kShortestSlip) continue;
        is_known[letter] = true;
        letters_ += letter;
      }
      const auto [cell, bits] = bits_for(hash_of_letters(key), filter_.size());
      filter_[cell] |= bits;
    }
  }
}

std::vector<std::string> Slips::one_edit_from(const Index& index, std::string_view typed) const {
  const std::u32string word = to_characters(typed);
  // The slip is no later than where the word parts from every key.
  const std::size_t latest = count_characters(
      std::max(index.trie.shared_prefix(typed), places_.trie.shared_prefix(typed)));
  std::vector<std::string> found;
  const std::u32string_view all = word;
  std::uint64_t power = 1;
  for (std::size_t at = 0; at <= latest; ++at, power *= kHashBase) {
    // Tries `middle`, whose hash is given, in place of the letters from `at` up to `end`.
    const auto try_edit = [&](std::uint64_t hash, std::u32string_view middle, std::size_t end) {
      if (const auto [cell, bits] = bits_for(hash, filter_.size()); (bits & ~filter_[cell]) != 0)
        return;
      std::string key = to_utf8(std::u32string(word).replace(at, end - at, middle));
      if (index.trie.find(key) || places_.trie.find(key)) found.push_back(std::move(key));
    };
    const auto hash_with = [&](std::u32string_view middle, std::size_t end) {
      return hash_of_letters(all.substr(0, at),
                             hash_of_letters(middle, hash_of_letters(all.substr(end))));
    };
    if (at < word.size()) try_edit(hash_with(U"", at + 1), U"", at + 1);
    if (at + 1 < word.size()) {
      const std::u32string swapped{word[at + 1], word[at]};
      try_edit(hash_with(swapped, at + 2), swapped, at + 2);
    }
    for (std::size_t end = at; end <= std::min(at + 1, word.size()); ++end) {
      const std::uint64_t with_one = hash_with(U"\1", end);
      for (const char32_t& letter : letters_)
        try_edit(with_one + (letter - 1) * power, {&letter, 1}, end);
    }
  }
  return found;
}

std::vector<std::string> Slips::find(const SearchContext& context, const std::string& key,
                                     bool may_go_far) const {
  const Index& index = context.index;
  const std::size_t size = count_characters(key);
  if (size < kShortestSlip || size > kLongestSlip || std::ranges::any_of(key, is_ascii_digit))
    return {};
  context.budget.spend(4 * size * letters_.size());
  std::vector<std::string> found = one_edit_from(index, key);
  if (found.empty() && may_go_far && size >= kShortestWithTwoEdits) {
    for (const NearKey near :
         keys_within(context, key, 2, true, key.substr(0, after_character(key, 0))))
      found.emplace_back(index.vocabulary.keys[near.term]);
  }
  std::ranges::sort(found, {}, [&](std::string_view each) {
    const std::optional<TermId> term = index.trie.find(each);
    return std::pair(term ? -std::int64_t{index.postings.count(*term)} : 0, each);
  });
  found.erase(std::unique(found.begin(), found.end()), found.end());
  return found;
}

}  // namespace verbete
