#include "index/store/layers.h"

#include <utility>

#include "corpus/structure/sentences.h"
#include "corpus/structure/structure.h"
#include "index/store/index.h"
#include "index/text/words.h"

namespace verbete {

const std::vector<Mark>& voices_of(const Index& index, DocumentId id) {
  return index.layers[id].voices.get([&] {
    std::vector<Mark> voices;
    const auto extend = [&](ByteOffset end, Voice voice) {
      const ByteOffset start = voices.empty() ? 0 : voices.back().end;
      end = outside_words(index, id, end);
      if (end <= start) return;
      if (voices.empty() || voices.back().voice != voice) voices.push_back({start, end, voice});
      voices.back().end = end;
    };
    const Document& document = index.documents[id];
    for (const Mark& mark : find_voices(document)) {
      extend(mark.start, {});
      extend(mark.end, mark.voice);
    }
    extend(static_cast<ByteOffset>(document.text.size()), {});
    voices.shrink_to_fit();
    return voices;
  });
}

const Sentences& sentences_of(const Index& index, DocumentId id) {
  return index.layers[id].sentences.get([&] {
    Sentences sentences{find_sentences(index.documents[id])};
    sentences.first_tokens.reserve(sentences.starts.size() + 1);
    for (const ByteOffset start : sentences.starts)
      sentences.first_tokens.push_back(index.token_from(id, start));
    sentences.first_tokens.push_back(index.tokens_of(id).end);
    return sentences;
  });
}

const Names& names_of(const Index& index, DocumentId id) {
  return index.layers[id].names.get([&] {
    const Document& document = index.documents[id];
    Names names{name_key(document.title)};
    for (const Section& section : document.sections)
      names.sections.push_back(name_key(section.title));
    for (const std::string& speaker : document.speakers)
      names.speakers.push_back(name_key(speaker));
    return names;
  });
}

std::string name_key(std::string_view name) {
  std::string key;
  for (const std::string_view word : split_words(name)) key.append(" ").append(fold(word));
  return key;
}

ByteOffset outside_words(const Index& index, DocumentId id, ByteOffset offset) {
  const TokenId next = index.token_from(id, offset);
  return next == index.tokens_of(id).begin ? offset : std::max(offset, index.end_of(id, next - 1));
}

const Paragraphs& paragraphs_of(const Index& index) {
  return index.corpus_layers->paragraphs.get([&] {
    Paragraphs made{std::vector<TokenId>(index.paragraph_starts.size()),
                    std::vector<std::uint32_t>(index.vocabulary.keys.size())};
    for (std::uint32_t n = 0; n < made.first_tokens.size(); ++n)
      made.first_tokens[n] = index.paragraph_starts.select(n);
    for (TermId term = 0; term < made.holding.size(); ++term) {
      std::uint32_t last = UINT32_MAX;
      for (const TokenId token : index.postings.of(term))
        made.holding[term] +=
            std::exchange(last, index.paragraph_of(token)) != index.paragraph_of(token);
    }
    return made;
  });
}

const GramTable& grams_of(const Index& index) {
  return index.corpus_layers->grams.get([&] { return GramTable(index.blocks); });
}

const GapTable& gaps_of(const Index& index) {
  return index.corpus_layers->gaps.get([&] { return GapTable(index); });
}

}  // namespace verbete
