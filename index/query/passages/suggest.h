#pragma once

#include <string_view>

#include "index/query/language/near_keys.h"

namespace verbete {

/// The keys in scope within two edits of the word in `text`: nearest first, then commonest.
Paged<NearKey> suggest(const SearchContext& context, std::string_view text, Page page,
                       bool swaps = false);

}  // namespace verbete
