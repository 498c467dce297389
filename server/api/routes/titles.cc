#include "index/query/places/titles.h"

#include "index/query/core/parts.h"
#include "server/api/hits.h"
#include "server/api/route.h"

namespace verbete {
namespace {

struct TitleRow {
  const Place& place;
  const Document& document;
  Section extent;  ///< A work's is all of its text.
};

const Fields<TitleRow> kTitleFields{
    {"document", [](const TitleRow& it) { return it.document.id; }},
    {"title", [](const TitleRow& it) { return it.document.title; }},
    {"id",
     [](const TitleRow& it, const Index& index) {
       return it.place.is_work() ? it.document.id
                                 : DivisionId{it.place.document, it.place.section}.text(index);
     }},
    {"line", [](const TitleRow& it,
                const Index& index) { return index.line_at(it.place.document, it.extent.start); }},
    {"start", [](const TitleRow& it) { return it.extent.start; }},
    {"end", [](const TitleRow& it) { return it.extent.end; }},
    {"words",
     [](const TitleRow& it, const Index& index) {
       return index.token_from(it.place.document, it.extent.end) -
              index.token_from(it.place.document, it.extent.start);
     }},
    {"path",
     [](const TitleRow& it) {
       return Path{&it.document, it.place.section};
     }},
    Field<TitleRow>(
        "url", [](const TitleRow& it) { return IfKnown{it.document.field("url").value_or("")}; })
        .only_in_json(),
    Field<TitleRow>("anchor", [](const TitleRow& it) {
      return IfKnown{it.extent.anchor};
    }).only_in_json()};

Response answer_titles(const Call& call) {
  const Places& places = call.context.wait_for(call.library().places);
  const auto to_row = [&index = call.index(), &places](PlaceId id) {
    const Place& place = places.all[id];
    const Document& document = index.documents[place.document];
    return TitleRow{place, document,
                    place.is_work() ? Section{.end = static_cast<ByteOffset>(document.text.size())}
                                    : document.sections[place.section]};
  };
  return respond(call, {"titles", {}, hint_for_words(call.q()), {"", "document start end"}},
                 kTitleFields, find_titles(call.context, places, call.q(), call.page()), to_row);
}

}  // namespace

Route titles_route() {
  return {.path = "/v1/titles",
          .summary = "Works and divisions, by their titles",
          .parameters = takes::required("q", "Words of the title; the last may be only begun.") +
                        takes::documents() + takes::format() + takes::paging(),
          .reply = list_shape(R"("total": "integer")", "titles", kTitleFields.shape()),
          .answer = answer_titles};
}

}  // namespace verbete
