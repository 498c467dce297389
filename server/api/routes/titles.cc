#include "index/query/study/titles.h"

#include "index/query/core/parts.h"
#include "server/api/hints.h"
#include "server/api/hits.h"
#include "server/api/route.h"

namespace verbete {
namespace {

/// A work's extent is all of its text.
Section extent_of(const Index& index, Titled titled) {
  const Document& document = index.documents[titled.document];
  return titled.section ? document.sections[*titled.section]
                        : Section{.end = static_cast<ByteOffset>(document.text.size())};
}

Row title_row(const Index& index, Titled titled) {
  const DocumentId id = titled.document;
  const Document& document = index.documents[id];
  const Section extent = extent_of(index, titled);
  return {document.id,
          document.title,
          titled.section ? DivisionId{id, *titled.section}.text(index) : document.id,
          std::uint64_t{index.line_at(id, extent.start)},
          std::uint64_t{extent.start},
          std::uint64_t{extent.end},
          std::uint64_t{index.token_from(id, extent.end) - index.token_from(id, extent.start)}};
}

Response answer_titles(const Call& call) {
  constexpr auto kHidden = Column::Setting::kHidden;
  const Index& index = call.index();
  const std::vector<Column> columns{{"document", kHidden}, {"title"},        {"id"},    {"line"},
                                    {"start", kHidden},    {"end", kHidden}, {"words"}, {"path"}};
  const Paged<Titled> found = find_titles(call.query, call.q(), call.page());
  Listing listing = list_of("titles", columns, found, [&index](Titled titled) {
    Row row = title_row(index, titled);
    row.emplace_back(
        path_text(index.documents[titled.document], titled.section.value_or(Section::kNone)));
    return row;
  });
  listing.hint = hint_for_words(call.q());
  listing.write_item = [&](JsonWriter& json, std::size_t i) {
    const Titled titled = found.page[i];
    const Document& document = index.documents[titled.document];
    write_cells(json.open('{'), columns, title_row(index, titled));
    write_path(json, document, titled.section.value_or(Section::kNone));
    if (const auto url = document.field("url")) json.field("url", *url);
    if (const std::string anchor = extent_of(index, titled).anchor; !anchor.empty())
      json.field("anchor", anchor);
    json.close('}');
  };
  return respond(call, std::move(listing));
}

}  // namespace

Route titles_route() {
  return {.path = "/v1/titles",
          .summary = "Works and divisions, by their titles",
          .parameters = takes::required("q", "Words of the title; the last may be only begun.") +
                        takes::documents() + takes::format() + takes::paging(),
          .reply = R"({"total": "integer", "offset": "integer", "limit": "integer",
                       "titles": [{"document": "string", "title": "string", "path": ["string"], "id": "string",
                                   "line": "integer", "start": "integer", "end": "integer", "words": "integer",
                                   "url?": "string", "anchor?": "string"}]})",
          .answer = answer_titles};
}

}  // namespace verbete
