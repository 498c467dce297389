#pragma once

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "index/query/core/matches.h"
#include "index/query/language/unit_set.h"

namespace verbete {

class Query;
class WordClasses;
using QueryPtr = std::shared_ptr<const Query>;

/// One of the things that a query looks for: a word, a phrase or a substring.
struct QueryPart {
  QueryPtr query;
  std::uint32_t min_words = 1;  ///< The length of its shortest match.
};

/// A query's matches, counted by the paragraph that each begins in.
struct ParagraphCounts {
  struct Part {
    std::size_t holding;                ///< How many paragraphs in scope have the part.
    std::vector<std::uint32_t> counts;  ///< How often each of `paragraphs` has it, in order.
  };

  UnitSet paragraphs;       ///< Those that meet the query.
  std::vector<Part> parts;  ///< They are in the order of Query::parts().
};

/// What is asked: parsed, checked, and with its words looked up. It never changes. It may be asked
/// in any context with the index and the folding that it was prepared in.
class Query : public std::enable_shared_from_this<Query> {
 public:
  virtual ~Query() = default;

  /// A cursor in corpus order, which may outlive the query.
  virtual MatchesPtr matches(const SearchContext& context) const = 0;

  /// What a ranking weighs and marks. By default, the query is its own only part.
  virtual std::vector<QueryPart> parts() const { return {{shared_from_this()}}; }

  /// By default, this reads the cursors. A kind of query may know a quicker way.
  virtual ParagraphCounts count_by_paragraph(const SearchContext& context) const;
};

struct QueryOptions {
  enum class Kind {
    kWords,      ///< A word or a phrase, in which no character is special.
    kSimple,     ///< The query language without operators.
    kExtended,   ///< The whole query language.
    kSubstring,  ///< Any piece of text.
  };
  /// What else a plain word finds.
  enum class Widen { kNone, kStem, kSpelling, kLemma };

  Kind kind = Kind::kSimple;
  Widen widen = Widen::kNone;
  const WordClasses* classes = nullptr;  ///< Needed in order to widen.
  bool swaps = false;                    ///< For `~`, two neighbours swapped are one edit.
  bool any_order = false;  ///< Words side by side may stand anywhere in one paragraph.
};

/// The one place that chooses among the kinds of query. Throws QueryError.
QueryPtr prepare(const SearchContext& context, std::string_view text,
                 const QueryOptions& options = {});

/// The paragraph that `match` begins in. Punctuation in a paragraph without words is in none.
inline std::optional<ParagraphId> paragraph_of(const SearchContext& context, const Match& match) {
  const IdRange words =
      match.words.empty() ? match.bounds(context.in(Within::kParagraph)) : match.words;
  return words.empty() ? std::nullopt : std::optional(context.index.paragraph_of(words.begin));
}

}  // namespace verbete
