#include "index/query/find/titles.h"

#include <algorithm>

#include "corpus/base/ascii.h"
#include "index/query/core/word.h"

namespace verbete {

Paged<Titled> find_titles(const SearchContext& context, std::string_view text, Page page) {
  std::vector<std::string> words;
  for (const std::string_view word : require_words(text)) words.push_back(name_key(word));
  const auto holds_words = [&](const std::string& title) {
    context.budget.spend(kSeekSteps + title.size());
    return contains(title, words.back()) &&
           std::all_of(words.begin(), words.end() - 1, [&](const std::string& word) {
             return title.ends_with(word) || contains(title, word + " ");
           });
  };

  Paged<Titled> found;
  const auto add = [&](Titled titled) {
    if (page.holds(found.total++)) context.budget.append(found.page, titled);
  };
  const Index& index = context.index;
  context.scope.for_each_document([&](DocumentId id) {
    if (holds_words(context.names(id).title)) add({id});
  });
  context.scope.for_each_document([&](DocumentId id) {
    const std::vector<std::string>& titles = context.names(id).sections;
    for (std::uint32_t section = 0; section < titles.size(); ++section) {
      if (index.documents[id].sections[section].level > 0 && holds_words(titles[section]))
        add({id, section});
    }
  });
  return found;
}

}  // namespace verbete
