#pragma once

#include <span>
#include <string>
#include <vector>

#include "corpus/document.h"

namespace verbete {

/// The ids of the pages of a site that only list others: most of their lines are the titles of
/// other pages, or begin as their paragraphs do.
std::vector<std::string> find_listing_pages(std::span<const Document> pages);

}  // namespace verbete
