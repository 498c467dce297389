#pragma once

#include <string>

#include "index/query/core/matches.h"
#include "index/query/study/forms.h"

namespace verbete {

enum class GroupBy { kMatch, kLeft, kRight };

struct WordGroup {
  std::u32string forms;  ///< Each a FormId. Empty where there is no word, as at a text's end.
  std::uint64_t count;
};

struct WordGroups {
  std::uint64_t matches = 0;
  Paged<WordGroup> groups;  ///< Commonest first, then by key.
};

/// The words by which a match is grouped. There may be none, as at the end of a text.
IdRange words_to_group_by(const SearchContext& context, const Match& match, GroupBy by);

/// Counts matches by their own words, or by the one beside them.
WordGroups group_matches(const SearchContext& context, Matches& matches, GroupBy by, Page page);

}  // namespace verbete
