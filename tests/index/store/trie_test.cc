#include "index/store/trie.h"

#include <gtest/gtest.h>

#include <map>

#include "tests/support/texts.h"

namespace verbete {
namespace {

using Entries = std::vector<std::pair<std::string, TermId>>;

Entries walk(const Trie& trie, std::string_view prefix) {
  Entries entries;
  trie.walk(prefix, [&](std::string_view path, std::optional<TermId> term) {
    if (term) entries.emplace_back(path, *term);
    return true;
  });
  return entries;
}

TEST(Trie, TheCommonPrefixGrowsAsKeysAreErased) {
  Trie trie;
  for (const char* key : {"rata", "rato", "ratazana", "ratao", "ratinho"}) trie.insert(key, 0);
  EXPECT_EQ(trie.common_prefix(), "rat");
  trie.erase("rato");
  trie.erase("ratinho");
  EXPECT_EQ(trie.common_prefix(), "rata");
  EXPECT_EQ(trie.count(), 3U);
}

TEST(Trie, PrefixesEndBetweenCharacters) {
  Trie trie;
  trie.insert("дом", 0);
  trie.insert("дол", 1);
  EXPECT_EQ(trie.common_prefix(), "до");
  EXPECT_EQ(trie.shared_prefix("док"), "до");
}

TEST(Trie, AgreesWithAMapUnderRandomOperations) {
  const std::vector<std::string> letters{"a", "b", "д", "е"};
  Random random(1);
  Trie trie;
  std::map<std::string, TermId> model;
  for (TermId step = 0; step < 20'000; ++step) {
    const std::string key = random.text(letters, 1 + random.below(5));
    const bool growing = step / 2000 % 2 == 0;
    if (random.below(20) < (growing ? 12U : 1U)) {
      ASSERT_EQ(trie.insert(key, step), model.insert_or_assign(key, step).second);
    } else {
      ASSERT_EQ(trie.erase(key), model.erase(key) == 1);
    }
    if (step % 700 == 0) {
      StringList keys;
      for (auto& [each, term] : model) {
        term = keys.size();
        keys.add(each);
      }
      trie = Trie(keys);
      ASSERT_EQ(walk(trie, ""), Entries(model.begin(), model.end()));
    }

    const std::string text = random.text(letters, (step % 100 == 0 ? 0 : 2) + random.below(4));
    const Entries under(model.lower_bound(text), model.lower_bound(text + "\xFF"));
    ASSERT_EQ(walk(trie, text), under);
    ASSERT_EQ(trie.count(text), under.size());
    ASSERT_EQ(trie.find(text), model.contains(text) ? std::optional(model[text]) : std::nullopt);
    std::optional<std::string> common;
    if (!under.empty()) common = common_prefix(under.front().first, under.back().first);
    ASSERT_EQ(trie.common_prefix(text), common);

    std::optional<std::string> longest;
    std::string shared;
    for (std::size_t size = 1; size <= text.size(); ++size) {
      if (size < text.size() && (text[size] & 0xC0) == 0x80) continue;
      const std::string prefix = text.substr(0, size);
      if (model.contains(prefix)) longest = prefix;
      if (model.lower_bound(prefix) != model.lower_bound(prefix + "\xFF")) shared = prefix;
    }
    ASSERT_EQ(trie.longest_key(text), longest);
    ASSERT_EQ(trie.shared_prefix(text), shared);
  }
}

}  // namespace
}  // namespace verbete
