#include "server/api/searching.h"

namespace verbete {

Parameters takes::query() {
  return required("q", "A query in the query language.") +
         choice("match", "Widens plain words to their stems, or to old and modern spellings.",
                "exact stem spelling");
}

Search read_search(const Call& call) {
  using Widen = SearchOptions::Match;
  const std::string_view match = call.arguments.text("match");
  return {call.query,
          call.q(),
          {match == "stem"       ? Widen::kStem
           : match == "spelling" ? Widen::kSpelling
                                 : Widen::kExact,
           call.library().language, &call.library().spellings}};
}

MatchesPtr read_matches(const Call& call) { return find_matches(call.query, read_search(call)); }

}  // namespace verbete
