#include "server/api/sampling.h"

#include "index/query/study/sample.h"

namespace verbete {

Parameters takes::sampling() {
  return integer("sample", "Draws so many hits at random.", "", 1, 1'000'000) +
         integer("seed", "The same seed draws the same sample.", "0");
}

Drawn draw_hits(const Call& call, const std::function<MatchesPtr()>& find) {
  if (!call.arguments.has("sample")) return {find()};
  const std::uint64_t total = find()->count();
  std::vector<Match> sample = draw_sample(*find(), total, call.arguments.number("sample"),
                                          call.arguments.number("seed"), call.context.budget);
  const std::uint64_t size = sample.size();
  return {read_list(std::move(sample)), total, size};
}

}  // namespace verbete
