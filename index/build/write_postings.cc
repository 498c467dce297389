// The fourth phase: the counts say where each part of the corpus writes its postings.

#include "index/build/phases.h"

namespace verbete {

void lay_out_postings(Index& index, std::span<CountedPart> parts) {
  Vocabulary& vocabulary = index.vocabulary;
  const TermId terms = vocabulary.keys.size();
  index.postings = {std::vector<std::uint32_t>(terms + 1),
                    LargeArray<TokenId>(index.tokens.size())};
  for (CountedPart& part : parts) part.cursors.resize(terms);
  std::uint32_t next = 0;
  for (TermId term = 0; term < terms; ++term) {
    const IdRange spellings = vocabulary.spellings_of(term);
    for (CountedPart& part : parts) {
      part.cursors[term] = next;
      for (SpellingId spelling = spellings.begin; spelling < spellings.end; ++spelling) {
        next += part.counts[spelling];
        vocabulary.counts[spelling] += part.counts[spelling];
      }
    }
    index.postings.starts[term + 1] = next;
  }
}

void write_postings(Index& index, CountedPart& part) {
  const TermId* terms = index.vocabulary.terms.data();
  TokenId* postings = index.postings.tokens.data();
  const TokenId end = index.block_first_tokens[part.blocks.end];
  for (TokenId token = index.block_first_tokens[part.blocks.begin]; token < end; ++token) {
    postings[part.cursors[terms[index.tokens[token]]]++] = token;
  }
}

}  // namespace verbete
