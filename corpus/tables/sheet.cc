#include "corpus/tables/sheet.h"

#include <algorithm>

#include "corpus/base/ascii.h"

namespace verbete {

void Sheet::warn(const Record& record, const std::string& problem) {
  constexpr std::size_t kMostWarnings = 20;
  if (++problems_ <= kMostWarnings) {
    warnings.push_back("row " + std::to_string(record.row) + ", at line " +
                       std::to_string(record.line) + ": " + problem);
    return;
  }
  if (problems_ > kMostWarnings + 1) warnings.pop_back();
  warnings.push_back("more rows have such faults: " + std::to_string(problems_ - kMostWarnings));
}

Record::Entry list_entry(std::uint32_t key, const std::vector<std::string>& items) {
  std::vector<std::string_view> lines(items.begin(), items.end());
  for (std::string_view& line : lines) line = line.substr(0, line.find_last_not_of('\n') + 1);
  const bool has_stanzas =
      std::ranges::any_of(lines, [](std::string_view line) { return contains(line, "\n"); });
  return {key, join(lines, has_stanzas ? "\n\n" : "\n"), true};
}

}  // namespace verbete
