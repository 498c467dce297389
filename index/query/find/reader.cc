#include "index/query/find/reader.h"

#include <algorithm>
#include <cassert>

namespace verbete {

PassageReader::PassageReader(const SearchContext& context, const Words& words)
    : context_(context), words_(words) {
  const Vocabulary& vocabulary = context.index.vocabulary;
  std::size_t spellings = 1;
  for (const Word& word : words.all) {
    for (const TermId term : word.terms) spellings += vocabulary.spellings_of(term).size();
  }
  context.budget.hold(4 * spellings * sizeof(Entry));
  table_.resize(std::bit_ceil(4 * spellings));
  for (std::size_t i = 0; i < words.size(); ++i) {
    const bool tells = (words.telling & bit_of(i)) != 0;
    const auto file = [&](SpellingId id, WordMask as_typed) {
      Entry& entry = table_[slot_of(id)];
      entry = {id, entry.words | bit_of(i), entry.as_typed | as_typed};
      sieve_[id % kSieveSize] |= tells;
    };
    for (std::size_t n = 0; n < words[i].terms.size(); ++n) {
      for (IdRange ids = vocabulary.spellings_of(words[i].terms[n]); !ids.empty(); ++ids.begin)
        file(ids.begin, n < words[i].typed_terms ? bit_of(i) : 0);
    }
    for (const TokenId token : words[i].phrase_tokens)
      sieve_[context.index.tokens[token] % kSieveSize] |= tells;
    if (!words[i].phrase_tokens.empty()) with_phrases_ |= bit_of(i);
  }
}

std::size_t PassageReader::slot_of(SpellingId spelling) const {
  std::size_t slot = spelling * std::uint64_t{0x9E3779B97F4A7C15} >> 40;
  for (;; ++slot) {
    slot &= table_.size() - 1;
    if (table_[slot].spelling == spelling || table_[slot].spelling == kFree) return slot;
  }
}

inline PassageReader::Entry PassageReader::entry_at(TokenId token) const {
  Entry entry = table_[slot_of(context_.index.tokens[token])];
  for_each_word(with_phrases_, [&](std::size_t i) {
    if (std::ranges::binary_search(words_[i].phrase_tokens, token)) entry.words |= bit_of(i);
  });
  return entry;
}

PassageWords PassageReader::read(IdRange tokens, std::vector<Run>* runs) const {
  assert(tokens.size() <= PassageTable::kMostWords);
  context_.budget.spend(tokens.size());
  // Sifting with no branch is quicker than guessing which words are the query's.
  std::array<TokenId, PassageTable::kMostWords + 1> sifted;
  std::size_t size = 0;
  for (TokenId token = tokens.begin; token < tokens.end; ++token) {
    sifted[size] = token;
    size += sieve_[context_.index.tokens[token] % kSieveSize] ? 1 : 0;
  }
  const Scope& scope = context_.scope;
  const bool is_all_in_scope = !scope.is_partial() || scope.count_tokens(tokens) == tokens.size();
  const auto words_at = [&](TokenId token) {
    return is_all_in_scope || scope.contains(token) ? entry_at(token) : Entry();
  };
  PassageWords found;
  for (const TokenId token : std::span(sifted).first(size)) {
    const Entry entry = words_at(token);
    const WordMask here = entry.words & words_.telling;
    if (here == 0) continue;
    found.telling |= here;
    for_each_word(here, [&](std::size_t i) {
      ++found.forms[i];
      found.typed[i] += entry.as_typed >> i & 1;
    });
    Run run{{token, token + 1}, entry.words};
    for (WordMask next = here; next > 1 && run.tokens.begin > tokens.begin; --run.tokens.begin) {
      if ((next = next >> 1 & words_at(run.tokens.begin - 1).words) == 0) break;
      found.pairs |= next << 1;
      run.words |= next;
    }
    for (WordMask last = here; run.tokens.end < tokens.end; ++run.tokens.end) {
      if ((last = last << 1 & words_at(run.tokens.end).words) == 0) break;
      found.pairs |= last;
      run.words |= last;
    }
    if (runs != nullptr) runs->push_back(run);
  }
  return found;
}

}  // namespace verbete
