#include "server/api/service.h"

#include <spdlog/fmt/fmt.h>

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/base/utf8.h"
#include "server/api/routes.h"
#include "server/api/web_files.h"
#include "server/http/headers.h"
#include "server/http/metrics.h"

namespace verbete {
namespace {

using namespace std::chrono_literals;

// What a request may take in a lane before it starts again in the next.
constexpr auto kInlineTime = 1ms;
constexpr auto kQuickTime = 30ms;
// Larger requests take too long even to read.
constexpr std::size_t kInlineTargetBytes = 1024;
constexpr std::size_t kQuickBodyBytes = 65536;

const Route* find_route(std::string_view path) {
  for (const Route& route : routes()) {
    if (route.path == path) return &route;
  }
  return nullptr;
}

bool reads(const Request& request) { return request.method == "GET" || request.method == "HEAD"; }

std::optional<Response> refuse_method(const Request& request, std::string_view methods) {
  if (is_one_of(reads(request) ? "GET" : request.method, methods)) return std::nullopt;
  std::vector<std::string_view> names = split(methods, ' ');
  if (names[0] == "GET") names.insert(names.begin() + 1, "HEAD");
  const std::string allowed = join(names, ", ");
  Response response =
      problem(405, fmt::format("this route takes {}, not {}", allowed, excerpt(request.method)));
  response.add_header("Allow", allowed);
  return response;
}

Response with_etag(Response response, std::string etag, const Request& request) {
  if (names_etag(request.if_none_match, etag)) {
    response.status = 304;
    response.body.clear();
  }
  response.etag = std::move(etag);
  return response;
}

unsigned status_of(const QueryError& error) {
  return error.kind() == QueryError::Kind::kInvalid    ? 400
         : error.kind() == QueryError::Kind::kNotFound ? 404
                                                       : 413;
}

}  // namespace

Service::Service(std::shared_ptr<const Library> library, Options options)
    : options_(std::move(options)), library_(std::move(library)) {}

void Service::replace_library(std::shared_ptr<const Library> library) {
  const std::lock_guard lock(mutex_);
  library_.swap(library);  // The old one is freed after the lock is.
}

std::shared_ptr<const Library> Service::library() const {
  const std::lock_guard lock(mutex_);
  return library_;
}

std::optional<Response> Service::handle(const Request& request, Lane lane) const {
  if (lane == Lane::kInline && request.target.size() > kInlineTargetBytes) return std::nullopt;
  const Route* route = nullptr;
  std::optional<Response> response;
  try {
    Target target = parse_target(request.target);
    route = find_route(target.path);
    if (route != nullptr) {
      response = refuse_method(request, route->methods);
      if (!response) response = answer(*route, std::move(target), request, lane);
    } else if (std::optional<Response> page = answer_page(target.path)) {
      response = refuse_method(request, "GET");
      if (!response) response = with_etag(std::move(*page), library()->etag(target.path), request);
    } else {
      response =
          problem(404, "there is no route " + excerpt(target.path) + "; /openapi.json lists them");
    }
  } catch (const QueryError& error) {
    // A query that cannot be parsed still counts in its route's metrics.
    const std::string_view target = request.target;
    if (route == nullptr) route = find_route(target.substr(0, target.find('?')));
    response = problem(status_of(error), error.what());
  } catch (const InputError& error) {
    response = problem(400, error.what());
  } catch (const DeadlineExceeded&) {
    if (lane != Lane::kSlow) return std::nullopt;
    response = problem(503, fmt::format("the answer was not ready within {} s; narrow the query, "
                                        "or try again when the server is less busy",
                                        options_.deadline.count()));
  }
  if (response && route != nullptr) response->route = route->path;
  return response;
}

std::optional<Response> Service::answer(const Route& route, Target target, const Request& request,
                                        Lane lane) const {
  const Arguments arguments(route.parameters, std::move(target));
  if (route.answer == nullptr) return answer_metrics();
  const std::shared_ptr<const Library> library = this->library();

  const bool cacheable = reads(request) && request.body.empty() && route.path != "/healthz";
  const std::string etag = cacheable ? library->etag(request.target) : "";
  const auto finish = [&](Response response) {
    response.add_header("Cache-Control", cacheable ? "public, max-age=60" : "no-store");
    response.etag = etag;
    return response;
  };
  if (cacheable && names_etag(request.if_none_match, etag)) return finish({.status = 304});
  if (lane < route.first_lane || (lane != Lane::kSlow && request.body.size() > kQuickBodyBytes))
    return std::nullopt;
  if (lane == Lane::kInline && arguments.text("limit") == "all") return std::nullopt;

  const auto patience = std::chrono::duration_cast<Clock::duration>(options_.deadline);
  const Clock::time_point now = Clock::now();
  const Clock::time_point last = request.received + patience;
  if (now > last) throw DeadlineExceeded();
  Deadline deadline(lane == Lane::kSlow
                        ? last
                        : std::min(last, now + (lane == Lane::kInline ? kInlineTime : kQuickTime)));

  std::optional<Scope> chosen;
  if (arguments.has("document") || arguments.has("filter")) {
    chosen = select_documents(library->index, arguments.all("document"), arguments.all("filter"));
  }
  const Folding folding{arguments.text("case") == "sensitive",
                        arguments.text("accents") == "sensitive"};
  return finish(
      route.answer({request,
                    arguments,
                    library,
                    {library->index, chosen ? *chosen : library->everything, folding, deadline},
                    patience}));
}

Response Service::answer_metrics() const {
  const std::shared_ptr<const Library> current = library();
  const Index& index = current->index;
  Response response{.content_type = "text/plain; version=0.0.4; charset=utf-8"};
  response.add_header("Cache-Control", "no-store");
  response.body =
      render_metric("verbete_index_documents", "Documents in the index.", index.documents.size()) +
      render_metric("verbete_index_words", "Words in the index.", index.tokens.size()) +
      render_metric("verbete_index_keys", "Distinct words in the index.",
                    index.vocabulary.keys.size()) +
      render_metric("verbete_index_text_bytes", "Size of the indexed text.", index.text_bytes());
  if (options_.more_metrics) response.body += options_.more_metrics();
  return response;
}

}  // namespace verbete
