#include "index/build/tokenizer.h"

#include <algorithm>
#include <array>
#include <bit>

#include "corpus/base/ascii.h"
#include "index/text/byte_classes.h"
#include "index/text/words.h"

namespace verbete {
namespace {

/// Of 64 bytes each: few enough that their edges stay in the first-level cache.
constexpr std::size_t kChunksPerBatch = 64;
/// Their slots are fetched together, so that the waits for memory overlap.
constexpr std::size_t kRunsPerGroup = 64;

}  // namespace

void Tokenizer::read(std::string_view text) {
  const std::size_t chunks = text.size() / 64 + 1;
  word_bytes_.resize(chunks);
  word_starts_.resize(chunks);
  line_ends_.resize(chunks);
  edges_.resize((kChunksPerBatch + 1) * 64);
  classify_bytes(text, word_bytes_, line_ends_);

  word_count_ = 0;
  std::size_t edges = 0;
  for (std::size_t chunk = 0; chunk < chunks; chunk += kChunksPerBatch) {
    edges = find_run_edges(chunk, edges);
    if (words_.size() < word_count_ + edges_.size())
      words_.resize(2 * (word_count_ + edges_.size()));
    for (std::size_t run = 0; run < edges / 2; run += kRunsPerGroup) {
      read_runs(text,
                std::span(edges_).subspan(2 * run, 2 * std::min(kRunsPerGroup, edges / 2 - run)));
    }
    if (edges % 2 == 1) edges_[0] = edges_[edges - 1];  // A run that goes on in the next batch.
    edges %= 2;
  }
}

void Tokenizer::read_runs(std::string_view text, std::span<const std::uint32_t> edges) {
  const std::size_t runs = edges.size() / 2;
  const auto run_at = [&](std::size_t i) {
    return std::string_view(text.data() + edges[2 * i], edges[2 * i + 1] - edges[2 * i]);
  };
  std::size_t padded = runs;
  while (padded > 0 && edges[2 * padded - 2] + WordTable::kReadBytes > text.size()) --padded;

  std::array<WordTable::Slot, kRunsPerGroup> keys;
  for (std::size_t i = 0; i < padded; ++i) keys[i] = table_.prepare(run_at(i));
  for (std::size_t i = 0; i < runs; ++i) {
    const std::uint32_t word = i < padded ? table_.find(run_at(i), keys[i]) : WordTable::kAbsent;
    if (word != WordTable::kAbsent) [[likely]] {
      words_[word_count_++] = word;
    } else {
      read_by_character(text, edges[2 * i], edges[2 * i + 1]);
    }
  }
}

/// Adds a batch's edges to the `edges` that are there, and takes each run for a word's start.
std::size_t Tokenizer::find_run_edges(std::size_t first_chunk, std::size_t edges) {
  const std::size_t end = std::min(first_chunk + kChunksPerBatch, word_bytes_.size());
  for (std::size_t chunk = first_chunk; chunk < end; ++chunk) {
    const std::uint64_t inside = word_bytes_[chunk];
    std::uint64_t changes =
        inside ^ (inside << 1 | (chunk == 0 ? 0 : word_bytes_[chunk - 1] >> 63));
    word_starts_[chunk] = changes & inside;
    std::uint32_t* out = &edges_[edges];
    edges += std::popcount(changes);
    // Sixteen at a time, surplus and all: a loop of varying length would be mispredicted.
    while (changes != 0) {
      for (int i = 0; i < 16; ++i, changes &= changes - 1) {
        *out++ = static_cast<std::uint32_t>(chunk * 64 + std::countr_zero(changes));
      }
    }
  }
  return edges;
}

void Tokenizer::read_by_character(std::string_view text, std::size_t begin, std::size_t end) {
  word_starts_[begin / 64] &= ~(std::uint64_t{1} << begin % 64);
  text = text.substr(0, end);
  for (auto word = next_word(text, begin); !word.empty(); word = next_word(text, begin)) {
    const std::size_t start = offset_in(text, word);
    word_starts_[start / 64] |= std::uint64_t{1} << start % 64;
    if (words_.size() <= word_count_ + edges_.size()) words_.resize(2 * words_.size());
    words_[word_count_++] = table_.intern(word);
  }
}

}  // namespace verbete
