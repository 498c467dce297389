#include "index/query/places/passage_table.h"

#include "corpus/base/ascii.h"
#include "index/query/places/apparatus.h"

namespace verbete {

PassageTable::PassageTable(const Index& index) {
  entries_.reserve(index.paragraph_starts.size());
  for (DocumentId work = 0; work < index.documents.size(); ++work) add_work(index, work);
  entries_.push_back({index.tokens.size(), 0, 1});
  entries_.shrink_to_fit();
  BitArray starts(index.tokens.size());
  for (const Entry& entry : entries_) starts.add(entry.first);
  starts_ = PositionSet(std::move(starts));
}

void PassageTable::add_work(const Index& index, DocumentId work) {
  const Document& document = index.documents[work];
  const std::vector<Setting>& settings = settings_.emplace_back(find_stanzas(document));
  const std::vector<bool> is_apparatus = find_apparatus(index, work);
  const IdRange all = index.tokens_of(work);
  if (all.empty()) return;
  entries_.push_back({all.begin, work, 0});
  for (std::size_t i = 0; i < settings.size(); ++i) {
    const TokenId first = index.token_from(work, document.paragraphs[i]);
    if (first == all.end) break;
    const bool goes_on =
        settings[i] == Setting::kNextLine && !is_apparatus[i] && !is_apparatus[i - 1];
    if (goes_on) continue;
    cut_last(index, first);
    // A paragraph with no words gives its place to the next.
    if (entries_.back().first == first) entries_.pop_back();
    entries_.push_back({first, work, is_apparatus[i], settings[i] != Setting::kProse});
  }
  cut_last(index, all.end);
}

/// Cuts the last passage, which ends at `end`, at the ends of sentences until no piece is too long.
void PassageTable::cut_last(const Index& index, TokenId end) {
  for (Entry piece = entries_.back(); end - piece.first > kMostWords; entries_.push_back(piece)) {
    const std::string_view text = index.documents[piece.work].text;
    const auto opens_sentence = [&](TokenId token) {
      const ByteOffset gap = index.end_of(piece.work, token - 1);
      return text.substr(gap, index.start_of(piece.work, token) - gap).find_first_of(".!?") <
             text.size();
    };
    piece.goes_on = 1;
    const TokenId last = piece.first + kMostWords * 3 / 4;
    for (piece.first += kMostWords / 2; piece.first < last && !opens_sentence(piece.first);)
      ++piece.first;
  }
}

}  // namespace verbete
