#pragma once

#include "index/query/find/score.h"

namespace verbete {

/// Gives `ranking` every passage in scope that can be among its best, and few others. The best are
/// then just those that scoring every passage would give.
void rank_passages(const SearchContext& context, const PassageTable& passages, const Words& words,
                   const Scorer& scorer, const PassageReader& reader, Ranking& ranking);

}  // namespace verbete
