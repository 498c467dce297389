#include "server/api/excerpts.h"

#include "corpus/base/letters.h"

namespace verbete {
namespace {

/// Whether the line feed at `at` ends a line of verse.
bool ends_a_verse(const Shown& shown, ByteOffset at) {
  const Document& document = *shown.place.document;
  const std::size_t next =
      std::ranges::upper_bound(document.paragraphs, at) - document.paragraphs.begin();
  if (next == 0 || shown.settings[next - 1] == Setting::kProse) return false;
  return shown.settings[next - 1] == Setting::kStanza ||
         skip_spaces(document.text, at) >= document.paragraph_start(next);
}

/// The text from `start` to `end` with its white space collapsed, but for the ends of verses.
std::string with_line_ends(const Shown& shown, ByteOffset start, ByteOffset end) {
  const std::string_view text = shown.place.document->text.substr(0, end);
  std::string kept;
  for (auto at = text.find('\n', start); at < end;
       at = text.find('\n', std::max<std::size_t>(at + 1, start))) {
    if (!ends_a_verse(shown, at)) continue;
    kept += collapse_spaces(text.substr(start, at - start));
    if (kept.ends_with(' ')) kept.pop_back();
    kept += '\n';
    start = skip_spaces(text, at);
  }
  return kept + collapse_spaces(text.substr(start));
}

bool has_verse(const Shown& shown) {
  const std::vector<ByteOffset>& starts = shown.place.document->paragraphs;
  if (shown.settings.empty()) return false;
  std::size_t i = std::ranges::upper_bound(starts, shown.excerpt.span.start) - starts.begin();
  for (i -= i > 0 ? 1 : 0; i < starts.size() && starts[i] < shown.excerpt.span.end; ++i) {
    if (shown.settings[i] != Setting::kProse) return true;
  }
  return false;
}

void write_segments(JsonWriter& json, const Shown& shown, const Index&) {
  const bool keeps_lines = has_verse(shown);
  ByteOffset written = shown.excerpt.span.start;
  const auto write_up_to = [&](ByteOffset end, bool match) {
    if (end == written) return;
    json.open('{').key("text");
    keeps_lines ? json.value(with_line_ends(shown, written, end))
                : json.value(JsonWriter::Collapsed{
                      shown.place.document->text.substr(written, end - written)});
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

void Shown::keep_whole_lines(std::span<const Setting> of_paragraphs) {
  settings = of_paragraphs;
  if (excerpt.matches.empty() || !has_verse(*this)) return;
  const std::string_view text = place.document->text;
  Span& span = excerpt.span;
  const ByteOffset old_start = span.start;
  // A long line may be wrapped, so not every line feed ends one.
  std::size_t first_end = text.find('\n', span.start);
  while (first_end < span.end && !ends_a_verse(*this, first_end))
    first_end = text.find('\n', first_end + 1);
  std::size_t last_end = text.rfind('\n', span.end);
  while (last_end > span.start && last_end < text.size() && !ends_a_verse(*this, last_end))
    last_end = text.rfind('\n', last_end - 1);
  if (excerpt.cut_before && first_end < excerpt.matches.front().start)
    span.start = skip_spaces(text, first_end);
  if (excerpt.cut_after && last_end >= excerpt.matches.back().end && last_end < span.end)
    span.end = trim_spaces(text.substr(span.start, last_end - span.start)).size() + span.start;
  extent = span;
  place.line += std::ranges::count(text.substr(old_start, span.start - old_start), '\n');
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
