#include "server/api/library.h"

#include <spdlog/fmt/fmt.h>
#include <xxhash.h>

#include "corpus/base/ascii.h"
#include "server/api/web_files.h"

namespace verbete {

Library::Library(Index built, std::string usual_language, std::string lemmas,
                 std::string synonym_table, PageOptions owners_page)
    : index(std::move(built)),
      classes(index, usual_language, std::move(lemmas)),
      synonyms(std::move(synonym_table)),
      page(std::move(owners_page)),
      language(std::move(usual_language)) {
  const auto add = [&](const auto& items) {
    fingerprint = XXH3_64bits_withSeed(items.data(), items.size() * sizeof(items[0]), fingerprint);
  };
  add(std::string_view(VERBETE_VERSION));
  add(language);
  add(classes.lemma_table);
  add(synonyms);
  add(fmt::format("{}\n{}\n{}\n{}", page.title, page.home, join(page.views, ","), page.stylesheet));
  for (const MemoryFile& file : web_files()) add(file.bytes);
  for (const Document& document : index.documents) {
    std::string described = fmt::format("{}\n{}\n{}\n{}\n{}\n", document.id, document.title,
                                        document.format, document.encoding, document.hard_wrapped);
    for (const auto& [name, value] : document.metadata)
      described.append(name).append("\n").append(value).append("\n");
    for (const Section& section : document.sections)
      described += fmt::format("{} {} {} {} {}\n", section.start, section.end, section.level,
                               section.anchor, section.title);
    for (const auto* labels : {&document.pages, &document.page_labels, &document.verses}) {
      for (const Label& label : *labels)
        described += fmt::format("{} {}\n", label.start, label.text);
    }
    described += join(document.speakers, "\n");
    for (const std::vector<std::string>& names : document.other_names)
      described += "\n" + join(names, "\t");
    std::vector<std::uint32_t> voices{document.marks_its_dialogue};
    for (const Mark& mark : document.marks)
      voices.insert(voices.end(),
                    {mark.start, mark.end, static_cast<std::uint32_t>(mark.voice.role),
                     mark.voice.speaker, mark.voice.other_names});
    add(voices);
    add(described);
    add(document.text);
    add(document.paragraphs);
  }
}

void Library::build_tables(const std::function<bool()>& should_stop) const {
  const auto build = [&](const auto& table) {
    if (!should_stop || !should_stop()) table.build(index);
  };
  build(find_tables);
  index.tables->for_each(build);
  for (const WordClasses::Language& each : classes.languages) build(each.stems);
  build(classes.spellings);
  build(classes.lemmas);
}

std::string Library::etag(std::string_view target) const {
  return '"' +
         fmt::format_int(XXH3_64bits_withSeed(target.data(), target.size(), fingerprint)).str() +
         '"';
}

}  // namespace verbete
