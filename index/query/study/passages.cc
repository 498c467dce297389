#include "index/query/study/passages.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <deque>
#include <tuple>
#include <utility>

#include "corpus/base/utf8.h"
#include "index/query/core/hit.h"
#include "index/query/core/page_collector.h"
#include "index/query/core/phrase.h"

namespace verbete {
namespace {

// BM25's usual constants: how soon repeats stop counting, and how much length counts against.
constexpr double kSaturation = 1.2;
constexpr double kLengthWeight = 0.75;
/// A paragraph of more words is cut to this many, or up to twice as many to hold all its matches.
constexpr std::uint32_t kShownWords = 60;

using ParagraphId = std::uint32_t;

/// A word, or a quoted phrase, that a paragraph must hold.
struct Part {
  Phrase phrase;
  double weight = 0;
};

struct Occurrence {
  IdRange words;
  std::size_t part;
};

struct Ranked {
  double score;
  ParagraphId paragraph;
  const std::vector<Part>* parts;

  bool operator<(const Ranked& other) const {
    return std::tie(other.score, paragraph) < std::tie(score, other.paragraph);
  }
};

std::vector<Part> parts_of(const Search& search, const Search::Reading& reading) {
  std::vector<Part> parts;
  for (std::size_t clause = 0; clause < reading.phrases.size(); ++clause) {
    for (std::size_t place = 0; place < reading.phrases[clause].size(); ++place) {
      if (search.clauses()[clause].places[place].quoted_with_previous) {
        parts.back().phrase = {parts.back().phrase.data(), parts.back().phrase.size() + 1};
      } else {
        parts.push_back({Phrase(&reading.phrases[clause][place], 1)});
      }
    }
  }
  return parts;
}

class Ranker {
 public:
  explicit Ranker(const Query& query) : query_(query), starts_(query.index.paragraph_starts) {}

  /// A bit for each paragraph that holds every part. Sets their weights.
  std::vector<std::uint64_t> holders(const Query& query, std::vector<Part>& parts) {
    std::vector<std::uint64_t> all(starts_.size() / 64 + 1, ~std::uint64_t{0});
    std::vector<std::uint64_t> these(all.size());
    for (Part& part : parts) {
      const WordSet& first_words = part.phrase[0];
      for (std::size_t n = 0; n < first_words.term_count(); ++n) {
        const IdRange spellings = query.index.vocabulary.spellings_of(first_words.term(n));
        for (SpellingId id = spellings.begin; id < spellings.end; ++id)
          openers_[id % openers_.size()] = true;
      }
      for_each_phrase(query, part.phrase, query.scope.extent(), [&](TokenId first) {
        const ParagraphId paragraph = starts_.rank(first + 1) - 1;
        const bool inside =
            part.phrase.size() == 1 || starts_.rank(first + part.phrase.size()) - 1 == paragraph;
        these[paragraph / 64] |= std::uint64_t{inside} << paragraph % 64;
      });
      query.budget.spend(all.size());
      std::uint64_t count = 0;
      for (std::size_t i = 0; i < all.size(); ++i) {
        count += std::popcount(these[i]);
        all[i] &= std::exchange(these[i], 0);
      }
      const auto holding = static_cast<double>(count);
      part.weight = std::log(1 + (paragraphs() - holding + 0.5) / (holding + 0.5));
    }
    return all;
  }

  double score(ParagraphId paragraph, const std::vector<Part>& parts) {
    const IdRange words = read(paragraph, parts);
    const double length = words.size() * paragraphs() / query_.index.tokens.size();
    const double damping = kSaturation * (1 - kLengthWeight + kLengthWeight * length);
    double relevance = 0;
    double matched_words = 0;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      relevance += parts[i].weight * counts_[i] * (kSaturation + 1) / (counts_[i] + damping);
      matched_words += static_cast<double>(parts[i].phrase.size());
    }
    if (parts.size() == 1) return relevance;
    return relevance * (1 + std::min(1.0, matched_words / tightest_cover(parts.size()).size()));
  }

  Passage show(const Ranked& ranked) {
    const Index& index = query_.index;
    const IdRange words = read(ranked.paragraph, *ranked.parts);
    const IdRange cover = tightest_cover(ranked.parts->size());
    const std::uint32_t size =
        std::min(words.size(), std::clamp(cover.size() + 10, kShownWords, 2 * kShownWords));
    const std::uint32_t margin = (size - std::min(size, cover.size())) / 2;
    const TokenId begin =
        std::min(cover.begin - std::min(margin, cover.begin - words.begin), words.end - size);
    const IdRange shown{begin, begin + size};

    Passage passage{
        index.span_of(shown), ranked.score, {}, shown.begin > words.begin, shown.end < words.end};
    add_punctuation(passage);
    const std::string_view text = index.documents[passage.span.document].text;
    passage.span.end =
        passage.span.start +
        clip_right(text.substr(passage.span.start, passage.span.end - passage.span.start)).size();
    for (const Occurrence& occurrence : occurrences_) {
      if (!shown.contains(occurrence.words.begin)) continue;
      Span match = index.span_of(occurrence.words);
      match.end = std::min(match.end, passage.span.end);
      if (!passage.matches.empty() && match.start < passage.matches.back().end) {
        passage.matches.back().end = std::max(passage.matches.back().end, match.end);
      } else if (match.start < match.end) {
        passage.matches.push_back(match);
      }
    }
    return passage;
  }

