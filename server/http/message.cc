#include "server/http/message.h"

#include <boost/beast/http/status.hpp>
#include <nlohmann/json.hpp>

#include <algorithm>

#include "corpus/base/ascii.h"

namespace verbete {

std::string_view reason_phrase(unsigned status) {
  const auto phrase =
      boost::beast::http::obsolete_reason(boost::beast::http::int_to_status(status));
  return {phrase.data(), phrase.size()};
}

Response problem(unsigned status, std::string_view detail, std::string_view code) {
  std::string phrase = ascii_lower(reason_phrase(status));
  std::replace(phrase.begin(), phrase.end(), ' ', '-');
  const nlohmann::json body{{"type", "about:blank"},
                            {"title", reason_phrase(status)},
                            {"status", status},
                            {"code", code.empty() ? std::string_view(phrase) : code},
                            {"detail", detail}};
  Response response{.status = status, .content_type = "application/problem+json"};
  response.body = body.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace) + '\n';
  response.add_header("Cache-Control", "no-store");
  if (status == 503) response.add_header("Retry-After", "2");
  return response;
}

}  // namespace verbete
