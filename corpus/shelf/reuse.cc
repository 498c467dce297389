#include "corpus/shelf/reuse.h"

#include <xxhash.h>

#include "corpus/base/ascii.h"
#include "corpus/shelf/read_cache.h"

namespace verbete {

namespace {

Document read_through(ReadCache& cache, const ContentHash& content, const Format& format,
                      Source source) {
  if (std::optional<Document> kept = cache.find(content)) return std::move(*kept);
  Document document = format.read(std::move(source));
  // Such a warning may go once fonts are installed.
  const auto is_curable = [](const std::string& warning) { return contains(warning, "Poppler"); };
  if (std::ranges::none_of(document.warnings, is_curable)) cache.keep(content, document);
  return document;
}

}  // namespace

Document read_or_reuse(const Format& named, Source source) {
  const Format& format = real_format(named, source.bytes);
  const LoadOptions& options = source.options;
  const bool is_pdf = format.name == "pdf";
  const std::string how =
      is_pdf
          ? ""
          : join(std::array<std::string_view, 3>{format.name, source.encoding, options.site}, "\n");
  const XXH128_hash_t hash = XXH3_128bits_withSeed(source.bytes.data(), source.bytes.size(),
                                                   XXH3_64bits(how.data(), how.size()));
  const ContentHash content{hash.low64, hash.high64};
  std::size_t& budget = source.inflate_budget;

  ReadCache* cache = is_pdf ? options.cache : nullptr;
  if (cache != nullptr) cache->use(content);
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
  Document document = cache != nullptr ? read_through(*cache, content, format, std::move(source))
                                       : format.read(std::move(source));
  finish_document(format, document);
  document.origin = {content, document.title, document.metadata, budget_before - budget};
  return document;
}

}  // namespace verbete
