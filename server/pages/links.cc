#include "server/pages/links.h"

#include "corpus/markup/address.h"

namespace verbete {

std::string link_to(const WorkAddresses& work, const Leaf& leaf) {
  return percent_encode(work.address_of(leaf), "/");
}

std::string link_to(const WorkAddresses& work, const Document& document, std::uint32_t section) {
  const ByteOffset start = document.sections[section].start;
  const Leaf& leaf = work.leaf_at(start);
  const bool opens_page =
      leaf.section != Section::kNone && leaf.part == 1 && section <= leaf.section;
  return link_to(work, leaf) + (opens_page ? "" : "?start=" + std::to_string(start));
}

std::string link_to(const WorkAddresses& work, Span passage) {
  return link_to(work, work.leaf_at(passage.start)) + "?start=" + std::to_string(passage.start) +
         "&end=" + std::to_string(passage.end);
}

std::string link_to(const Overview::Facet& facet) { return "shelf/" + std::string(facet.field); }

std::string link_to(const Overview::Facet& facet, const Overview::Shelf& shelf) {
  return link_to(facet) + '/' + percent_encode(shelf.slug);
}

}  // namespace verbete
