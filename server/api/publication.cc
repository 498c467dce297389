#include "server/api/publication.h"

#include <spdlog/fmt/fmt.h>
#include <xxhash.h>

#include "corpus/base/ascii.h"
#include "server/pages/web_files.h"

namespace verbete {

Publication::Publication(Index index, WordLists lists, PageOptions owners_page, unsigned threads)
    : library(std::move(index), std::move(lists)),
      page(std::move(owners_page)),
      fingerprint_(library.fingerprint(threads)) {
  const auto add = [&](std::string_view text) {
    fingerprint_ = XXH3_64bits_withSeed(text.data(), text.size(), fingerprint_);
  };
  add(VERBETE_VERSION);
  add(fmt::format("{}\n{}\n{}\n{}\n{}", page.title, page.home, page.url, join(page.views, ","),
                  page.stylesheet));
  for (const MemoryFile& file : web_files()) add(file.bytes);
}

std::string Publication::etag(std::string_view target) const {
  return '"' +
         fmt::format_int(XXH3_64bits_withSeed(target.data(), target.size(), fingerprint_)).str() +
         '"';
}

}  // namespace verbete
