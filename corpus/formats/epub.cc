#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/base/letters.h"
#include "corpus/formats/format.h"
#include "corpus/markup/epub_package.h"
#include "corpus/markup/html_text.h"
#include "corpus/markup/zip_archive.h"
#include "corpus/structure/divisions.h"

namespace verbete {
namespace {

/// Headings rank below all that the table of contents lists.
constexpr std::uint32_t kListedLevels = 1000;

/// A heading at the place of an entry is that entry, in the book's own words. One that is not
/// listed stands beside the listed ones of its rank.
void merge_headings_with_entries(Document& document) {
  std::vector<Section> merged;
  std::map<std::uint32_t, std::uint32_t> listed_levels;  // By a heading's level.
  for (Section& section : document.sections) {
    const bool follows_entry =
        !merged.empty() && merged.back().level < kListedLevels && merged.back().anchor.empty() &&
        trim(document.text.substr(merged.back().start, section.start - merged.back().start))
            .empty();
    if (section.level > kListedLevels && follows_entry) {
      section.level = listed_levels[section.level] = merged.back().level;
      section.start = merged.back().start;
      merged.pop_back();
    } else if (listed_levels.contains(section.level)) {
      section.level = listed_levels[section.level];
    }
    merged.push_back(std::move(section));
  }
  document.sections = std::move(merged);
}

}  // namespace

Document read_epub_members(const std::vector<std::string>& names,
                           const std::function<std::string(const std::string&)>& read_member) {
  // A book made on Windows or macOS may link to its files in another letter case.
  std::map<std::string, std::string> members;
  for (const std::string& name : names) members.emplace(to_lower_case(name), name);
  for (const std::string& name : names) members[name] = name;
  const MemberReader read = [&](const std::string& name) {
    const auto member = members.find(members.contains(name) ? name : to_lower_case(name));
    return member == members.end() ? std::nullopt : std::optional(read_member(member->second));
  };
  EpubPackage package(read);
  TextBuilder builder;
  for (const std::string& warning : package.warnings) builder.warn(warning);
  std::size_t missing = 0;
  for (const std::string& name : package.spine) {
    if (package.encrypted.contains(to_lower_case(name))) throw InputError("it is encrypted (DRM)");
    std::optional<std::string> bytes = read(name);
    if (!bytes) {
      if (++missing == package.spine.size()) throw InputError("it is damaged: it has no " + name);
      builder.warn("its part " + name + " is missing");
      continue;
    }
    const Decoded chapter = decode_markup(std::move(*bytes));
    if (!chapter.warning.empty()) builder.warn(name + ", " + chapter.warning);
    const auto reach = [&](const std::string& id) {
      const auto [first, last] =
          package.entries.equal_range(to_lower_case(name) + "#" + to_clean_text(id));
      for (auto at = first; at != last; ++at)
        at->second.level == 0 ? builder.begin_page(at->second.title)
                              : builder.add_section(at->second.title, at->second.level);
      package.entries.erase(first, last);
    };
    reach("");
    const MarkupTree tree = MarkupTree::from_xhtml(chapter.text);
    const Node body = tree.root().find("body");
    const bool is_inside = &name != &package.spine.front() && &name != &package.spine.back();
    if (is_inside && (body.find("img") || body.find("image")) && trim(body.content()).empty())
      builder.warn(name + " is only a picture");
    add_html(tree.root(), builder, {.base_level = kListedLevels, .reach = reach});
  }
  Document document = std::move(builder).finish();
  merge_headings_with_entries(document);
  package.metadata.merge(document.metadata);
  document.metadata = std::move(package.metadata);
  document.encoding = "UTF-8";
  set_title_apart(document, false);
  return document;
}

Document read_epub(Source source) {
  ZipArchive archive(std::move(source.bytes), source.inflate_budget);
  return read_epub_members(archive.names(),
                           [&](const std::string& name) { return archive.read(name); });
}

}  // namespace verbete
