// The first phase: the text is cut into blocks, and each is tokenized against its thread's own
// table of words.

#include <algorithm>
#include <utility>

#include "corpus/base/input_error.h"
#include "corpus/base/limits.h"
#include "corpus/base/parallel.h"
#include "index/build/phases.h"
#include "index/text/words.h"

namespace verbete {
namespace {

/// Keeps one thread's words, in pages that many blocks share.
class WordPages {
 public:
  explicit WordPages(std::size_t page_words) : page_words_(page_words) {}

  ReadText::Words keep(const ReadText::Reader& reader, std::span<const std::uint32_t> words) {
    if (!page_ || used_ + words.size() > page_->size()) {
      page_ = std::make_shared<LargeArray<std::uint32_t>>(std::max(page_words_, words.size()));
      used_ = 0;
    }
    std::uint32_t* start = page_->data() + std::exchange(used_, used_ + words.size());
    std::copy(words.begin(), words.end(), start);
    return {&reader, page_, {start, words.size()}};
  }

 private:
  std::size_t page_words_;
  std::shared_ptr<LargeArray<std::uint32_t>> page_;
  std::size_t used_ = 0;
};

}  // namespace

void cut_blocks(Index& index, std::size_t block_bytes) {
  std::size_t origin = 0;
  for (DocumentId id = 0; id < index.documents.size(); ++id) {
    const std::string_view text = index.documents[id].text;
    index.document_origins.push_back(static_cast<Position>(origin));
    index.document_first_blocks.push_back(static_cast<BlockId>(index.blocks.size()));
    origin += text.size();
    if (origin > kMaxCorpusBytes) throw InputError(kCorpusTooLarge);
    for (std::size_t begin = 0; begin < text.size(); begin = index.blocks.back().bytes.end) {
      index.blocks.push_back({id, {begin, word_boundary_after(text, begin + block_bytes)}});
    }
  }
  index.document_origins.push_back(static_cast<Position>(origin));
  index.document_first_blocks.push_back(static_cast<BlockId>(index.blocks.size()));
}

ReadText read_blocks(Index& index, unsigned most_threads,
                     const std::function<void()>& after_block) {
  const std::size_t bytes = index.text_bytes();
  const auto threads =
      static_cast<unsigned>(std::clamp<std::size_t>(index.blocks.size() / 16, 1, most_threads));
  ReadText read{.word_starts = BitArray(bytes), .line_ends = BitArray(bytes)};
  for (unsigned i = 0; i < threads; ++i) read.readers.emplace_back().tokenizer.emplace(bytes);
  read.blocks.resize(index.blocks.size());
  std::vector<WordPages> pages(threads, WordPages(std::min(bytes, kMebibyte / 2)));

  parallel_for(index.blocks.size(), threads, [&](std::size_t id, unsigned worker) {
    Tokenizer& tokenizer = *read.readers[worker].tokenizer;
    const Block& block = index.blocks[id];
    const std::string_view text = index.documents[block.document].text;
    tokenizer.read(text.substr(block.bytes.begin, block.bytes.end - block.bytes.begin));
    const std::size_t origin = index.document_origins[block.document] + block.bytes.begin;
    read.word_starts.add_bits(origin, tokenizer.word_starts());
    read.line_ends.add_bits(origin, tokenizer.line_ends());
    read.blocks[id] = pages[worker].keep(read.readers[worker], tokenizer.words());
    after_block();
  });

  index.block_first_tokens.push_back(0);
  for (const ReadText::Words& block : read.blocks)
    index.block_first_tokens.push_back(index.block_first_tokens.back() + block.numbers.size());
  for (const BlockId block : index.document_first_blocks)
    index.document_first_tokens.push_back(index.block_first_tokens[block]);
  DocumentId document = 0;
  for (std::size_t hint = 0; hint < index.block_first_tokens.back() / Index::kTokensPerHint + 2;
       ++hint) {
    while (document + 1 < index.documents.size() &&
           index.document_first_tokens[document + 1] <= hint * Index::kTokensPerHint)
      ++document;
    index.document_hints.push_back(document);
  }
  return read;
}

}  // namespace verbete
