#include "server/api/excerpts.h"

namespace verbete {
namespace {

void write_segments(JsonWriter& json, const Shown& shown, const Index&) {
  ByteOffset written = shown.excerpt.span.start;
  const auto write_up_to = [&](ByteOffset end, bool match) {
    if (end == written) return;
    json.open('{').field(
        "text", JsonWriter::Collapsed{shown.place.document->text.substr(written, end - written)});
    json.field("match", match).close('}');
    written = end;
  };
  json.key("segments").open('[');
  for (const Span match : shown.excerpt.matches) {
    write_up_to(match.start, false);
    write_up_to(match.end, true);
  }
  write_up_to(shown.excerpt.span.end, false);
  json.close(']');
}

}  // namespace

Shown::Shown(const SearchContext& context, Excerpt shown)
    : excerpt(std::move(shown)), extent(excerpt.span), place(make_hit(context, excerpt.span, 0)) {
  // A speech begins with its speaker's name, which nobody speaks.
  if (!excerpt.matches.empty()) place.start = excerpt.matches[0].start;
}

const Fields<Shown>& excerpt_place_fields() {
  static const Fields<Shown> fields = place_fields().of<Shown>([](const Shown& it) {
    return &it.place;
  }) + Fields<Shown>{{"start", [](const Shown& it) { return it.extent.start; }},
                     {"end", [](const Shown& it) { return it.extent.end; }}};
  return fields;
}

const Fields<Shown>& excerpt_text_fields() {
  static const Fields<Shown> fields{
      Field<Shown>("cut_before", [](const Shown& it) { return it.excerpt.cut_before; })
          .only_in_json(),
      Field<Shown>("cut_after", [](const Shown& it) { return it.excerpt.cut_after; })
          .only_in_json(),
      {Shape{R"("segments": [{"text": "string", "match": "boolean"}])"}, write_segments},
      Field<Shown>("text", [](const Shown& it, const Index& index) {
        return JsonWriter::Collapsed{index.text_of(it.excerpt.span)};
      }).only_in_tables()};
  return fields;
}

}  // namespace verbete
