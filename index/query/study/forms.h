#pragma once

#include <string>
#include <vector>

#include "index/query/core/query.h"

namespace verbete {

/// A word as the query's folding tells it from others. Forms are in the order of their keys.
using FormId = std::uint32_t;

/// Numbers the forms: a term where neither case nor accents matter, and otherwise the first of the
/// spellings that fold alike.
class Forms {
 public:
  explicit Forms(const Query& query);

  std::size_t size() const {
    return query_.folding.makes_keys() ? query_.index.vocabulary.keys.size() : by_spelling_.size();
  }

  FormId at(TokenId token) const { return of(query_.index.tokens[token]); }
  FormId of(SpellingId spelling) const {
    return query_.folding.makes_keys() ? query_.index.vocabulary.terms[spelling]
                                       : by_spelling_[spelling];
  }

  /// These copy only what they say, and so may outlive the query.
  static std::string key(const Index& index, Folding folding, FormId form);
  static std::string word(const Index& index, Folding folding, FormId form);

  /// How often the form occurs in the query's scope.
  std::uint64_t count(FormId form) const;

 private:
  Query query_;
  std::vector<FormId> by_spelling_;
};

}  // namespace verbete
