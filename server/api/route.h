#pragma once

#include <span>

#include "server/api/call.h"
#include "server/api/shared_parameters.h"

namespace verbete {

/// All there is to a route. Dispatch, validation and /openapi.json follow from it.
///
/// Shapes are JSON by example: "string", "integer", "number", "boolean", "object" or a name from
/// some route's `shapes`; `[shape]` for a list; `[one, other]` for either; `{"*": shape}` for a
/// map. A `?` after a type allows null, and after a field's name lets it be absent.
struct Route {
  std::string_view path;
  std::string_view methods = "GET";  ///< Separated by spaces. GET brings HEAD with it.
  std::string_view summary;
  Parameters parameters;
  std::string_view body;  ///< The shape of a JSON body.
  bool takes_text_body = false;
  std::string reply;   ///< Its shape; empty for plain text.
  std::string shapes;  ///< Those that it names, for any route to use: `"Name": shape, ...`.
  bool is_cacheable = true;
  bool is_lenient = false;  ///< It passes over unknown parameters, which shared links gather.
  Lane first_lane = Lane::kQuick;
  Response (*answer)(const Call&) = nullptr;
};

std::span<const Route> routes();
/// Null if there is none.
const Route* route_at(std::string_view path);
/// It answers every path that is a page.
const Route& page_route();

}  // namespace verbete
