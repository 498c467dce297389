#pragma once

#include <string_view>
#include <vector>

#include "server/api/table.h"

namespace verbete {

/// The columns of a table that a request names, in its order.
class ColumnChoice {
 public:
  /// `names` are separated by commas; none chooses all. Throws QueryError for one that is not
  /// there.
  ColumnChoice(std::vector<Column> available, std::string_view names);

  const std::vector<Column>& columns() const { return columns_; }
  std::vector<Row> pick(std::vector<Row> rows) const;

 private:
  std::vector<Column> columns_;
  std::vector<std::size_t> places_;
};

}  // namespace verbete
