#pragma once

#include <string>
#include <string_view>

namespace verbete {

/// What a Portuguese key has in common with its spellings before and after the reforms of the
/// twentieth century: `pharmacia` and `farmacia` give the same. The result need not be a word.
std::string spelling_skeleton(std::string_view key);

}  // namespace verbete
