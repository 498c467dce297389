#include "corpus/structure/divisions.h"

#include <algorithm>
#include <map>
#include <set>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/structure/headings.h"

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
  constexpr std::size_t kFrontHeadings = 12;
  std::vector<Section>& sections = document.sections;
  const std::string title =
      " " + bare_words(document.field("title").value_or(document.title)) + " ";
  for (std::size_t i = 0; i < std::min(sections.size(), kFrontHeadings); ++i) {
    Section& section = sections[i];
    if (section.level == 0 || read_caption(section.title).is_named) continue;
    const auto own = sections.begin() + static_cast<std::ptrdiff_t>(i);
    const auto peer = std::find_if(own + 1, sections.end(), [&](const Section& other) {
      return other.level > 0 && other.level <= section.level;
    });
    const bool is_last = peer == sections.end();
    const bool is_only =
        is_last && (i == 0 || sections[0].level == 0 || sections[0].level > section.level);
    const bool is_bare = !is_last && peer == own + 1 &&
                         std::ranges::lower_bound(document.paragraphs, peer->start) -
                                 std::ranges::lower_bound(document.paragraphs, section.start) <
                             2;
    // A collection may be named after one of its stories, which has others beside it.
    const std::string_view span =
        trim(document.text.substr(0, is_last ? SIZE_MAX : peer->start).substr(section.start));
    const Caption other = read_caption((is_last ? sections[0] : *peer).title);
    const bool has_name_beside =
        other.kind == Caption::Kind::kNone ||
        (other.is_numbered() && !other.opens_division() && !other.awaits_title);
    const bool is_story = !is_only && !is_bare && ends_like_prose(span) &&
                          span.size() * 4 < document.text.size() * 3 && has_name_beside;
    const std::string words = " " + bare_words(section.title) + " ";
    const bool is_in_title = title.starts_with(words) || title.ends_with(words);
    const bool is_named = words == title ? !is_story : is_in_title && (is_only || is_bare);
    const bool opens_text = trim(document.text.substr(0, section.start)).size() < kTitlePageBytes;
    if (!is_named && !(wraps_all && is_only && opens_text && i < 3 && i + 1 < sections.size()))
      continue;
    // What it would have ended must not take in what follows.
    for (auto before = sections.begin(); before != own; ++before) {
      if (before->level >= section.level) before->end = std::min(before->end, section.start);
    }
    section.level = 0;
    wraps_all = false;
  }
}

void keep_numbers(Document& document, std::span<const Caption> captions) {
  std::set<std::pair<std::string_view, int>> numbers;
  for (const Caption& caption : captions) numbers.emplace(caption.look, caption.number);
  for (std::size_t i = 0; i < captions.size(); ++i) {
    const Caption& caption = captions[i];
    const bool is_believed = caption.is_named || (caption.is_numeral && caption.awaits_title) ||
                             numbers.contains({caption.look, caption.number - 1}) ||
                             numbers.contains({caption.look, caption.number + 1});
    if (!caption.is_numbered() || !is_believed) continue;
    Section& section = document.sections[i];
    section.label = caption.label;
    section.number = caption.number;
    section.name_start = start_of_name(section.title, caption);
  }
}

void nest_within_levels(Document& document, std::span<const Caption> captions) {
  constexpr std::uint32_t kDeepest = 8;
  std::map<std::uint32_t, std::vector<Section*>> levels;
  for (Section& section : document.sections) levels[section.level].push_back(&section);
  levels.erase(0);
  for (const auto& [level, sections] : levels) {
    std::vector<Candidate> headings(sections.size());
    for (std::size_t i = 0; i < sections.size(); ++i) {
      Candidate& heading = headings[i];
      heading.start = sections[i]->start;
      heading.end = static_cast<ByteOffset>(heading.start + sections[i]->title.size());
      heading.caption = captions[sections[i] - document.sections.data()];
      // Markup is believed about titles, which therefore hold nothing here, like stock names.
      if (!heading.caption.is_named && !heading.caption.awaits_title)
        heading.caption = {Caption::Kind::kStock};
      heading.series = heading.caption.is_numbered() ? heading.caption.look : kStockNames;
    }
    const std::vector<std::uint32_t> depths = depths_of(headings, document.text);
    for (std::size_t i = 0; i < sections.size(); ++i)
      sections[i]->level = level * kDeepest + std::min(depths[i], kDeepest) - 1;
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
