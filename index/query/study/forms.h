#pragma once

#include <string>
#include <vector>

#include "index/query/core/context.h"

namespace verbete {

/// A word as the query's folding tells it from others. Forms are in the order of their keys.
using FormId = std::uint32_t;

/// Numbers the forms: a term where neither case nor accents matter, and otherwise the first of the
/// spellings that fold alike.
class Forms {
 public:
  explicit Forms(const SearchContext& context);

  std::size_t size() const {
    return context_.folding.is_default() ? context_.index.vocabulary.keys.size()
                                         : by_spelling_.size();
  }

  FormId at(TokenId token) const { return of(context_.index.tokens[token]); }
  FormId of(SpellingId spelling) const {
    return context_.folding.is_default() ? context_.index.vocabulary.terms[spelling]
                                         : by_spelling_[spelling];
  }

  /// The form as it is compared, and as it is most often written.
  static std::string key(const Index& index, Folding folding, FormId form);
  static std::string word(const Index& index, Folding folding, FormId form);

  /// How often the form occurs in the query's scope.
  std::uint64_t count(FormId form) const;

 private:
  SearchContext context_;
  std::vector<FormId> by_spelling_;
};

}  // namespace verbete
