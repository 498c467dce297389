#include "index/query/core/substring.h"

#include "index/query/study/trace.h"
#include "server/api/hits.h"
#include "server/api/route.h"

namespace verbete {
namespace {

Response answer_substring(const Call& call) {
  const bool wants_stats = call.arguments.flag("stats") && call.wants_json();
  std::string_view name = call.arguments.text("algorithm");
  if (name == "auto" && wants_stats) name = "bm";
  const Algorithm* algorithm = find_algorithm(name);
  const SubstringPlan plan =
      algorithm ? SubstringPlan{.pattern = require_pattern(call.q(), call.context.folding)}
                : plan_substring(call.context, call.q());
  Summary more{{"algorithm", std::string(name)}, {"plan", std::string(plan.name())}};
  if (wants_stats) {
    ComparisonCounter counter(call.context.budget);
    scan_for_substring(call.context, plan.pattern, *algorithm, &counter)->count();
    more.emplace_back("comparisons", counter.comparisons());
  }
  const auto find = [&] {
    return algorithm ? scan_for_substring(call.context, plan.pattern, *algorithm)
                     : find_substring(call.context, plan);
  };
  return respond_with_hits(call, find, {}, more);
}

}  // namespace

Route substring_route() {
  static const std::string matchers = [] {
    std::string names = "auto";
    for (const Algorithm& algorithm : algorithms()) names.append(" ").append(algorithm.name);
    return names;
  }();
  return {.path = "/v1/substring",
          .summary = "Every occurrence of any piece of text",
          .parameters =
              takes::required("q", "The text, spaces and punctuation included.") +
              takes::choice("algorithm", "`auto` uses the index where it can; any other scans.",
                            matchers) +
              takes::flag("stats", "Scans, and counts the comparisons.") + takes::matching() +
              takes::paging() + takes::sampling(),
          .reply =
              hits_shape(R"(, "algorithm": "string", "plan": "string", "comparisons?": "integer")"),
          .answer = answer_substring};
}

}  // namespace verbete
