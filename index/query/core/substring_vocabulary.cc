// A pattern inside one word is counted among the keys. Only the words on the page are looked up.

#include "index/query/core/prefix.h"
#include "index/query/core/substring.h"

namespace verbete {
namespace {

/// Calls `visit(offset)` for each occurrence, overlapping ones too.
template <class Visit>
void for_each_offset(std::string_view text, std::string_view pattern, Visit visit) {
  for (auto at = text.find(pattern); at != std::string_view::npos; at = text.find(pattern, at + 1))
    visit(at);
}

std::uint64_t count_in(std::string_view text, std::string_view pattern) {
  std::uint64_t count = 0;
  for_each_offset(text, pattern, [&](std::size_t) { ++count; });
  return count;
}

/// Of the `loose` words, those that hold the pattern in the query's folding. Adds to `total`.
WordSet keep_sensitive(const Query& query, const WordSet& loose, std::string_view pattern,
                       std::uint64_t& total) {
  const Vocabulary& vocabulary = query.index.vocabulary;
  std::vector<SpellingId> kept;
  for (std::size_t n = 0; n < loose.term_count(); ++n) {
    const IdRange spellings = vocabulary.spellings_of(loose.term(n));
    for (SpellingId spelling = spellings.begin; spelling < spellings.end; ++spelling) {
      query.deadline.spend(16 * vocabulary.spellings[spelling].size());
      const std::uint64_t times =
          count_in(searchable(vocabulary.spellings[spelling], query.folding), pattern);
      if (times == 0) continue;
      kept.push_back(spelling);
      total +=
          times * (query.scope.is_whole()
                       ? vocabulary.counts[spelling]
                       : count_occurrences(query, WordSet(query.index, std::span(&spelling, 1))));
    }
  }
  return {query.index, kept};
}

/// Fills the page from `tokens`: the words that hold the pattern, after `seen` earlier matches.
void locate_matches(const Query& query, std::string_view pattern, std::span<const TokenId> tokens,
                    std::uint64_t seen, Page page, std::vector<Span>& spans) {
  const Index& index = query.index;
  SearchText folded;
  for (const TokenId token : tokens) {
    if (seen >= page.reach()) return;
    const SpellingId spelling = index.tokens[token];
    const std::string_view word = index.vocabulary.spellings[spelling];
    const std::string_view key = index.vocabulary.keys[index.vocabulary.terms[spelling]];
    query.deadline.spend(4 * word.size());
    // Where every character of the word is one byte, its offsets are its key's.
    const bool as_key = query.folding.makes_keys() &&
                        std::all_of(word.begin(), word.end(),
                                    [](char c) { return static_cast<unsigned char>(c) < 0x80; });
    if (!as_key) folded.assign(word, {0, word.size()}, query.folding);
    for_each_offset(as_key ? key : folded.text(), pattern, [&](std::size_t at) {
      if (!page.holds(seen++)) return;
      ByteRange range{at, at + pattern.size()};
      if (!as_key) range = folded.locate(word, range);
      const DocumentId document = index.document_of(token);
      const ByteOffset start = index.start_of(document, token);
      spans.push_back({document, static_cast<ByteOffset>(start + range.begin),
                       static_cast<ByteOffset>(start + range.end)});
    });
  }
}

}  // namespace

Matches find_in_vocabulary(const Query& query, const SubstringPlan& plan, Page page) {
  const Index& index = query.index;
  std::vector<TermId> terms;  // Once for each time that it holds the pattern.
  terms.reserve(index.fragments->cost(plan.loose));
  query.deadline.spend(terms.capacity());
  index.fragments->find(index.vocabulary.keys, plan.loose,
                        [&](TermId term) { terms.push_back(term); });

  Matches matches;
  if (query.folding.makes_keys()) {
    for (const TermId term : terms) matches.total += count_term(query, term);
    if (page.limit == 0) return matches;
  }
  WordSet words = WordSet::of_terms(index, terms);
  if (!query.folding.makes_keys())
    words = keep_sensitive(query, words, plan.pattern, matches.total);
  if (page.limit == 0 || page.offset >= matches.total) return matches;

  // If no word holds it twice, the page's words are known; otherwise those before it are counted.
  const std::uint64_t tokens = count_occurrences(query, words);
  const Page of_words = tokens == matches.total ? page : Page{0, page.reach()};
  locate_matches(query, plan.pattern, page_of_occurrences(query, words, tokens, of_words),
                 of_words.offset, page, matches.page);
  return matches;
}

}  // namespace verbete
