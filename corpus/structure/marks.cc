#include "corpus/structure/marks.h"

#include <algorithm>

#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"

namespace verbete {

void add_marks(Document& document, std::vector<Mark> more) {
  std::stable_sort(more.begin(), more.end(),
                   [](const Mark& a, const Mark& b) { return a.start < b.start; });
  std::vector<Mark> all;
  auto own = document.marks.begin();
  for (const Mark& mark : more) {
    for (ByteOffset at = std::max(mark.start, all.empty() ? 0 : all.back().end); at < mark.end;
         at = std::max(at, all.back().end)) {
      if (own != document.marks.end() && own->start <= at) {
        all.push_back(*own++);
      } else {
        all.push_back({at, own == document.marks.end() ? mark.end : std::min(mark.end, own->start),
                       mark.voice});
      }
    }
  }
  all.insert(all.end(), own, document.marks.end());
  all.shrink_to_fit();
  document.marks = std::move(all);
}

std::uint32_t Cast::number_of(std::string_view name) {
  std::string key = bare_words(name);
  if (key.empty()) return Voice::kNobody;
  const auto [known, is_new] = numbers_.try_emplace(std::move(key), speakers_.size());
  if (is_new) {
    const std::string line = single_line(name);
    speakers_.push_back(line.substr(0, line.find_last_not_of(".:, ") + 1));
  }
  return known->second;
}

}  // namespace verbete
