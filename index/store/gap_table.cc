#include "index/store/gap_table.h"

#include <algorithm>
#include <unordered_map>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "index/store/index.h"

namespace verbete {
namespace {

constexpr std::size_t kLongestListedGap = 24;

/// The kinds are few, so a gap gets one only once it has come this often for the corpus's size.
constexpr TokenId kTokensPerRepeat = 200'000;

/// Beside Chinese or Japanese a line's end may be no space, so the gap alone does not say what it
/// is.
bool depends_on_its_words(std::string_view text, std::size_t begin, std::size_t end) {
  return (is_wide(character_before(text, begin)) || is_wide(character_at(text, end))) &&
         contains(text.substr(begin, end - begin), "\n");
}

}  // namespace

GapTable::Kind GapTable::kind_for(std::string text) {
  const std::size_t kind = std::find(texts_.begin() + 1, texts_.end(), text) - texts_.begin();
  if (kind == kMostKinds) return kUnlisted;
  if (kind == texts_.size()) texts_.push_back(std::move(text));
  return static_cast<Kind>(kind);
}

GapTable::GapTable(const Index& index) : kinds_(std::size_t{index.tokens.size()} + 1) {
  struct Seen {
    std::uint32_t times = 0;
    Kind kind = kUnlisted;
  };
  std::unordered_map<std::string_view, Seen> written;
  const std::uint32_t enough = 1 + index.tokens.size() / kTokensPerRepeat;
  const Kind space = kind_for(" ");
  for (DocumentId id = 0; id < index.documents.size(); ++id) {
    const std::string_view text = index.documents[id].text;
    const IdRange tokens = index.tokens_of(id);
    if (tokens.empty()) continue;
    const Position origin = index.document_origins[id];
    ByteOffset end = index.start_of(id, tokens.begin);
    for (TokenId token = tokens.begin + 1; token < tokens.end; ++token) {
      const std::size_t begin = end + index.vocabulary.spellings[index.tokens[token - 1]].size();
      end = index.word_starts.next_after(origin + end) - origin;
      const std::string_view gap = text.substr(begin, end - begin);
      if (gap == " ") {
        kinds_[token] = space;
      } else if (gap.size() <= kLongestListedGap && !depends_on_its_words(text, begin, end)) {
        Seen& seen = written[gap];
        if (++seen.times == enough) seen.kind = kind_for(searchable(gap));
        kinds_[token] = seen.kind;
      }
    }
  }
}

}  // namespace verbete