 private:
  double paragraphs() const { return starts_.size() - 1; }

  /// Fills `occurrences_`, ascending, and `counts_`. Returns the paragraph's tokens.
  IdRange read(ParagraphId paragraph, const std::vector<Part>& parts) {
    const IdRange words{starts_.select(paragraph), starts_.select(paragraph + 1)};
    occurrences_.clear();
    counts_.assign(parts.size(), 0);
    query_.budget.spend(words.size() * parts.size());
    for (TokenId token = words.begin; token < words.end; ++token) {
      const SpellingId spelling = query_.index.tokens[token];
      if (!openers_[spelling % openers_.size()]) continue;
      for (std::size_t i = 0; i < parts.size(); ++i) {
        const auto size = static_cast<TokenId>(parts[i].phrase.size());
        if (token + size > words.end || !phrase_at(query_.index, parts[i].phrase, token)) continue;
        query_.budget.spend(size);
        if (++counts_[i] <= kMostOccurrences / parts.size() + 1)
          occurrences_.push_back({{token, token + size}, i});
      }
    }
    return words;
  }

  /// The shortest stretch of the paragraph last read that holds every part.
  IdRange tightest_cover(std::size_t parts) {
    inside_.assign(parts, 0);
    IdRange best{0, UINT32_MAX};
    std::size_t missing = parts;
    auto first = occurrences_.begin();
    for (const Occurrence& last : occurrences_) {
      missing -= inside_[last.part]++ == 0;
      while (inside_[first->part] > 1) --inside_[first++->part];
      const IdRange cover{first->words.begin, std::max(first->words.end, last.words.end)};
      if (missing == 0 && cover.size() < best.size()) best = cover;
    }
    return best;
  }

  /// Where the passage reaches an edge of its paragraph, takes in the dash or full stop there.
  void add_punctuation(Passage& passage) const {
    constexpr ByteOffset kMostBytes = 16;
    const std::string_view text = query_.index.documents[passage.span.document].text;
    Span& span = passage.span;
    if (!passage.cut_before) {
      const std::string_view before =
          text.substr(0, span.start).substr(span.start - std::min(span.start, kMostBytes));
      const std::size_t line_end = before.rfind('\n');
      const bool reaches_line_start =
          line_end != std::string_view::npos || before.size() == span.start;
      if (reaches_line_start) span.start -= before.size() - before.find_last_of('\n') - 1;
      for (std::size_t at = span.start; is_white_space(next_character(text, at));) span.start = at;
    }
    if (!passage.cut_after) {
      const std::string_view after = text.substr(span.end, kMostBytes);
      const std::string_view rest = after.substr(0, after.find('\n'));
      if (rest.size() < kMostBytes) span.end += rest.find_last_not_of(" \t") + 1;
    }
  }

  /// Nearness is judged on this many, so that one endless paragraph takes bounded memory.
  static constexpr std::size_t kMostOccurrences = 100'000;

  Query query_;
  const PositionSet& starts_;
  std::array<bool, 2048> openers_{};  // A filter: whether a part may begin with a spelling.
  std::vector<Occurrence> occurrences_;
  std::vector<std::uint32_t> counts_;
  std::vector<std::uint32_t> inside_;
};

class RankedPassages final : public Passages {
 public:
  RankedPassages(const Query& query, Search search, Page page)
      : search_(std::move(search)), ranker_(query) {
    PageCollector<Ranked> collector(page, query.budget);
    search_.for_each_reading(query, [&](const Query& narrowed, const Search::Reading& reading) {
      std::vector<Part>& parts = parts_by_reading_.emplace_back(parts_of(search_, reading));
      const std::vector<std::uint64_t> holders = ranker_.holders(narrowed, parts);
      for (std::size_t i = 0; i < holders.size(); ++i) {
        ranked_.total += std::popcount(holders[i]);
        for (std::uint64_t bits = page.limit == 0 ? 0 : holders[i]; bits != 0; bits &= bits - 1) {
          const auto paragraph = static_cast<ParagraphId>(i * 64 + std::countr_zero(bits));
          collector.add({ranker_.score(paragraph, parts), paragraph, &parts});
        }
      }
    });
    ranked_.page = std::move(collector).take().page;
  }

  std::uint64_t total() const override { return ranked_.total; }
  std::size_t size() const override { return ranked_.page.size(); }
  Passage at(std::size_t i) override { return ranker_.show(ranked_.page[i]); }

 private:
  Search search_;
  Ranker ranker_;
  std::deque<std::vector<Part>> parts_by_reading_;
  Paged<Ranked> ranked_;
};

}  // namespace

std::unique_ptr<Passages> find_passages(const Query& query, Search search, Page page) {
  return std::make_unique<RankedPassages>(query, std::move(search), page);
}

}  // namespace verbete
