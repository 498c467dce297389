#include "server/api/searching.h"

#include "index/query/core/substring.h"

namespace verbete {

Parameters takes::query(bool is_required) {
  constexpr std::string_view kQuery = "A query, as `syntax` says.";
  return (is_required ? required("q", kQuery) : text("q", kQuery)) +
         choice("syntax",
                "`extended` adds AND, OR, NOT, `?` and gaps; `substring` is any piece of text.",
                "simple extended substring") +
         choice("match",
                "Widens plain words to their stems, their old and modern spellings, or all their "
                "forms.",
                "exact stem spelling lemma") +
         flag("swaps", "For `~`, two neighbours swapped are one edit.");
}

Parameters takes::collation() {
  return text("collation", "A language, such as `sv`, whose alphabetical order to follow.");
}

SearchOptions read_search_options(const Call& call) {
  using enum SearchOptions::Match;
  const std::string_view match = call.arguments.text("match");
  return {
      .match = match == "stem"       ? kStem
               : match == "spelling" ? kSpelling
               : match == "lemma"    ? kLemma
                                     : kExact,
      .language = call.library().language,
      .classes = &call.library().classes,
      .syntax = call.arguments.text("syntax") == "extended" ? Syntax::kExtended : Syntax::kSimple,
      .swaps = call.arguments.flag("swaps")};
}

MatchesPtr read_matches(const Call& call) {
  if (call.arguments.text("syntax") != "substring")
    return find_matches(call.query, Search(call.query, call.q(), read_search_options(call)));
  if (call.arguments.text("match") != "exact")
    throw QueryError("`match` widens words, and a substring has none; leave one of the two out");
  return find_substring(call.query, plan_substring(call.query, call.q()));
}

std::shared_ptr<const Collation> read_collation(const Call& call) {
  const std::string tag(call.arguments.text("collation"));
  return tag.empty() ? nullptr : call.library().collations.find(call.index(), tag);
}

}  // namespace verbete
