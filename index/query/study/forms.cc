#include "index/query/study/forms.h"

#include <algorithm>

#include "index/query/core/phrase.h"
#include "index/query/core/prefix.h"

namespace verbete {

Forms::Forms(const SearchContext& context) : context_(context) {
  if (context.folding.is_default()) return;
  const Vocabulary& vocabulary = context.index.vocabulary;
  context.budget.hold(vocabulary.spellings.size() * sizeof(FormId));
  by_spelling_.reserve(vocabulary.spellings.size());
  std::vector<std::string> folded;
  for (TermId term = 0; term < vocabulary.keys.size(); ++term) {
    const IdRange spellings = vocabulary.spellings_of(term);
    context.budget.spend(std::size_t{spellings.size()} * spellings.size());
    folded.clear();
    for (SpellingId id = spellings.begin; id < spellings.end; ++id) {
      folded.push_back(spellings.size() == 1 ? ""
                                             : fold(vocabulary.spellings[id], context.folding));
      by_spelling_.push_back(
          spellings.begin +
          (std::find(folded.begin(), folded.end(), folded.back()) - folded.begin()));
    }
  }
}

std::string Forms::key(const Index& index, Folding folding, FormId form) {
  return folding.is_default() ? std::string(index.vocabulary.keys[form])
                              : fold(index.vocabulary.spellings[form], folding);
}

std::string Forms::word(const Index& index, Folding folding, FormId form) {
  const Vocabulary& vocabulary = index.vocabulary;
  if (folding.is_default()) return vocabulary.commonest_spelling(form);
  std::vector<SpellingId> same;
  WordSet::of_word(index, vocabulary.spellings[form], folding).append_spellings(same);
  const auto commonest = std::max_element(
      same.begin(), same.end(),
      [&](SpellingId a, SpellingId b) { return vocabulary.counts[a] < vocabulary.counts[b]; });
  return std::string(vocabulary.spellings[commonest == same.end() ? form : *commonest]);
}

std::uint64_t Forms::count(FormId form) const {
  if (context_.folding.is_default()) return count_term(context_, form);
  const Vocabulary& vocabulary = context_.index.vocabulary;
  std::vector<SpellingId> same;
  for (SpellingId id = form; id < vocabulary.spellings_of(vocabulary.terms[form]).end; ++id) {
    if (by_spelling_[id] == form) same.push_back(id);
  }
  return count_occurrences(context_, {context_.index, same}, context_.scope.extent());
}

}  // namespace verbete
