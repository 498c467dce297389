#include "index/query/core/lcp.h"

#include "index/query/core/prefix.h"
#include "index/query/core/word.h"

namespace verbete {
namespace {

LcpResult lcp_in(const Trie& trie, std::string_view key) {
  LcpResult result{
      trie.common_prefix(key), trie.count(key), std::string(trie.shared_prefix(key)), {}};
  if (const auto longest = trie.longest_key(key)) result.longest_word = *longest;
  return result;
}

}  // namespace

LcpResult find_lcp(const SearchContext& context, std::string_view text) {
  const std::string key = key_of(text);
  if (context.scope.is_whole()) return lcp_in(context.index.trie, key);

  // Only keys with the same first byte can share anything with this one.
  const IdRange terms = context.index.trie.terms(key.substr(0, 1));
  Trie in_scope;
  for (TermId term = terms.begin; term < terms.end; ++term) {
    if (count_term(context, term) > 0) in_scope.insert(context.index.vocabulary.keys[term], term);
  }
  return lcp_in(in_scope, key);
}

std::string lcp_of_words(std::span<const std::string> words) {
  Trie trie;
  for (const std::string& word : words) {
    require_words(word);
    trie.insert(key_of(word), 0);
  }
  return trie.common_prefix().value_or("");
}

}  // namespace verbete
