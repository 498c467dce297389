#pragma once

#include <vector>

#include "index/store/index.h"

namespace verbete {

/// For each paragraph of a work, whether it is about the work and not of it: a heading, a speaker's
/// name, a byline, or part of a title page, a table of contents or a cast list.
std::vector<bool> find_apparatus(const Index& index, DocumentId work);

}  // namespace verbete
