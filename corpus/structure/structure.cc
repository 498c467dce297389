#include "corpus/structure/structure.h"

#include <algorithm>
#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "corpus/structure/contents.h"
#include "corpus/structure/divisions.h"
#include "corpus/structure/headings.h"
#include "corpus/structure/marks.h"
#include "corpus/structure/speech.h"
#include "corpus/structure/verses.h"

namespace verbete {
namespace {

bool names_notes(std::string_view title) {
  const std::string words = title.size() < 24 ? bare_words(title) : "";
  return is_one_of(words, "notas notes footnotes endnotes anmerkungen примечания") ||
         words.starts_with("notas d");
}

/// What stands under a heading such as NOTES or CONTENTS has that role.
void mark_apparatus(Document& document) {
  std::vector<Mark> marks;
  for (auto each = document.sections.begin(); each != document.sections.end(); ++each) {
    if (names_notes(each->title)) marks.push_back({each->start, each->end, {Role::kNote}});
    if (names_contents(each->title) && each + 1 != document.sections.end())
      marks.push_back({each->start, each[1].start, {Role::kContents}});
  }
  if (!marks.empty()) add_marks(document, std::move(marks));
}

void find_headings(Document& document) {
  const Contents contents = find_contents(document);
  std::vector<Mark> marks;
  marks.reserve(contents.tables.size());
  for (const auto [first, end] : contents.tables)
    marks.push_back({document.paragraphs[first], document.paragraph_start(end), {Role::kContents}});
  add_marks(document, std::exchange(marks, {}));

  const std::vector<Candidate> headings =
      judge_series(find_candidates(document, contents), document.text).headings;
  const std::vector<std::uint32_t> depths = depths_of(headings, document.text);
  std::vector<Caption> captions;
  bool has_begun = false;
  for (std::size_t i = 0; i < headings.size(); ++i) {
    const Candidate& heading = headings[i];
    // Until the book begins, a title with next to nothing under it is a line of the title page.
    has_begun = has_begun || (heading.series != kTitles && heading.series != kStockNames) ||
                i + 1 == headings.size() || depths[i + 1] > depths[i];
    if (!has_begun) {
      const Mark* table = last_from(document.marks, headings[i + 1].start);
      const ByteOffset end =
          table != nullptr && table->start > heading.start ? table->start : headings[i + 1].start;
      const std::size_t text =
          single_line(document.text.substr(heading.end, end - heading.end)).size();
      if (text < std::min(kLeastText, document.text.size() / 20)) continue;
      has_begun = text > kLongestEpigraph;
    }
    document.sections.push_back({heading.title, heading.start, depths[i]});
    captions.push_back(heading.caption);
    marks.push_back({heading.start, heading.end, {Role::kHeading}});
  }
  keep_numbers(document, captions);
  add_marks(document, std::move(marks));
  // The notes that follow THE END are no part of the last chapter.
  for (std::size_t i = document.paragraphs.size();
       !headings.empty() && document.paragraph_start(--i) > headings.back().end;) {
    if (!marks_the_end(trim_spaces(document.paragraph(i - 1)))) continue;
    for (Section& section : document.sections) section.end = document.paragraphs[i];
  }
}

std::vector<Caption> captions_of(const Document& document) {
  std::vector<Caption> captions;
  captions.reserve(document.sections.size());
  for (const Section& section : document.sections) captions.push_back(read_caption(section.title));
  return captions;
}

void recognise_under_headings(Document& document) {
  nest_sections(document);
  if (document.verses.empty()) find_cited_verses(document);
  end_verses_at_headings(document);
  mark_apparatus(document);
  if (!document.speakers.empty()) return;
  mark_plays(document);
  document.has_guessed_cast = !document.speakers.empty();
}

}  // namespace

void recognise_structure(Document& document) {
  if (document.sections.empty()) {
    document.outline_source = OutlineSource::kRules;
    find_headings(document);
    read_title_page(document);
    set_title_apart(document, false);
  } else {
    const std::vector<Caption> captions = captions_of(document);
    keep_numbers(document, captions);
    nest_within_levels(document, captions);
  }
  recognise_under_headings(document);
}

void replace_sections(Document& document, std::vector<Section> sections,
                      std::vector<Mark> headings) {
  const auto came_from_outline = [&](const Mark& mark) {
    const Role role = mark.voice.role;
    const Section* above = last_from(document.sections, mark.start);
    return (role == Role::kHeading && above != nullptr && above->level > 0) ||
           (role == Role::kNote && above != nullptr && names_notes(above->title)) ||
           (document.has_guessed_cast &&
            (role == Role::kSpeaker || role == Role::kDialogue || role == Role::kStage));
  };
  std::erase_if(document.marks, came_from_outline);
  add_marks(document, std::exchange(document.marks, std::move(headings)));
  if (document.has_guessed_cast) document.speakers.clear();
  std::erase_if(document.verses, [&](const Label& verse) {
    const Section* above = last_from(document.sections, verse.start);
    return verse.text.empty() && above != nullptr && above->start == verse.start;
  });
  document.sections = std::move(sections);
  document.outline_source = OutlineSource::kOwner;
  keep_numbers(document, captions_of(document));
  recognise_under_headings(document);
}

std::vector<Mark> find_voices(const Document& document) {
  if (document.marks_its_dialogue) return document.marks;
  std::vector<Mark> spoken;
  for (std::size_t i = 0; i < document.paragraphs.size(); ++i) {
    mark_dashed(document.paragraph(i), document.paragraphs[i], spoken);
    mark_quoted(document.paragraph(i), document.paragraphs[i], spoken);
  }
  Document voices{.marks = document.marks};
  add_marks(voices, std::move(spoken));
  return std::move(voices.marks);
}

}  // namespace verbete
