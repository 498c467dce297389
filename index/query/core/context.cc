#include "index/query/core/context.h"

#include <algorithm>

#include "index/query/core/matches.h"

namespace verbete {

IdRange SearchContext::bounds_of(TokenId token) const {
  if (within == Within::kParagraph) return index.paragraph_tokens(index.paragraph_of(token));
  const DocumentId id = index.document_of(token);
  if (within == Within::kDocument) return index.tokens_of(id);
  budget.spend(kLookupSteps);
  const std::vector<TokenId>& firsts = sentences(id).first_tokens;
  const auto after = std::upper_bound(firsts.begin(), firsts.end(), token);
  return {after[-1], *after};
}

bool SearchContext::admits(Span span) const {
  if (!scope.holds_position(index.document_origins[span.document] + span.start)) return false;
  if (within == Within::kDocument) return true;
  const IdRange words = Match::of(index, span).words;
  return words.size() < 2 || words.end <= bounds_of(words.begin).end;
}

}  // namespace verbete
