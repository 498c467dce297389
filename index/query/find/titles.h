#pragma once

#include <optional>

#include "index/query/core/context.h"

namespace verbete {

/// A work, or one of its divisions.
struct Titled {
  DocumentId document;
  std::optional<std::uint32_t> section;
};

/// The works in scope, and then their divisions, whose titles hold every word of `text`, the last
/// perhaps only begun.
Paged<Titled> find_titles(const SearchContext& context, std::string_view text, Page page);

}  // namespace verbete
