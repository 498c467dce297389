#include "server/api/hits.h"

#include "corpus/markup/address.h"
#include "index/query/study/hit_order.h"
#include "index/query/study/sample.h"
#include "server/api/searching.h"

namespace verbete {
namespace {

using Collapsed = JsonWriter::Collapsed;

/// Calls `visit` with each title of `path`, from the outermost.
template <class Visit>
void for_each_title(Path path, Visit visit) {
  if (path.division == Section::kNone) return;
  const Section& section = path.document->sections[path.division];
  for_each_title({path.document, section.parent}, visit);
  visit(section.title);
}

}  // namespace

void Value<Path>::write(JsonWriter& json, Path path) {
  json.open('[');
  for_each_title(path, [&](const std::string& title) { json.value(title); });
  json.close(']');
}

Cell Value<Path>::cell(Path path) {
  std::string text;
  for_each_title(path,
                 [&](const std::string& title) { text += (text.empty() ? "" : " > ") + title; });
  return text;
}

const Fields<Hit>& place_fields() {
  static const Fields<Hit> fields{
      {"document", [](const Hit& hit) { return std::string_view(hit.document->id); }},
      {"title", [](const Hit& hit) { return std::string_view(hit.document->title); }},
      {"url", [](const Hit& hit) { return IfKnown{hit.document->field("url").value_or("")}; }},
      {"section",
       [](const Hit& hit) {
         return hit.section ? std::optional<std::string_view>(hit.section->title) : std::nullopt;
       }},
      {"path",
       [](const Hit& hit) {
         return Path{hit.document, hit.division()};
       }},
      {"anchor",
       [](const Hit& hit) { return hit.section ? IfKnown{hit.section->anchor} : IfKnown{}; }},
      {"page", [](const Hit& hit) { return IfKnown{hit.page()}; }},
      {"page_label", [](const Hit& hit) { return IfKnown{hit.page_label()}; }},
      {"speaker", [](const Hit& hit) { return IfKnown{hit.speaker()}; }},
      {"verse", [](const Hit& hit) { return IfKnown{hit.verse()}; }},
      {"line", &Hit::line}};
  return fields;
}

const Fields<Hit>& hit_fields() {
  using enum Column::Setting;
  static const Fields<Hit> fields =
      place_fields() +
      Fields<Hit>{{"position", &Hit::position},
                  {"start", &Hit::start},
                  {"end", &Hit::end},
                  {"left", [](const Hit& hit) { return Collapsed{hit.left}; }, kBefore},
                  {"match", [](const Hit& hit) { return Collapsed{hit.match}; }, kMatch},
                  {"right", [](const Hit& hit) { return Collapsed{hit.right}; }}};
  return fields;
}

Fields<Hit> hit_fields(const Call& call) {
  if (!call.arguments.has("columns")) return hit_fields();
  std::vector<Field<Hit>> more;
  more.emplace_back("link", [base = std::string(call.arguments.text("link_base"))](const Hit& hit) {
    return base + "#/read?id=" + percent_encode(hit.document->id) +
           "&start=" + std::to_string(hit.start) + "&end=" + std::to_string(hit.end);
  });
  for (const auto& field : call.index().fields)
    more.emplace_back(field.first,
                      [name = field.first](const Hit& hit) { return hit.document->field(name); });
  return hit_fields() + more;
}

Layout hit_layout(const Call& call, const std::string& before) {
  if (call.wants_json()) return {};
  return {before + "document title section line position start end left match right" +
              (call.index().fields.contains("url") ? " url" : ""),
          /*not_in_text=*/"title section position start end url"};
}

std::function<std::optional<Hit>()> each_hit(const SearchContext& context, MatchesPtr matches,
                                             std::uint64_t offset, std::uint32_t context_words) {
  matches->skip(offset);
  return [context, context_words, rest = std::shared_ptr(std::move(matches)),
          batch = std::vector<Match>(), next = std::size_t{0}]() mutable -> std::optional<Hit> {
    if (next == batch.size()) {
      batch.resize(256);
      batch.resize(rest->read(batch));
      next = 0;
    }
    if (batch.empty()) return std::nullopt;
    return make_hit(context, batch[next++].span(context.index), context_words);
  };
}

Response respond_with_hits(const Call& call, const std::function<MatchesPtr()>& find, Hint hint,
                           const Summary& more) {
  const Arguments& arguments = call.arguments;
  const Page page = call.page();
  MatchesPtr matches = find();
  const std::optional<std::uint64_t> total =
      arguments.has("sample") ? std::optional(matches->count()) : std::nullopt;
  if (total)
    matches = draw_sample(*find(), *total, arguments.number("sample"), arguments.number("seed"),
                          call.context.budget);
  if (const auto collation = read_collation(call); arguments.has("sort"))
    matches = sort_matches(call.context, std::move(matches), arguments.text("sort"), page,
                           collation.get());
  if (call.wants_everything())
    return respond_with_table(call, table_of(call, hit_fields(call), hit_layout(call),
                                             each_hit(call.context, std::move(matches), page.offset,
                                                      call.context_words())));

  Paged<Span> found = matches->page(call.index(), page);
  Listing listing{"hits",
                  {call.echo(), {"total", total.value_or(found.total)}},
                  std::move(hint),
                  hit_layout(call)};
  if (total) listing.summary.emplace_back("sampled", std::exchange(found.total, *total));
  listing.summary.insert(listing.summary.end(), more.begin(), more.end());
  return respond(call, listing, hit_fields(call), std::move(found), hit_maker(call));
}

std::string hits_shape(const std::string& more) {
  return list_shape(R"("query": "string", "total": "integer", "sampled?": "integer")" + more,
                    "hits", R"("Hit")");
}

}  // namespace verbete
