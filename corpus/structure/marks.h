#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "corpus/document.h"

namespace verbete {

/// The mark that holds `offset`, or null.
inline const Mark* mark_at(const Document& document, ByteOffset offset) {
  const Mark* mark = last_from(document.marks, offset);
  return mark != nullptr && offset < mark->end ? mark : nullptr;
}

/// Adds what lies outside the document's own marks. `more` may be in any order, and overlap.
void add_marks(Document& document, std::vector<Mark> more);

/// Numbers a document's speakers. Names that differ only in case, accents or a stop are one.
class Cast {
 public:
  explicit Cast(std::vector<std::string>& speakers) : speakers_(speakers) {}

  /// Adds the name if it is new. A name with no letter gives Voice::kNobody.
  std::uint32_t number_of(std::string_view name);

 private:
  std::vector<std::string>& speakers_;
  std::unordered_map<std::string, std::uint32_t> numbers_;
};

}  // namespace verbete
