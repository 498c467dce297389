#include "corpus/shelf/reuse.h"

#include <xxhash.h>

namespace verbete {

Document read_or_reuse(const Format& format, Source source) {
  const LoadOptions& options = source.options;
  const std::string how = std::string(format.name) + "\n" + options.encoding + "\n" + options.site;
  const XXH128_hash_t hash = XXH3_128bits_withSeed(source.bytes.data(), source.bytes.size(),
                                                   XXH3_64bits(how.data(), how.size()));
  const ContentHash content{hash.low64, hash.high64};
  std::size_t& budget = source.inflate_budget;

  const auto earlier = options.earlier.find(content);
  if (earlier != options.earlier.end() && earlier->second->origin.inflated_bytes <= budget) {
    Document document = *earlier->second;
    document.title = document.origin.title;
    document.metadata = document.origin.metadata;
    document.folders.clear();
    budget -= document.origin.inflated_bytes;
    return document;
  }
  const std::size_t budget_before = budget;
  Document document = read_document(format, std::move(source));
  document.origin = {content, document.title, document.metadata, budget_before - budget};
  return document;
}

}  // namespace verbete
