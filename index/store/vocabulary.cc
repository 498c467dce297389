#include "index/store/vocabulary.h"

#include <algorithm>

#include "corpus/base/utf8.h"
#include "index/text/characters.h"

namespace verbete {

std::string Vocabulary::commonest_spelling(TermId term) const {
  const IdRange range = spellings_of(term);
  const auto commonest = std::max_element(counts.begin() + range.begin, counts.begin() + range.end);
  std::u32string word = to_characters(spellings[commonest - counts.begin()]);
  std::erase_if(word,
                [](char32_t code) { return character(code).kind == CharacterKind::kInvisible; });
  return to_utf8(word);
}

}  // namespace verbete
