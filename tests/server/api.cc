#include "tests/server/api.h"

#include "index/build/build.h"
#include "server/api/publication.h"

namespace verbete {

Api::Api(Corpus corpus, PageOptions page)
    : service_(std::make_shared<Publication>(
                   build_index(std::move(corpus.documents), {.threads = 2}),
                   WordLists{"pt", std::move(corpus.lemmas), std::move(corpus.synonyms)},
                   std::move(page)),
               {.deadline = Seconds(600)}) {}

Response Api::call(const std::string& target, const std::string& body) const {
  const Request request{.method = body.empty() ? "GET" : "POST",
                        .target = target,
                        .body = body,
                        .received = Clock::now()};
  Response response = service_.handle(request, Lane::kSlow).value_or(Response{.status = 0});
  while (response.stream && response.stream(response.body)) continue;
  return response;
}

json Api::ask(const std::string& target, const std::string& body) const {
  return json::parse(call(target, body).body);
}

json Api::find(const std::string& route, std::string_view q, const std::string& more) const {
  return ask("/v1/" + route + "?q=" + url_escape(q) + more);
}

std::int64_t Api::total(const std::string& route, std::string_view q,
                        const std::string& more) const {
  const json reply = find(route, q, more);
  if (!reply.contains("total")) throw std::runtime_error(std::string(q) + ": " + reply.dump());
  return reply["total"];
}

json pluck(const json& list, const std::string& field) {
  json values = json::array();
  for (const json& item : list) values.push_back(item.at(field));
  return values;
}

}  // namespace verbete
