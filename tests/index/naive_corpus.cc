#include "tests/index/naive_corpus.h"

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "corpus/shelf/loader.h"
#include "index/build/build.h"
#include "index/query/core/filters.h"
#include "index/text/words.h"

namespace verbete {
namespace {

Index random_index(Random& random, bool odd_letters) {
  std::vector<std::string> words{"a",   "a",    "A",    "à",    "ar",   "mar",  "Mar",
                                 "mar", "amar", "maré", "MARÉ", "mare", "rama", "arara",
                                 "é",   "e",    "ma",   "rara", "1"};
  std::vector<std::string> gaps{" ", " ", " ",   " ",        " ",   ", ", "\n", ".\n\n",
                                "-", "’", " — ", "  \u00A0", "?! ", "… ", ""};
  if (odd_letters) {
    words.insert(words.end(), {"ﬁa", "fia", "Straße", "ma\u00ADr", "İa", "x\u0301", "月", "が", "æ",
                               "мой", "Мо\u0301й", "λόγος", "aaaaaaaaaaaaaaaamar"});
    gaps.insert(gaps.end(), {"\u00AD ", " \u0301", "📖", "«", " \u200D "});
    if (random.below(3) == 0) words.emplace_back("aŀa");
  }
  std::vector<Document> documents;
  for (const char* name : {"a.txt", "b.txt", "c.txt", "d.txt", "e.txt"}) {
    std::string text = random.text(gaps, random.below(2));
    const std::size_t size = name[0] == 'c' ? random.below(2) : 1 + random.below(250);
    for (std::size_t i = 0; i < size; ++i)
      text.append(random.pick(words)).append(random.pick(gaps));
    documents.push_back(load_files({{{name, text}}}).documents.at(0));
  }
  return build_index(std::move(documents), {.threads = 2, .block_bytes = 8 + random.below(400)});
}

Scope random_scope(Random& random, const Index& index) {
  if (random.below(2) == 0) return Scope(index);
  std::vector<std::string> ids(3);
  for (std::string& id : ids) id = random.pick(index.documents).id;
  return select_documents(index, ids, {});
}

}  // namespace

NaiveCorpus::NaiveCorpus(unsigned seed, bool odd_letters)
    : random(seed),
      index(random_index(random, odd_letters)),
      scope(random_scope(random, index)),
      folding(random.below(2) == 0 ? Folding{} : random.pick(kFoldings)) {
  for (DocumentId id = 0; id < index.documents.size(); ++id) {
    const std::string_view text = index.documents[id].text;
    for (const std::string_view word : split_words(text)) {
      const auto start = static_cast<ByteOffset>(offset_in(text, word));
      words.push_back({{id, start, static_cast<ByteOffset>(start + word.size())},
                       std::string(word),
                       fold(word, {}),
                       fold(word, folding)});
    }
  }
}

std::string NaiveCorpus::random_piece(std::size_t longest) {
  const std::u32string text = to_characters(index.documents[random_word().span.document].text);
  return to_utf8(text.substr(random.below(text.size()), 1 + random.below(longest)));
}

bool NaiveCorpus::in_scope(DocumentId document) const {
  return std::any_of(scope.documents().begin(), scope.documents().end(),
                     [&](IdRange range) { return range.contains(document); });
}

bool NaiveCorpus::phrase_at(std::size_t first, const std::vector<Fits>& places) const {
  if (first + places.size() > words.size() || !in_scope(words[first].span.document)) return false;
  for (std::size_t i = 0; i < places.size(); ++i) {
    if (words[first + i].span.document != words[first].span.document ||
        !places[i](words[first + i]))
      return false;
  }
  return true;
}

Span NaiveCorpus::span_of(std::size_t first, std::size_t size) const {
  return {words[first].span.document, words[first].span.start, words[first + size - 1].span.end};
}

NaiveCorpus::Fits NaiveCorpus::is(std::string_view word) const {
  return [form = fold(word, folding)](const Word& other) { return other.form == form; };
}

std::vector<Span> NaiveCorpus::find_phrase(std::string_view text) const {
  std::vector<Fits> places;
  for (const std::string_view word : split_words(text)) places.push_back(is(word));
  std::vector<Span> spans;
  for (std::size_t first = 0; first < words.size(); ++first) {
    if (phrase_at(first, places)) spans.push_back(span_of(first, places.size()));
  }
  return spans;
}

std::vector<Span> NaiveCorpus::find_substring(std::string_view text) const {
  const std::string pattern = searchable(text, folding);
  std::vector<Span> spans;
  for (DocumentId id = 0; id < index.documents.size(); ++id) {
    const std::string_view source = index.documents[id].text;
    std::string folded;
    std::string scratch;
    std::vector<Span> origins;  // Of each folded byte.
    for (ByteOffset at = 0; at < source.size() && in_scope(id);) {
      const Piece piece = next_piece(source, at, folding, scratch);
      const auto end = static_cast<ByteOffset>(piece.end);
      folded += piece.folded;
      origins.resize(folded.size(), {id, std::exchange(at, end), end});
    }
    for (auto at = folded.find(pattern); at != std::string::npos;
         at = folded.find(pattern, at + 1)) {
      spans.push_back({id, origins[at].start, origins[at + pattern.size() - 1].end});
    }
  }
  return spans;
}

}  // namespace verbete
