#include "server/api/column_choice.h"

#include <algorithm>
#include <set>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "index/query/core/query.h"
#include "index/text/search_text.h"

namespace verbete {

ColumnChoice::ColumnChoice(std::vector<Column> available, std::string_view names) {
  constexpr std::size_t kMostColumns = 200;
  if (names.empty()) {
    columns_ = std::move(available);
    return;
  }
  for (const std::string_view name : split(names, ',')) {
    const std::string wanted = searchable(trim(name));
    const auto column = std::find_if(available.begin(), available.end(), [&](const Column& each) {
      return searchable(each.name) == wanted;
    });
    if (column == available.end()) {
      std::set<std::string_view> known;
      for (const Column& each : available) known.insert(each.name);
      throw QueryError("there is no column '" + excerpt(name) + "'; there are " +
                       join(known, ", "));
    }
    if (places_.size() == kMostColumns) throw QueryError("`columns` takes at most 200 names");
    places_.push_back(column - available.begin());
    columns_.push_back({column->name});
  }
}

std::vector<Row> ColumnChoice::pick(std::vector<Row> rows) const {
  if (places_.empty()) return rows;
  for (Row& row : rows) {
    Row picked;
    for (const std::size_t place : places_) picked.push_back(row[place]);
    row = std::move(picked);
  }
  return rows;
}

}  // namespace verbete
