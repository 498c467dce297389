#include "server/http/metrics.h"

#include "server/api/route.h"

namespace verbete {
namespace {

Response answer_metrics(const Call& call) {
  const Index& index = call.index();
  return {.content_type = "text/plain; version=0.0.4; charset=utf-8",
          .body = render_metric("verbete_index_documents", "Documents in the index.",
                                index.documents.size()) +
                  render_metric("verbete_index_words", "Words in the index.", index.tokens.size()) +
                  render_metric("verbete_index_keys", "Distinct words in the index.",
                                index.vocabulary.keys.size()) +
                  render_metric("verbete_index_text_bytes", "Size of the indexed text.",
                                index.text_bytes()) +
                  (call.options.more_metrics ? call.options.more_metrics() : "")};
}

}  // namespace

Route metrics_route() {
  return {.path = "/metrics",
          .summary = "Prometheus metrics",
          .is_cacheable = false,
          .first_lane = Lane::kInline,
          .answer = answer_metrics};
}

}  // namespace verbete
