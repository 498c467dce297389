#include "index/build/build.h"

#include <atomic>
#include <cassert>

#include "corpus/base/parallel.h"
#include "index/build/phases.h"

namespace verbete {
namespace {

/// Merging the words is mostly serial, so the other threads fold the blocks meanwhile.
void merge_words_and_fold_blocks(Index& index, ReadText& text, unsigned threads,
                                 const std::function<void()>& after_block) {
  TextArena search_texts;
  std::vector<SearchText> scratch(threads);
  parallel_for(index.blocks.size() + 1, threads, [&](std::size_t task, unsigned worker) {
    if (task == 0) return merge_words(index, text, threads);
    Block& block = index.blocks[task - 1];
    scratch[worker].assign(index.documents[block.document].text, block.bytes, {},
                           Block::kLookahead);
    block.search_text = scratch[worker].stored_in(search_texts);
    after_block();
  });
}

}  // namespace

Index build_index(std::vector<Document> documents, const BuildOptions& options) {
  assert(std::ranges::is_sorted(documents, {}, &Document::id));
  Index index;
  index.documents = std::move(documents);
  std::atomic<std::size_t> steps_done = 0;
  const auto after_block = [&] {
    if (options.progress) options.progress(++steps_done, 2 * index.blocks.size());
  };

  cut_blocks(index, options.block_bytes);
  ReadText text = read_blocks(index, options.threads, after_block);
  merge_words_and_fold_blocks(index, text, options.threads, after_block);
  std::vector<CountedPart> parts = write_tokens(index, text, options.threads);
  lay_out_postings(index, parts);

  const std::vector<std::function<void()>> tables{
      [&] { index.trie = Trie(index.vocabulary.keys); },
      [&] { build_fragments(index); },
      [&] { mark_positions(index, std::move(text.word_starts)); },
      [&] { number_lines(index, std::move(text.line_ends)); },
      [&] { index.fields = collect_fields(index.documents); },
      [&] { index.facets = collect_facets(index.documents); }};
  parallel_for(parts.size() + tables.size(), options.threads, [&](std::size_t task, unsigned) {
    task < parts.size() ? write_postings(index, parts[task]) : tables[task - parts.size()]();
  });
  return index;
}

}  // namespace verbete
