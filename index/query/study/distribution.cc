#include "index/query/study/distribution.h"

namespace verbete {

std::vector<Group> distribute(const Query& query, const Search& search, std::string_view by) {
  const Index& index = query.index;
  std::vector<Group> groups;
  std::vector<std::size_t> group_of(index.documents.size());
  if (by == "document") {
    for (const Document& document : index.documents) {
      group_of[groups.size()] = groups.size();
      groups.push_back({document.id, document.title});
    }
  } else {
    const std::vector<FieldValue>& values = require_field(index, by);
    std::fill(group_of.begin(), group_of.end(), values.size());
    for (const FieldValue& value : values) {
      for (const IdRange range : value.documents)
        std::fill_n(group_of.begin() + range.begin, range.size(), groups.size());
      groups.push_back({value.value});
    }
    groups.emplace_back();
  }

  search.for_each_match(query,
                        [&](TokenId first) { ++groups[group_of[index.document_of(first)]].count; });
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
