#include "index/query/study/groups.h"

#include "corpus/base/ascii.h"
#include "index/query/study/forms.h"
#include "server/api/hints.h"
#include "server/api/listing.h"
#include "server/api/route.h"
#include "server/api/searching.h"

namespace verbete {
namespace {

Response answer_groups(const Call& call) {
  const std::string_view by = call.arguments.text("by");
  WordGroups found = group_matches(call.query, *read_matches(call),
                                   by == "left"    ? GroupBy::kLeft
                                   : by == "right" ? GroupBy::kRight
                                                   : GroupBy::kMatch,
                                   call.page());
  const auto to_row = [&index = call.index(),
                       folding = call.query.folding](const WordGroup& group) {
    if (group.forms.empty()) return Row{nullptr, group.count, nullptr};
    std::vector<std::string> keys;
    std::vector<std::string> words;
    for (const FormId form : group.forms) {
      keys.push_back(Forms::key(index, folding, form));
      words.push_back(Forms::word(index, folding, form));
    }
    return Row{join(keys, " "), group.count, join(words, " ")};
  };
  Listing listing =
      list_of("groups", {{"value"}, {"count"}, {"text"}}, std::move(found.groups), to_row);
  listing.hint = hint_for_query(call);
  listing.write_summary = [&, distinct = listing.total](JsonWriter& json) {
    json.field("query", call.q())
        .field("by", by)
        .field("total", found.matches)
        .field("distinct", distinct);
  };
  return respond(call, std::move(listing));
}

}  // namespace

Route groups_route() {
  return {.path = "/v1/groups",
          .summary = "A query's matches, counted by their words or by their neighbours",
          .parameters = takes::query() +
                        takes::choice("by", "The match itself, or the word on one side.",
                                      "match left right") +
                        takes::counting() + takes::paging(),
          .reply = R"({"query": "string", "by": "string", "total": "integer", "distinct": "integer",
                       "offset": "integer", "limit": "integer",
                       "groups": [{"value": "string?", "count": "integer", "text": "string?"}]})",
          .answer = answer_groups};
}

}  // namespace verbete
