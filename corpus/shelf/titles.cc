#include "corpus/shelf/titles.h"

#include <algorithm>
#include <array>
#include <map>

#include "corpus/base/ascii.h"
#include "corpus/base/file_name.h"
#include "corpus/base/letters.h"
#include "corpus/structure/headings.h"

namespace verbete {
namespace {

/// A line that heads so many files of a folder names their author or their series.
constexpr std::size_t kManyFiles = 3;

/// The ends of `title` that may be a site's or an edition's name, each with what sets it off.
std::vector<std::string_view> detachable_ends(std::string_view title, TitleEnd end) {
  constexpr std::array<std::string_view, 11> kSeparators{" | ",  " - ", " – ", " — ", " · ", " • ",
                                                         " :: ", " » ", " « ", " / ", ": "};
  std::vector<std::string_view> ends;
  for (const std::string_view separator : kSeparators) {
    // Before a colon stands the title itself more often than not.
    if (end == TitleEnd::kFirst && separator == ": ") continue;
    for (auto at = title.find(separator, 1); at < title.size() && ends.size() < 8;
         at = title.find(separator, at + 1))
      ends.push_back(end == TitleEnd::kFirst ? title.substr(0, at + separator.size())
                                             : title.substr(at));
  }
  return ends;
}

bool drop_ending_of_nearly_all(const std::vector<std::string*>& titles) {
  return drop_shared_end(titles, std::max(kManyFiles, titles.size() - titles.size() / 5),
                         TitleEnd::kLast);
}

}  // namespace

void take_title_from_name(Document& document) {
  const std::string_view name = stem_of(document.id);
  const std::string words = bare_words(name);
  if (document.field("title") || bare_words(document.title) == words ||
      count_characters(words) < 3 || all_digits(words) || read_caption(name).is_named ||
      read_caption(name).kind == Caption::Kind::kStock || names_contents(name))
    return;
  const std::string line = line_of_title_page(document, words);
  if (!line.empty())
    document.title =
        is_in_capitals(line) && is_capital(character_at(name, 0)) && !contains(name, "_") ? name
                                                                                          : line;
}

void settle_titles(std::vector<Document>& documents) {
  std::map<std::pair<std::string_view, std::string>, std::vector<Document*>> guessed;
  std::map<std::string_view, std::vector<std::string*>> given_by_folder;
  std::vector<std::string*> given;
  for (Document& document : documents) {
    if (const auto title = document.field("title")) {
      document.title = *title;
      given.push_back(given_by_folder[folder_of(document.id)].emplace_back(&document.title));
    } else {
      guessed[{folder_of(document.id), bare_words(document.title)}].push_back(&document);
    }
  }
  for (const auto& [heading, namesakes] : guessed) {
    if (!heading.second.empty() && namesakes.size() < kManyFiles) continue;
    for (Document* document : namesakes) document->title = stem_of(document->id);
  }
  if (drop_ending_of_nearly_all(given)) return;
  for (const auto& folder : given_by_folder) drop_ending_of_nearly_all(folder.second);
}

bool drop_shared_end(const std::vector<std::string*>& titles, std::size_t fewest, TitleEnd end) {
  std::map<std::string_view, std::size_t> counts;
  std::size_t most = 0;
  for (const std::string* title : titles) {
    for (const std::string_view each : detachable_ends(*title, end))
      most = std::max(most, ++counts[each]);
  }
  if (most < fewest) return false;
  std::string shared;
  for (const auto& [each, count] : counts) {
    if (count == most && each.size() > shared.size()) shared = each;
  }
  for (std::string* title : titles) {
    if (title->size() <= shared.size()) continue;
    if (end == TitleEnd::kFirst && title->starts_with(shared)) title->erase(0, shared.size());
    if (end == TitleEnd::kLast && title->ends_with(shared))
      *title = trim(title->substr(0, title->size() - shared.size()));
  }
  return true;
}

}  // namespace verbete
