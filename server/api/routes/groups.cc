#include "index/query/study/groups.h"

#include "server/api/listing.h"
#include "server/api/route.h"
#include "server/api/searching.h"
#include "server/api/word_fields.h"

namespace verbete {
namespace {

/// A getter of a group's words, each as `spell` gives it.
auto spelled_by(decltype(Forms::key)* spell) {
  return [spell](const WordRow<WordGroup>& group, const Index& index) {
    std::optional<std::string> text;
    for (const FormId form : group.forms)
      text = (text ? *text + ' ' : "") + spell(index, group.folding, form);
    return text;
  };
}

const Fields<WordRow<WordGroup>> kWordGroupFields{{"value", spelled_by(Forms::key)},
                                                  {"count", &WordGroup::count},
                                                  {"text", spelled_by(Forms::word)}};

Response answer_groups(const Call& call) {
  const std::string_view by = call.arguments.text("by");
  WordGroups found = group_matches(call.context, *read_matches(call),
                                   by == "left"    ? GroupBy::kLeft
                                   : by == "right" ? GroupBy::kRight
                                                   : GroupBy::kMatch,
                                   call.page());
  const Summary summary{call.echo(),
                        {"by", std::string(by)},
                        {"total", found.matches},
                        {"distinct", found.groups.total}};
  return respond(call, {"groups", summary, hint_for_query(call)}, kWordGroupFields,
                 std::move(found.groups), word_rows(call.context.folding));
}

}  // namespace

Route groups_route() {
  return {.path = "/v1/groups",
          .summary = "A query's matches, counted by their words or by their neighbours",
          .parameters = takes::matches() +
                        takes::choice("by", "The match itself, or the word on one side.",
                                      "match left right") +
                        takes::counting() + takes::paging(),
          .reply = list_shape(
              R"("query": "string", "by": "string", "total": "integer", "distinct": "integer")",
              "groups", kWordGroupFields.shape()),
          .answer = answer_groups};
}

}  // namespace verbete
