#include "index/query/core/substring.h"

#include "index/query/study/trace.h"
#include "server/api/hits.h"
#include "server/api/route.h"
#include "server/api/sampling.h"

namespace verbete {
namespace {

Response answer_substring(const Call& call) {
  const bool wants_stats = call.arguments.flag("stats") && call.wants_json();
  std::string_view name = call.arguments.text("algorithm");
  if (name == "auto" && wants_stats) name = "bm";
  const Algorithm* algorithm = find_algorithm(name);
  const std::string pattern = require_pattern(call.q(), call.context.folding);

  ComparisonCounter counter(call.context.budget);
  if (wants_stats) scan_for_substring(call.context, pattern, *algorithm, &counter)->count();
  std::string_view plan_name = "scan";
  Drawn hits = draw_hits(call, [&] {
    if (algorithm != nullptr) return scan_for_substring(call.context, pattern, *algorithm);
    SubstringPlan plan = plan_substring(call.context, call.q());
    plan_name = plan.name();
    return find_substring(call.context, std::move(plan));
  });
  const auto write_more = [&](JsonWriter& json) {
    hits.write_size(json);
    json.field("algorithm", name).field("plan", plan_name);
    if (wants_stats) json.field("comparisons", counter.comparisons());
  };
  return respond_with_hits(call, std::move(hits.matches), {}, write_more, hits.total);
}

}  // namespace

Route substring_route() {
  static const std::string matchers = [] {
    std::string names = "auto";
    for (const Algorithm& algorithm : algorithms()) names.append(" ").append(algorithm.name);
    return names;
  }();
  return {
      .path = "/v1/substring",
      .summary = "Every occurrence of any piece of text",
      .parameters =
          takes::required("q", "The text, spaces and punctuation included.") +
          takes::choice("algorithm", "`auto` uses the index where it can; any other scans.",
                        matchers) +
          takes::flag("stats", "Scans, and counts the comparisons.") + takes::matching() +
          takes::paging() + takes::sampling(),
      .reply = list_shape(
          R"("query": "string", "total": "integer", "sampled?": "integer", "algorithm": "string", "plan": "string", "comparisons?": "integer")",
          "hits", R"("Hit")"),
      .answer = answer_substring};
}

}  // namespace verbete
