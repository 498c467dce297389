#pragma once

#include <memory>
#include <optional>

#include "index/query/core/hit.h"
#include "server/api/library.h"
#include "server/api/parameters.h"
#include "server/http/message.h"
#include "server/http/options.h"

namespace verbete {

struct ServiceOptions {
  Seconds deadline{10};     ///< From a request's arrival.
  Quota* memory = nullptr;  ///< For what sorts and exports hold. It outlives every reply.
  std::function<std::string()> more_metrics = nullptr;
};

/// What a query refers to. A streamed reply keeps it, and so outlives its request and any reload.
struct Inquiry {
  Inquiry(std::shared_ptr<const Library> asked, Clock::time_point deadline, Quota* memory)
      : library(std::move(asked)), budget(deadline, memory) {}

  std::shared_ptr<const Library> library;
  Budget budget;
  std::optional<Scope> scope;  ///< Unless it is everything.
  Clock::duration patience{};  ///< What each later piece of a streamed reply may take.
};

/// One request to one route, validated.
struct Call {
  const ServiceOptions& options;
  const Request& request;
  const Arguments& arguments;
  std::shared_ptr<Inquiry> inquiry;
  Query query;  ///< From the parameters of scope and folding.

  const Library& library() const { return *inquiry->library; }
  const Index& index() const { return query.index; }
  std::string_view q() const { return arguments.text("q"); }
  /// All the rows for `limit=all`, and on a route that has no limit by default.
  Page page() const {
    const bool all = wants_everything() || arguments.text("limit").empty();
    return {arguments.number("offset"), all ? Page::kAll : arguments.number("limit")};
  }
  std::uint32_t context() const {
    return arguments.text("context") == "sentence"
               ? kSentenceContext
               : static_cast<std::uint32_t>(arguments.number("context"));
  }
  bool wants_json() const { return arguments.text("format") == "json"; }
  bool wants_csv() const { return arguments.text("format") == "csv"; }
  bool wants_everything() const { return arguments.text("limit") == "all"; }
};

}  // namespace verbete
