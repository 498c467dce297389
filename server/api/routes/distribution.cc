#include "index/query/study/distribution.h"

#include "index/query/core/page_collector.h"
#include "server/api/hints.h"
#include "server/api/listing.h"
#include "server/api/route.h"
#include "server/api/searching.h"

namespace verbete {
namespace {

Response answer_distribution(const Call& call) {
  const std::string_view by = call.arguments.text("by");
  const Index& index = call.index();
  std::vector<Group> groups =
      distribute(call.query, *read_matches(call), by,
                 find_divisions(index, call.arguments.all("division"), call.query.budget));
  std::uint64_t matches = 0;
  for (const Group& group : groups) matches += group.count;

  const bool has_ids = by == "division" && !index.fields.contains(by);
  const bool titled = by == "document" || has_ids;
  std::vector<Column> columns{{"value"}, {"count"}, {"words"}, {"per_million"}};
  if (titled) columns.push_back({"title"});
  if (has_ids) columns.push_back({"id"});
  Listing listing =
      list_of("groups", columns, page_of(std::move(groups), call.page()),
              [&index, titled, has_ids](const Group& group) {
                Row row{text_cell(group.value), group.count, group.words, group.per_million()};
                if (titled) row.push_back(text_cell(group.title));
                if (has_ids)
                  row.push_back(group.division ? Cell(group.division->text(index)) : Cell());
                return row;
              });
  listing.hint = hint_for_query(call);
  listing.write_summary = [&](JsonWriter& json) {
    json.field("query", call.q()).field("by", by).field("total", matches);
  };
  return respond(call, std::move(listing));
}

}  // namespace

Route distribution_route() {
  return {
      .path = "/v1/distribution",
      .summary = "A query's matches by document, division, speaker, role or field",
      .parameters =
          takes::query() +
          takes::text("by", "`document`, `division`, `speaker`, `role` or a field.", "document") +
          takes::matching() + takes::paging("", "Groups in the reply; all by default."),
      .reply = R"({"query": "string", "by": "string", "total": "integer", "offset?": "integer",
                       "limit?": "integer",
                       "groups": [{"value": "string?", "count": "integer", "words": "integer",
                                   "per_million": "number", "title?": "string", "id?": "string?"}]})",
      .answer = answer_distribution};
}

}  // namespace verbete
