#include "index/query/core/substring.h"
#include "index/query/study/trace.h"
#include "server/api/hits.h"
#include "server/api/routes.h"

namespace verbete {

Response answer_substring(const Call& call) {
  const std::string_view text = call.arguments.text("q");
  const std::string_view name = call.arguments.text("algorithm");
  const bool counts = call.arguments.flag("stats") && call.wants_json();
  if (name == "auto" && !counts) {
    const auto plan = std::make_shared<const SubstringPlan>(plan_substring(call.query, text));
    return respond_with_hits(
        call,
        {[plan](const Query& query, Page page) { return find_substring(query, *plan, page); },
         [&](JsonWriter& json) { json.field("algorithm", name).field("plan", plan->name()); }});
  }

  // Only JSON is counted, and it is never streamed, so the counter outlives its use.
  ComparisonCounter counter(call.query.deadline);
  const auto scan =
      [pattern = require_pattern(text, call.query.folding), observer = counts ? &counter : nullptr,
       &algorithm = *find_algorithm(name == "auto" ? "bm" : name)](const Query& query, Page page) {
        return scan_for_substring(query, pattern, algorithm, page, observer);
      };
  return respond_with_hits(
      call, {scan, [&](JsonWriter& json) {
               json.field("algorithm", name == "auto" ? "bm" : name).field("plan", "scan");
               if (counts) json.field("comparisons", counter.comparisons());
             }});
}

}  // namespace verbete
