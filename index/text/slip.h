#pragma once

#include <string_view>

namespace verbete {

/// Whether at most one edit, or a swap of two neighbours, makes `typed` of `key`. A very short word
/// has no slips.
bool is_slip_for(std::string_view typed, std::string_view key);

}  // namespace verbete
