#pragma once

#include <functional>

#include "server/api/hits.h"
#include "server/api/shared_parameters.h"

namespace verbete {

namespace takes {
Parameters sampling();
}  // namespace takes

/// The hits that a call asks for: all of them, or a sample.
struct Drawn {
  MatchesPtr matches;
  std::optional<std::uint64_t> total;  ///< Of all the matches, if these are a sample.
  std::uint64_t size = 0;              ///< Of the sample.

  void write_size(JsonWriter& json) const {
    if (total) json.field("sampled", size);
  }
};

/// A sample calls `find` twice: to count, and to draw.
Drawn draw_hits(const Call& call, const std::function<MatchesPtr()>& find);

}  // namespace verbete
