#pragma once

#include <memory>
#include <optional>

#include "index/query/core/hit.h"
#include "server/api/parameters.h"
#include "server/api/publication.h"
#include "server/http/message.h"
#include "server/http/options.h"

namespace verbete {

struct ServiceOptions {
  Seconds deadline{10};     ///< From a request's arrival.
  Quota* memory = nullptr;  ///< For what sorts and exports hold. It outlives every reply.
  std::function<std::string()> more_metrics = nullptr;
};

/// What a call's context refers to. A streamed reply keeps it, and so outlives its request and any
/// reload.
struct CallState {
  CallState(std::shared_ptr<const Publication> asked, Clock::time_point deadline, Quota* memory,
            bool may_wait)
      : publication(std::move(asked)), budget(deadline, memory, may_wait) {}

  std::shared_ptr<const Publication> publication;
  Budget budget;
  std::optional<Scope> scope;    ///< Not set where it is the whole corpus.
  Clock::duration time_limit{};  ///< What each later piece of a streamed reply may take.
};

/// One request to one route, validated.
struct Call {
  const ServiceOptions& options;
  const Request& request;
  const Arguments& arguments;
  std::shared_ptr<CallState> state;
  SearchContext context;  ///< From the parameters of scope and folding.

  const Library& library() const { return state->publication->library; }
  const Index& index() const { return context.index; }
  std::string_view q() const { return arguments.text("q"); }
  /// The field with which a reply repeats its query.
  std::pair<std::string_view, std::string> echo() const { return {"query", std::string(q())}; }
  /// All the rows for `limit=all`, and on a route that has no limit by default.
  Page page() const {
    const bool all = wants_everything() || arguments.text("limit").empty();
    return {arguments.number("offset"), all ? Page::kAll : arguments.number("limit")};
  }
  std::uint32_t context_words() const {
    return arguments.text("context") == "sentence"
               ? kSentenceContext
               : static_cast<std::uint32_t>(arguments.number("context"));
  }
  bool wants_json() const { return arguments.text("format") == "json"; }
  bool wants_csv() const { return arguments.text("format") == "csv"; }
  bool wants_everything() const { return arguments.text("limit") == "all"; }
};

}  // namespace verbete
