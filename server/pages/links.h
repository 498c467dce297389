// Addresses as links hold them: percent-encoded, and relative to the server's root.

#pragma once

#include <string>

#include "index/library/overview.h"
#include "index/query/places/addresses.h"

namespace verbete {

std::string link_to(const WorkAddresses& work, const Leaf& leaf);
inline std::string link_to(const WorkAddresses& work) { return link_to(work, work.leaves()[0]); }
/// The page on which a division begins, opened there.
std::string link_to(const WorkAddresses& work, const Document& document, std::uint32_t section);
/// The page on which a passage begins, with the passage marked.
std::string link_to(const WorkAddresses& work, Span passage);

std::string link_to(const Overview::Facet& facet);
std::string link_to(const Overview::Facet& facet, const Overview::Shelf& shelf);

}  // namespace verbete
