// The build has four parallel passes:
// 1. Each block is tokenized, against its thread's own table of words.
// 2. The tables are merged and sorted, which is mostly serial, so the blocks are folded meanwhile.
// 3. Each token's number becomes its spelling, and is counted.
// 4. The counts say where each part of the corpus writes its postings. The trie is built meanwhile.

#include <algorithm>
#include <atomic>
#include <deque>
#include <utility>

#include "corpus/base/input_error.h"
#include "corpus/base/limits.h"
#include "corpus/base/parallel.h"
#include "index/build/tokenizer.h"
#include "index/store/index.h"
#include "index/text/words.h"

namespace verbete {
namespace {

/// Each part has a counter for every spelling, so more of them would cost more than they gain.
constexpr unsigned kMostParts = 8;

class Builder {
 public:
  Builder(std::vector<Document> documents, const BuildOptions& options) : options_(options) {
    index_.documents = std::move(documents);
  }

  Index build() && {
    cut_blocks();
    read_blocks();
    merge_words_and_fold_blocks();
    write_token_stream();
    lay_out_postings();
    const std::vector<void (Builder::*)()> tables{&Builder::build_trie, &Builder::build_fragments,
                                                  &Builder::mark_positions, &Builder::number_lines};
    parallel_for(parts_.size() + tables.size(), options_.threads, [&](std::size_t task, unsigned) {
      task < parts_.size() ? write_postings(parts_[task]) : (this->*tables[task - parts_.size()])();
    });
    return std::move(index_);
  }

 private:
  /// What one thread keeps from the first pass.
  struct Reader {
    explicit Reader(std::size_t text_bytes) : tokenizer(std::in_place, text_bytes) {}

    /// Copies the block's words into pages that go back to the system once they are used.
    std::pair<std::shared_ptr<LargeArray<std::uint32_t>>, std::span<std::uint32_t>> keep_words(
        std::size_t page_words) {
      const std::span<const std::uint32_t> words = tokenizer->words();
      if (!page || used + words.size() > page->size()) {
        page = std::make_shared<LargeArray<std::uint32_t>>(std::max(page_words, words.size()));
        used = 0;
      }
      std::uint32_t* start = page->data() + std::exchange(used, used + words.size());
      std::copy(words.begin(), words.end(), start);
      return {page, {start, words.size()}};
    }

    std::optional<Tokenizer> tokenizer;

    std::shared_ptr<LargeArray<std::uint32_t>> page;
    std::size_t used = 0;
    std::vector<SpellingId> spellings;  // By number in the tokenizer's table.
  };

  struct ReadBlock {
    const Reader* reader = nullptr;
    std::shared_ptr<LargeArray<std::uint32_t>> page;
    std::span<std::uint32_t> words;
  };

  /// Consecutive blocks.
  struct Part {
    IdRange blocks;
    std::vector<std::uint32_t> counts;   // By spelling.
    std::vector<std::uint32_t> cursors;  // By term: where its next posting goes.
  };

  void cut_blocks() {
    std::size_t origin = 0;
    for (DocumentId id = 0; id < index_.documents.size(); ++id) {
      const std::string_view text = index_.documents[id].text;
      index_.document_origins.push_back(static_cast<std::uint32_t>(origin));
      index_.document_first_blocks.push_back(static_cast<BlockId>(index_.blocks.size()));
      origin += text.size();
      if (origin > kMaxCorpusBytes) throw InputError(kCorpusTooLarge);
      for (std::size_t begin = 0; begin < text.size(); begin = index_.blocks.back().bytes.end) {
        index_.blocks.push_back(
            {id, {begin, word_boundary_after(text, begin + options_.block_bytes)}});
      }
    }
    index_.document_origins.push_back(static_cast<std::uint32_t>(origin));
    index_.document_first_blocks.push_back(static_cast<BlockId>(index_.blocks.size()));
  }

  void read_blocks() {
    const std::size_t bytes = index_.text_bytes();
    const auto threads = static_cast<unsigned>(
        std::clamp<std::size_t>(bytes / (16 * options_.block_bytes), 1, options_.threads));
    for (unsigned i = 0; i < threads; ++i) readers_.emplace_back(bytes);
    index_.word_starts = PositionSet(bytes);
    line_ends_ = PositionSet(bytes);
    read_.resize(index_.blocks.size());
    const std::size_t page_words = std::min<std::size_t>(bytes, kMebibyte / 2);

    parallel_for(read_.size(), threads, [&](std::size_t id, unsigned worker) {
      Reader& reader = readers_[worker];
      const Block& block = index_.blocks[id];
      const std::string_view text = index_.documents[block.document].text;
      reader.tokenizer->read(text.substr(block.bytes.begin, block.bytes.end - block.bytes.begin));
      const std::size_t origin = index_.document_origins[block.document] + block.bytes.begin;
      index_.word_starts.add_bits(origin, reader.tokenizer->word_starts());
      line_ends_.add_bits(origin, reader.tokenizer->line_ends());
      read_[id].reader = &reader;
      std::tie(read_[id].page, read_[id].words) = reader.keep_words(page_words);
      report_progress();
    });

    index_.block_first_tokens.push_back(0);
    for (const ReadBlock& block : read_) {
      index_.block_first_tokens.push_back(index_.block_first_tokens.back() + block.words.size());
    }
    for (const BlockId block : index_.document_first_blocks) {
      index_.document_first_tokens.push_back(index_.block_first_tokens[block]);
    }
  }

  void report_progress() {
    if (options_.progress) options_.progress(++steps_done_, 2 * index_.blocks.size());
  }

