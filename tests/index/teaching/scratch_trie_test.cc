#include <gtest/gtest.h>

#include <map>
#include <set>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "index/store/trie.h"
#include "index/teaching/scratch_trie.h"
#include "tests/support/texts.h"

namespace verbete {
namespace {

std::size_t count_keys(const DrawnNode& node) {
  std::size_t keys = node.is_key;
  for (const DrawnNode& below : node.below) keys += count_keys(below);
  return keys;
}

/// What each kind has by its definition, for these words.
std::size_t expected_nodes(std::string_view kind, const std::map<std::string, int>& words) {
  std::set<std::u32string> prefixes;
  std::set<std::string> forks;
  const std::string* last = nullptr;
  for (const auto& entry : words) {
    const std::string& word = entry.first;
    std::u32string symbols = kind == "half-byte" ? U"" : to_characters(word);
    for (const unsigned char byte : kind == "half-byte" ? word : "")
      symbols += {byte / 16U, byte % 16U};
    for (; !symbols.empty(); symbols.pop_back()) prefixes.insert(symbols);
    forks.insert(word);
    if (last != nullptr)
      forks.emplace(word.begin(),
                    std::mismatch(word.begin(), word.end(), last->begin(), last->end()).first);
    last = &word;
  }
  forks.insert("");
  return kind == "patricia" ? forks.size() : prefixes.size() + (kind == "ternary" ? 0 : 1);
}

TEST(ScratchTrie, EveryKindAgreesWithAMap) {
  for (const std::string_view kind : split(kTrieKinds, ' ')) {
    Random random(1);
    for (int round = 0; round < 60; ++round) {
      const std::unique_ptr<ScratchTrie> trie = make_scratch_trie(kind);
      std::map<std::string, int> words;
      for (int step = 0; step < 80; ++step) {
        const std::string word =
            words.empty() || random.below(2) == 0
                ? random.text(std::array{"r", "r", "r", "a", "á", "ã", "z"}, 1 + random.below(4))
                : std::next(words.begin(), random.below(words.size()))->first;
        ASSERT_EQ(trie->find(word), words.contains(word)) << kind;
        const bool inserts = random.below(5) < 2 + round % 2U;
        ASSERT_EQ(inserts ? trie->insert(word) : trie->erase(word),
                  inserts ? words.emplace(word, 0).second : words.erase(word) > 0)
            << kind;
        ASSERT_EQ(trie->common_prefix(),
                  words.empty() ? "" : common_prefix(words.begin()->first, words.rbegin()->first))
            << kind;
        const std::optional<DrawnNode> root = trie->draw();
        ASSERT_EQ(root ? count_keys(*root) : 0, words.size()) << kind;
        ASSERT_EQ(root ? root->count() : 0, expected_nodes(kind, words)) << kind;
      }
    }
  }
}

}  // namespace
}  // namespace verbete
