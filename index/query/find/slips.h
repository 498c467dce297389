#pragma once

#include <string>
#include <vector>

#include "index/query/core/context.h"
#include "index/query/places/places.h"

namespace verbete {

/// The keys of the text or of a title that `key` may be a slip for, commonest first: those one edit
/// away, or for a long word with none that `may_go_far`, those two edits away that begin with the
/// same letter. Two neighbours swapped are one edit. A number or a very short word has none.
std::vector<std::string> find_slips(const SearchContext& context, const Places& places,
                                    const std::string& key, bool may_go_far);

}  // namespace verbete
