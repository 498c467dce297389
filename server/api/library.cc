#include "server/api/library.h"

#include <spdlog/fmt/fmt.h>
#include <xxhash.h>

#include "server/api/web_files.h"

namespace verbete {

Library::Library(Index built, std::string usual_language)
    : index(std::move(built)), language(std::move(usual_language)) {
  const auto add = [&](const auto& items) {
    fingerprint = XXH3_64bits_withSeed(items.data(), items.size() * sizeof(items[0]), fingerprint);
  };
  add(std::string_view(VERBETE_VERSION));
  add(language);
  for (const MemoryFile& file : web_files()) add(file.bytes);
  for (const Document& document : index.documents) {
    std::string described = fmt::format("{}\n{}\n{}\n{}\n", document.id, document.format,
                                        document.encoding, document.hard_wrapped);
    for (const auto& [name, value] : document.metadata)
      described.append(name).append("\n").append(value).append("\n");
    for (const Section& section : document.sections)
      described.append(std::to_string(section.start)).append(section.title).append("\n");
    add(described);
    add(document.text);
    add(document.paragraphs);
  }
}

std::string Library::etag(std::string_view target) const {
  return '"' +
         fmt::format_int(XXH3_64bits_withSeed(target.data(), target.size(), fingerprint)).str() +
         '"';
}

}  // namespace verbete
