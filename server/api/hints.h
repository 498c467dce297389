#pragma once

#include <string>
#include <string_view>

#include "server/api/call.h"
#include "server/api/json_writer.h"

namespace verbete {

// One sentence for a query that was probably not read as it was meant; otherwise empty.

/// For a text that is read as plain words. `cure` is where it would be read as a query.
std::string hint_for_words(std::string_view text,
                           std::string_view cure = "/v1/search with syntax=extended");

/// For the `q` of a route that takes `syntax`.
std::string hint_for_query(const Call& call);

/// Writes `hint`, unless a filter that no document passes matters more, or there is neither.
void write_hint(JsonWriter& json, const Call& call, std::string hint = "");

}  // namespace verbete
