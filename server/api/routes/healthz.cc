#include "server/api/route.h"

namespace verbete {

Route healthz_route() {
  return {.path = "/healthz",
          .summary = "Whether the server is up",
          .reply = R"({"status": "string"})",
          .is_cacheable = false,
          .first_lane = Lane::kInline,
          .answer = [](const Call&) { return Response{.body = "{\"status\":\"ok\"}\n"}; }};
}

}  // namespace verbete
