#pragma once

#include <string>
#include <string_view>

#include "server/api/call.h"
#include "server/api/json_writer.h"

namespace verbete {

/// For a query that was probably not read as it was meant; otherwise empty.
struct Hint {
  std::string_view code =
      {};  ///< `syntax`, `symbol` or `filter`, for a page to put in its own words.
  std::string sentence = {};

  bool empty() const { return code.empty(); }
};

/// For a text that is read as plain words. `cure` is where it would be read as a query.
Hint hint_for_words(std::string_view text,
                    std::string_view cure = "/v1/search with syntax=extended");

/// For the `q` of a route that takes `syntax`.
Hint hint_for_query(const Call& call);

/// Writes `hint`, unless a filter that no document passes matters more, or there is neither.
void write_hint(JsonWriter& json, const Call& call, Hint hint = {});

}  // namespace verbete
