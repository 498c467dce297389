#pragma once

#include <string_view>
#include <vector>

#include "corpus/structure/candidates.h"
#include "corpus/structure/tree.h"

namespace verbete {

/// The second step in recognising headings: the candidates of `text` that belong to a series in
/// which there is reason to believe, in order.
std::vector<Heading> believe_series(std::string_view text, Candidates candidates);

}  // namespace verbete
