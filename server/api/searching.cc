#include "server/api/searching.h"

#include "index/query/study/figure.h"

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

Parameters takes::matches(bool is_required) {
  return query(is_required) +
         repeatable("only", "Keeps what one figure of an analysis counted, such as `right:de`.");
}

Parameters takes::collation() {
  return text("collation", "A language, such as `sv`, whose alphabetical order to follow.");
}

QueryOptions read_query_options(const Call& call) {
  using enum QueryOptions::Kind;
  using enum QueryOptions::Widen;
  const std::string_view syntax = call.arguments.text("syntax");
  const std::string_view match = call.arguments.text("match");
  return {.kind = syntax == "extended"    ? kExtended
                  : syntax == "substring" ? kSubstring
                                          : kSimple,
          .widen = match == "stem"       ? kStem
                   : match == "spelling" ? kSpelling
                   : match == "lemma"    ? kLemma
                                         : kNone,
          .classes = &call.library().classes,
          .swaps = call.arguments.flag("swaps")};
}

MatchesPtr read_matches(const Call& call) {
  MatchesPtr matches =
      prepare(call.context, call.q(), read_query_options(call))->matches(call.context);
  for (const std::string& figure : call.arguments.all("only"))
    matches = matches_behind(call.context, *matches, figure,
                             find_divisions(call.context, call.arguments.all("division")));
  return matches;
}

std::shared_ptr<const Collation> read_collation(const Call& call) {
  const std::string tag(call.arguments.text("collation"));
  return tag.empty() ? nullptr : call.library().collations.find(call.context, tag);
}

}  // namespace verbete
