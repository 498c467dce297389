#pragma once

#include <deque>
#include <functional>
#include <optional>

#include "index/build/tokenizer.h"
#include "index/store/index.h"

namespace verbete {

// The phases of the build, in order, and what each hands to the next. build.cc says which overlap.

/// Sets the blocks, and the documents' origins. Throws InputError.
void cut_blocks(Index& index, std::size_t block_bytes);

/// Every block's words, as numbers in the table of the thread that read it.
struct ReadText {
  struct Reader {
    std::optional<Tokenizer> tokenizer;
    std::vector<SpellingId> spellings;  ///< By number in its table, once the words are merged.
  };
  struct Words {
    const Reader* reader = nullptr;
    std::shared_ptr<LargeArray<std::uint32_t>> page;  ///< Given back once all its blocks are used.
    std::span<std::uint32_t> numbers;
  };

  std::deque<Reader> readers;
  std::vector<Words> blocks;
  BitArray word_starts;
  BitArray line_ends;
};

/// Tokenizes and folds the blocks, and sets the first token of each block and document.
ReadText read_blocks(Index& index, unsigned most_threads, const std::function<void()>& after_block);

/// Sets the vocabulary, but for its counts, and each reader's spellings.
void merge_words(Index& index, ReadText& text, unsigned threads);

/// Consecutive blocks, whose postings one thread writes.
struct CountedPart {
  IdRange blocks;
  std::vector<std::uint32_t> counts;   ///< By spelling.
  std::vector<std::uint32_t> cursors;  ///< By term: where its next posting goes.
};

/// Writes the token stream and counts its spellings. It uses up the readers and blocks of `text`.
std::vector<CountedPart> write_tokens(Index& index, ReadText& text, unsigned threads);

/// A counting sort: the first sets the vocabulary's counts and each part's cursors, and the second
/// follows those.
void lay_out_postings(Index& index, std::span<CountedPart> parts);
void write_postings(Index& index, CountedPart& part);

// The tables that need no postings. None depends on another.
void build_fragments(Index& index);
void mark_positions(Index& index, BitArray word_starts);
void number_lines(Index& index, BitArray line_ends);

}  // namespace verbete
