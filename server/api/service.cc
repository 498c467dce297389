#include "server/api/service.h"

#include <spdlog/fmt/fmt.h>

#include <thread>

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/base/utf8.h"
#include "server/http/headers.h"
#include "server/pages/pages.h"
#include "server/pages/web_files.h"

namespace verbete {
namespace {

using namespace std::chrono_literals;

// What a request may take in a lane before it starts again in the next.
constexpr auto kInlineTime = 1ms;
constexpr auto kQuickTime = 30ms;
// Larger requests take too long even to read.
constexpr std::size_t kInlineTargetBytes = 1024;
constexpr std::size_t kQuickBodyBytes = 65536;

/// What an export has, after the reload that follows its start, before another may cut it short.
constexpr auto kRetiredTime = 3s;

/// A browser asks again each time, by the ETag, so that it sees a reload. A proxy may wait a
/// second.
constexpr std::string_view kRevalidated = "public, max-age=0, s-maxage=1";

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

/// At a wrong address a browser gets a page, and a program a problem.
bool wants_a_page(std::string_view path, const Request& request) {
  return is_among_pages(path) || (request.accepts_html && !path.starts_with("/v1/"));
}

Response not_modified(Response response) {
  response.status = 304;
  response.body.clear();
  response.stream = nullptr;
  return response;
}

unsigned status_of(const QueryError& error) {
  return error.kind() == QueryError::Kind::kInvalid    ? 400
         : error.kind() == QueryError::Kind::kNotFound ? 404
                                                       : 413;
}

}  // namespace

Service::Service(std::shared_ptr<const Publication> publication, ServiceOptions options)
    : options_(std::move(options)), publication_(std::move(publication)) {}

std::size_t Service::release_retired_publication() {
  std::size_t cut = 0;
  for (; !retired_.expired(); std::this_thread::sleep_for(10ms)) {
    if (Clock::now() < retired_at_ + kRetiredTime) continue;
    if (const std::shared_ptr<const Publication> retired = retired_.lock())
      cut += retired->streams.cut_all();
  }
  return cut;
}

void Service::replace_publication(std::shared_ptr<const Publication> publication) {
  const std::lock_guard lock(mutex_);
  retired_ = publication_;
  retired_at_ = Clock::now();
  publication_.swap(publication);  // The old one is freed after the lock is.
}

std::shared_ptr<const Publication> Service::publication() const {
  const std::lock_guard lock(mutex_);
  return publication_;
}

std::optional<Response> Service::handle(const Request& request, Lane lane) const {
  if (lane == Lane::kInline && request.target.size() > kInlineTargetBytes) return std::nullopt;
  const Route* route = nullptr;
  std::optional<Response> response;
  try {
    const Target target = split_target(request.target);
    route = route_at(target.path);
    if (route == nullptr) response = answer_file(target.path, request);
    if (route == nullptr && !response && wants_a_page(target.path, request)) route = &page_route();
    if (route != nullptr) {
      response = answer(*route, target.query, request, lane);
    } else if (!response) {
      response =
          problem(404, "there is no route " + excerpt(target.path) + "; /openapi.json lists them");
    }
  } catch (const QueryError& error) {
    response = problem(status_of(error), error.what(), error.code());
  } catch (const InputError& error) {
    response = problem(400, error.what());
  } catch (const MemoryExceeded&) {
    response = problem(503,
                       "sorts and exports would hold more memory than --max-replies allows; narrow "
                       "the query, or try again shortly",
                       "out-of-memory");
  } catch (const DeadlineExceeded&) {
    if (lane != Lane::kSlow) return std::nullopt;
    response = problem(503,
                       fmt::format("the answer was not ready within {} s; narrow the query, "
                                   "or try again when the server is less busy",
                                   options_.deadline.count()),
                       "deadline");
  }
  if (response && route != nullptr) response->route = route->path;
  return response;
}

std::optional<Response> Service::answer(const Route& route, std::string_view query,
                                        const Request& request, Lane lane) const {
  if (std::optional<Response> refusal = refuse_method(request, route.methods)) return refusal;
  const Arguments arguments(route.parameters, route.path, query, route.is_lenient);
  const bool exports = arguments.text("limit") == "all";
  if (exports && arguments.text("format") == "json")
    throw QueryError("limit=all needs format=csv or format=text; JSON comes in pages, by `offset`");

  if (arguments.has("columns") && arguments.text("format") == "json")
    throw QueryError("`columns` needs format=csv or format=text");
  std::shared_ptr<const Publication> publication = this->publication();
  const bool cacheable = route.is_cacheable && reads(request) && request.body.empty();
  const std::string etag = cacheable ? publication->etag(request.target) : "";
  const auto finish = [&](Response response) {
    const bool is_kept = cacheable && response.status < 400;
    response.add_header("Cache-Control", is_kept ? kRevalidated : "no-store");
    if (is_kept) response.etag = etag;
    return response;
  };
  // Only a 200 gives a tag out, so this one's holder needs no new search.
  if (cacheable && names_etag(request.if_none_match, etag)) return finish({.status = 304});

  if (lane < route.first_lane || (lane != Lane::kSlow && request.body.size() > kQuickBodyBytes))
    return std::nullopt;
  if (lane == Lane::kInline && (exports || narrows_to_parts(arguments))) return std::nullopt;
  const auto time_limit = std::chrono::duration_cast<Clock::duration>(options_.deadline);
  const Clock::time_point now = Clock::now();
  Clock::time_point deadline = request.received + time_limit;
  if (now > deadline) throw DeadlineExceeded();
  if (lane != Lane::kSlow)
    deadline = std::min(deadline, now + (lane == Lane::kInline ? kInlineTime : kQuickTime));

  const auto state = std::make_shared<CallState>(std::move(publication), deadline, options_.memory,
                                                 lane == Lane::kSlow);
  const Library& asked = state->publication->library;
  state->time_limit = time_limit;
  state->scope = read_scope(arguments, {asked.index, asked.everything, {}, state->budget});
  const Scope& scope = state->scope ? *state->scope : asked.everything;
  Response response = route.answer(
      {options_,
       request,
       arguments,
       state,
       {asked.index, scope, read_folding(arguments), state->budget, read_within(arguments)}});
  if (cacheable && response.status == 200 && names_any_etag(request.if_none_match))
    response = not_modified(std::move(response));
  if (response.stream)
    response.stream = state->publication->streams.track(std::move(response.stream));
  return finish(std::move(response));
}

std::optional<Response> Service::answer_file(const std::string& path,
                                             const Request& request) const {
  std::optional<Response> page = answer_web_file(path, publication()->page);
  if (!page) return std::nullopt;
  if (std::optional<Response> refusal = refuse_method(request, "GET")) return refusal;
  page->etag = publication()->etag(path);
  const bool has_it =
      names_etag(request.if_none_match, page->etag) || names_any_etag(request.if_none_match);
  return has_it ? not_modified(std::move(*page)) : page;
}

}  // namespace verbete