  void merge_words_and_fold_blocks() {
    TextArena search_texts;
    std::vector<SearchText> scratch(options_.threads);
    parallel_for(index_.blocks.size() + 1, options_.threads,
                 [&](std::size_t task, unsigned worker) {
                   if (task == 0) return merge_words();
                   Block& block = index_.blocks[task - 1];
                   scratch[worker].assign(index_.documents[block.document].text, block.bytes, {},
                                          Block::kLookahead);
                   block.search_text = scratch[worker].stored_in(search_texts);
                   report_progress();
                 });
  }

  void merge_words() {
    WordTable& all = readers_[0].tokenizer->table();
    for (std::size_t i = 1; i < readers_.size(); ++i) {
      const StringList& words = readers_[i].tokenizer->table().words();
      for (std::uint32_t n = 0; n < words.size(); ++n)
        readers_[i].spellings.push_back(all.intern(words[n]));
      readers_[i].tokenizer.reset();
    }
    index_.vocabulary = make_vocabulary(all.words(), options_.threads, readers_[0].spellings);
    readers_[0].tokenizer.reset();
    for (std::size_t i = 1; i < readers_.size(); ++i) {
      for (SpellingId& spelling : readers_[i].spellings) spelling = readers_[0].spellings[spelling];
    }
    for (Reader& reader : readers_) reader.page.reset();
  }

  void write_token_stream() {
    const std::vector<TokenId>& firsts = index_.block_first_tokens;
    const std::size_t spellings = index_.vocabulary.spellings.size();
    index_.tokens = TokenStream(firsts.back(), spellings);
    parts_.resize(std::min<std::size_t>(readers_.size(), kMostParts));
    const auto edge = [&](std::size_t part) {
      const std::size_t token = firsts.back() * part / parts_.size();
      return static_cast<BlockId>(std::lower_bound(firsts.begin(), firsts.end(), token) -
                                  firsts.begin());
    };
    parallel_for(parts_.size(), options_.threads, [&](std::size_t number, unsigned) {
      Part& part = parts_[number];
      part.blocks = {edge(number), edge(number + 1)};
      part.counts.resize(spellings);
      for (BlockId id = part.blocks.begin; id < part.blocks.end; ++id) {
        const ReadBlock block = std::move(read_[id]);
        for (std::uint32_t& word : block.words) ++part.counts[word = block.reader->spellings[word]];
        index_.tokens.write(firsts[id], block.words);
      }
    });
    read_.clear();
    readers_.clear();
  }

  void lay_out_postings() {
    Vocabulary& vocabulary = index_.vocabulary;
    const TermId terms = vocabulary.keys.size();
    index_.postings = {std::vector<std::uint32_t>(terms + 1),
                       LargeArray<TokenId>(index_.tokens.size())};
    for (Part& part : parts_) part.cursors.resize(terms);
    std::uint32_t next = 0;
    for (TermId term = 0; term < terms; ++term) {
      const IdRange spellings = vocabulary.spellings_of(term);
      for (Part& part : parts_) {
        part.cursors[term] = next;
        for (SpellingId spelling = spellings.begin; spelling < spellings.end; ++spelling) {
          next += part.counts[spelling];
          vocabulary.counts[spelling] += part.counts[spelling];
        }
      }
      index_.postings.starts[term + 1] = next;
    }
  }

  void write_postings(Part& part) {
    const TermId* terms = index_.vocabulary.terms.data();
    TokenId* postings = index_.postings.tokens.data();
    const TokenId end = index_.block_first_tokens[part.blocks.end];
    for (TokenId token = index_.block_first_tokens[part.blocks.begin]; token < end; ++token) {
      postings[part.cursors[terms[index_.tokens[token]]]++] = token;
    }
  }

  void build_trie() {
    const StringList& keys = index_.vocabulary.keys;
    index_.trie.reserve(keys.size());
    for (TermId term = 0; term < keys.size(); ++term) index_.trie.insert(keys[term], term);
  }

  void build_fragments() {
    const StringList& keys = index_.vocabulary.keys;
    const bool pays = keys.bytes().size() <= std::max(index_.text_bytes() / 4, kMebibyte / 2);
    if (pays && index_.vocabulary.keys_match_search_text) index_.fragments.emplace(keys);
  }

  void number_lines() {
    index_.lines = LineTable(std::exchange(line_ends_, {}).bits());
    for (const std::uint32_t origin : index_.document_origins)
      index_.document_first_lines.push_back(index_.lines.line_at(origin).number);
  }

  void mark_positions() {
    index_.word_starts.freeze();

    index_.paragraph_starts = PositionSet(index_.tokens.size());
    for (const TokenId first : index_.document_first_tokens) index_.paragraph_starts.add(first);
    for (DocumentId id = 0; id < index_.documents.size(); ++id) {
      for (const ByteOffset start : index_.documents[id].paragraphs) {
        index_.paragraph_starts.add(index_.token_from(id, start));
      }
    }
    index_.paragraph_starts.freeze();
    index_.fields = collect_fields(index_.documents);
  }

  const BuildOptions& options_;
  Index index_;
  std::atomic<std::size_t> steps_done_ = 0;
  PositionSet line_ends_;
  std::deque<Reader> readers_;
  std::vector<ReadBlock> read_;
  std::vector<Part> parts_;
};

}  // namespace

Index build_index(std::vector<Document> documents, const BuildOptions& options) {
  return Builder(std::move(documents), options).build();
}

}  // namespace verbete
