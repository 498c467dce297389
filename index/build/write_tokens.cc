// The third phase: each token's number becomes its spelling, and is counted.

#include <algorithm>

#include "corpus/base/parallel.h"
#include "index/build/phases.h"

namespace verbete {

std::vector<CountedPart> write_tokens(Index& index, ReadText& text, unsigned threads) {
  // Each part has a counter for every spelling, so more of them would cost more than they gain.
  constexpr std::size_t kMostParts = 8;
  const std::vector<TokenId>& firsts = index.block_first_tokens;
  const std::size_t spellings = index.vocabulary.spellings.size();
  index.tokens = TokenStream(firsts.back(), spellings);
  std::vector<CountedPart> parts(std::min(text.readers.size(), kMostParts));
  const auto edge = [&](std::size_t part) {
    const std::size_t token = firsts.back() * part / parts.size();
    return static_cast<BlockId>(std::lower_bound(firsts.begin(), firsts.end(), token) -
                                firsts.begin());
  };

  parallel_for(parts.size(), threads, [&](std::size_t number, unsigned) {
    CountedPart& part = parts[number];
    part.blocks = {edge(number), edge(number + 1)};
    part.counts.resize(spellings);
    for (BlockId id = part.blocks.begin; id < part.blocks.end; ++id) {
      const ReadText::Words block = std::move(text.blocks[id]);
      for (std::uint32_t& word : block.numbers) ++part.counts[word = block.reader->spellings[word]];
      index.tokens.write(firsts[id], block.numbers);
    }
  });
  text.blocks.clear();
  text.readers.clear();
  return parts;
}

}  // namespace verbete
