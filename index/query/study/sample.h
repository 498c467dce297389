#pragma once

#include "index/query/core/matches.h"

namespace verbete {

/// `size` of the cursor's `total` matches, or all if they are fewer, each as likely as any other.
/// They are in order, and the same for the same seed on any machine.
MatchesPtr draw_sample(Matches& matches, std::uint64_t total, std::uint64_t size,
                       std::uint64_t seed, Budget& budget);

}  // namespace verbete
