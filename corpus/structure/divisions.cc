#include "corpus/structure/divisions.h"

#include <algorithm>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/structure/captions.h"

namespace verbete {

void nest_sections(Document& document) {
  struct Open {
    std::uint32_t number;
    std::uint32_t rank;
  };
  std::vector<Section>& sections = document.sections;
  std::vector<Open> open;
  for (std::uint32_t number = 0; number < sections.size(); ++number) {
    Section& section = sections[number];
    while (!open.empty() && ((section.level > 0 && open.back().rank >= section.level) ||
                             sections[open.back().number].end <= section.start)) {
      Section& closed = sections[open.back().number];
      closed.end = std::min(closed.end, section.start);
      open.pop_back();
    }
    section.parent = open.empty() ? Section::kNone : open.back().number;
    section.end = std::min(section.end, open.empty() ? static_cast<ByteOffset>(document.text.size())
                                                     : sections[section.parent].end);
    if (section.level == 0) {
      if (number + 1 < sections.size())
        section.end = std::min(section.end, sections[number + 1].start);
    } else {
      open.push_back({number, section.level});
      section.level = static_cast<std::uint32_t>(open.size());
    }
  }
  sections.shrink_to_fit();
}

void set_title_apart(Document& document, bool wraps_all) {
  constexpr std::size_t kTitlePageBytes = 600;
  std::vector<Section>& sections = document.sections;
  const std::string title = " " + bare_words(document.field("title").value_or("")) + " ";
  for (std::size_t i = 0; i < std::min<std::size_t>(sections.size(), 3); ++i) {
    Section& section = sections[i];
    if (section.level == 0 || read_caption(section.title).kind != Caption::Kind::kNone) continue;
    const auto peer = std::find_if(
        sections.begin() + static_cast<std::ptrdiff_t>(i) + 1, sections.end(),
        [&](const Section& other) { return other.level > 0 && other.level <= section.level; });
    const std::string words = " " + bare_words(section.title) + " ";
    const bool is_only = peer == sections.end() &&
                         (i == 0 || sections[0].level == 0 || sections[0].level > section.level);
    const bool is_title_page =
        peer != sections.end() && peer == sections.begin() + static_cast<std::ptrdiff_t>(i) + 1 &&
        std::count_if(document.paragraphs.begin(), document.paragraphs.end(),
                      [&](ByteOffset at) { return at >= section.start && at < peer->start; }) < 2;
    const bool is_named = title.starts_with(words) || title.ends_with(words);
    const bool opens_text = trim(document.text.substr(0, section.start)).size() < kTitlePageBytes;
    if ((is_named && (is_only || is_title_page)) ||
        (wraps_all && is_only && opens_text && i + 1 < sections.size())) {
      section.level = 0;
      return;
    }
  }
}

std::uint32_t division_at(const Document& document, const Section* nearest, ByteOffset offset) {
  auto number = nearest == nullptr ? Section::kNone
                                   : static_cast<std::uint32_t>(nearest - document.sections.data());
  while (number != Section::kNone &&
         (document.sections[number].level == 0 || document.sections[number].end <= offset))
    number = document.sections[number].parent;
  return number;
}

}  // namespace verbete
