#include "index/library/overview.h"

#include <algorithm>
#include <set>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/structure/marks.h"

namespace verbete {
namespace {

constexpr std::size_t kShortestLine = 25;
constexpr std::size_t kLongestLine = 48;

std::string commonest_language(const Index& index, const FindTables& tables) {
  const auto named = index.facets.find("language");
  if (named == index.facets.end()) return tables.forms.languages()[0];
  return std::ranges::max(named->second, {},
                          [](const FieldValue& it) { return total_size(it.documents); })
      .value;
}

std::vector<Overview::Facet> facets_of(const Index& index) {
  std::vector<Overview::Facet> facets;
  for (const std::string_view field : {"author", "genre", "form", "folder", "tags"}) {
    const auto found = index.facets.find(field);
    // Beside authors or genres, folders mostly say the same again.
    if (found == index.facets.end() || found->second.size() < 2 ||
        (field == "folder" && !facets.empty()))
      continue;
    Overview::Facet& facet = facets.emplace_back(Overview::Facet{field});
    std::set<std::string> taken{""};
    for (const FieldValue& value : found->second) {
      std::string slug = slug_of(value.value);
      while (!taken.insert(slug).second)
        slug += (slug.empty() ? "" : "-") + std::to_string(taken.size());
      facet.shelves.push_back({slug, &value, total_size(value.documents)});
    }
  }
  return facets;
}

std::string without_subtitle(const std::string& title) {
  return std::string(trim(title.substr(0, title.find_first_of(":(", 1))));
}

/// The third numbered division of a work, with one number more where it has one.
std::string reference_into(const Document& work) {
  const auto third = std::ranges::find_if(
      work.sections, [](const Section& it) { return it.level == 1 && it.number == 3; });
  if (third == work.sections.end()) return "";
  const std::string name = without_subtitle(work.title) + ' ';
  if (third + 1 != work.sections.end() && third[1].level == 2 && third[1].number == 1)
    return name + "3.1";
  const Label* verse = last_from(work.verses, (third->start + third->end) / 2);
  if (verse != nullptr && all_digits(verse->text)) return name + "3:" + verse->text;
  const std::string label = third->label.empty() ? "" : std::string(letters_at(third->title, 0));
  return name +
         (bare_words(label) == third->label && !label.empty() ? to_lower_case(label) + " 3" : "3");
}

/// A verse or a clause that opens a passage near the beginning of a work.
std::string line_of(const Index& index, const Places& places, DocumentId id) {
  const Place& place = places.all[places.works[id]];
  const Document& work = index.documents[id];
  for (PassageId each = place.opening; each < place.passages.end; ++each) {
    Span span = index.span_of(places.passages.tokens_of(each));
    const Mark* mark = mark_at(work, span.start);
    // A speech begins with its speaker's name.
    if (mark != nullptr && mark->voice.role == Role::kSpeaker)
      mark = mark_at(
          work, span.start = std::min<ByteOffset>(skip_spaces(work.text, mark->end), span.end));
    if (places.passages.is_apparatus(each) ||
        (mark != nullptr && mark->voice.role != Role::kDialogue))
      continue;
    const std::string_view text = index.text_of(span);
    const std::size_t end = text.find_first_of(work.hard_wrapped ? ".,;:!?" : ".,;:!?\n");
    if (end >= kShortestLine && end <= kLongestLine) return single_line(text.substr(0, end));
  }
  return "";
}

std::vector<Overview::Example> examples_of(const Index& index, const Places& places,
                                           const Overview::Facet* authors) {
  std::vector<DocumentId> longest(index.documents.size());
  for (DocumentId id = 0; id < longest.size(); ++id) longest[id] = id;
  std::ranges::stable_sort(longest, std::greater(),
                           [&](DocumentId id) { return index.tokens_of(id).size(); });
  std::vector<Overview::Example> examples;
  // Each example is taken from another work, where there are enough.
  const auto add = [&](std::string_view kind, auto make) {
    for (std::size_t n = 0; n < longest.size(); ++n) {
      if (std::string query = make(longest[(n + examples.size()) % longest.size()]); !query.empty())
        return examples.push_back({kind, std::move(query)});
    }
  };
  add("work", [&](DocumentId id) { return without_subtitle(index.documents[id].title); });
  if (authors != nullptr)
    examples.push_back(
        {"author", std::ranges::max(authors->shelves, {}, &Overview::Shelf::works).value->value});
  add("reference", [&](DocumentId id) { return reference_into(index.documents[id]); });
  add("line", [&](DocumentId id) { return line_of(index, places, id); });
  return examples;
}

}  // namespace

Overview::Overview(const Index& index, const FindTables& tables)
    : language(commonest_language(index, tables)),
      facets(facets_of(index)),
      examples(examples_of(index, tables.places, facet("author"))),
      title_order(index.documents.size()) {
  std::vector<std::pair<std::string, DocumentId>> titles;
  for (DocumentId id = 0; id < title_order.size(); ++id)
    titles.emplace_back(sort_key_of(index.documents[id].title), id);
  std::ranges::sort(titles);
  for (std::uint32_t i = 0; i < titles.size(); ++i) title_order[titles[i].second] = i;
}

const Overview::Facet* Overview::facet(std::string_view field) const {
  const auto found = std::ranges::find(facets, field, &Facet::field);
  return found == facets.end() ? nullptr : &*found;
}

}  // namespace verbete
