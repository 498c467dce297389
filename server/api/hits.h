#pragma once

#include <functional>
#include <optional>

#include "index/query/core/hit.h"
#include "index/query/core/matches.h"
#include "server/api/listing.h"

namespace verbete {

/// The divisions from the outermost down to one, which may be Section::kNone. In JSON it is a list
/// of titles.
struct Path {
  const Document* document;
  std::uint32_t division;
};

template <>
struct Value<Path> {
  static std::string shape() { return R"(["string"])"; }
  static void write(JsonWriter& json, Path path);
  static Cell cell(Path path);
};

/// The fields that say where something is: its document, its path, its page, its line.
const Fields<Hit>& place_fields();
/// Those, and its offsets and its text in context.
const Fields<Hit>& hit_fields();
/// The same, and for CSV and text a `link` and a column for each field of the documents.
Fields<Hit> hit_fields(const Call& call);
/// The usual columns of hits, after those named in `before`.
Layout hit_layout(const Call& call, const std::string& before = "");

/// Makes the hit at a span, with the context that the call asks for. It may outlive the call.
inline auto hit_maker(const Call& call) {
  return [context = call.context, words = call.context_words()](Span span) {
    return make_hit(context, span, words);
  };
}

/// Gives the hits of a cursor one at a time, from `offset` on, and then nothing.
std::function<std::optional<Hit>()> each_hit(const SearchContext& context, MatchesPtr matches,
                                             std::uint64_t offset, std::uint32_t context_words);

/// The hits of the cursor that `find` gives, sampled, sorted and paged as the call asks. A sample
/// calls `find` twice: to count, and to draw. `more` adds to the summary of a JSON reply.
Response respond_with_hits(const Call& call, const std::function<MatchesPtr()>& find, Hint hint,
                           const Summary& more = {});

/// The shape of that reply.
std::string hits_shape(const std::string& more = "");

}  // namespace verbete
