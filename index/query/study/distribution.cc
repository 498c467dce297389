#include "index/query/study/distribution.h"

namespace verbete {

std::vector<Group> distribute(const Query& query, Matches& matches, std::string_view by) {
  const Index& index = query.index;
  std::vector<Group> groups;
  std::vector<std::uint32_t> group_of(index.documents.size());
  if (by == "document") {
    for (const Document& document : index.documents) {
      group_of[groups.size()] = groups.size();
      groups.push_back({document.id, document.title});
    }
  } else {
    const std::vector<FieldValue>& values = require_field(index, by);
    group_of = value_numbers(values, index.documents.size());
    for (const FieldValue& value : values) groups.push_back({value.value});
    groups.emplace_back();
  }

  query.budget.hold(groups.size() * sizeof(Group));
  matches.for_each([&](const Match& match) { ++groups[group_of[match.document(index)]].count; });

  std::vector<bool> in_scope(groups.size());
  for (const IdRange range : query.scope.documents()) {
    for (DocumentId id = range.begin; id < range.end; ++id) {
      groups[group_of[id]].words += index.tokens_of(id).size();
      in_scope[group_of[id]] = true;
    }
  }
  std::vector<Group> kept;
  for (std::size_t i = 0; i < groups.size(); ++i) {
    if (in_scope[i]) kept.push_back(groups[i]);
  }
  return kept;
}

}  // namespace verbete
