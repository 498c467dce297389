#include "tests/index/naive_book.h"

#include "corpus/base/ascii.h"
#include "corpus/shelf/loader.h"
#include "index/build/build.h"
#include "index/query/core/filters.h"
#include "index/query/core/parts.h"

namespace verbete {

Index NaiveBook::write_books() {
  std::vector<Document> documents;
  std::size_t paragraph = 0;
  std::size_t sentence = 0;
  for (DocumentId id = 0; id < 4; ++id) {
    const bool is_play = id % 2 == 0;
    std::string text;
    const auto add_sentence = [&](Role role, const std::string& speaker) {
      for (std::size_t i = 0, size = 1 + random.below(8); i < size; ++i) {
        std::string word = random.pick(
            std::array{"mar", "mar", "mar", "sol", "sol", "sal", "amar", "rio", "vela"});
        words.push_back({word, id, paragraph, sentence, role, speaker, true});
        word[0] = static_cast<char>(i == 0 ? word[0] - 'a' + 'A' : word[0]);
        text += word + (i + 1 < size ? " " : "! ");
      }
      ++sentence;
    };
    for (std::size_t left = 5 + random.below(12); left > 0; --left, ++paragraph) {
      const bool is_spoken = is_play || random.below(2) == 0;
      const std::string speaker = is_play ? random.pick(std::array{"ANA", "RUI"}) : "";
      text += is_play ? "<sp><speaker>" + speaker + "</speaker><p>" : is_spoken ? "“" : "";
      if (is_play)
        words.push_back(
            {ascii_lower(speaker), id, paragraph++, sentence++, Role::kSpeaker, "", true});
      for (std::size_t more = 1 + random.below(3); more > 0; --more)
        add_sentence(is_spoken ? Role::kDialogue : Role::kNarration, speaker);
      text.pop_back();
      text += is_play ? "</p></sp>" : is_spoken ? "”\n\n" : "\n\n";
    }
    const std::string name = std::to_string(id) + (is_play ? ".xml" : ".txt");
    if (is_play) text = "<TEI><text><body>" + text + "</body></text></TEI>";
    documents.push_back(load_files({{{name, text}}}).documents.at(0));
  }
  return build_index(std::move(documents), {.block_bytes = 20 + random.below(300)});
}

NaiveBook::NaiveBook(unsigned seed)
    : random(seed),
      index(write_books()),
      scope(index),
      within(random.pick(std::array{Within::kDocument, Within::kParagraph, Within::kSentence})) {
  const std::vector<std::string> ids = random.below(3) == 0
                                           ? std::vector<std::string>{"0.xml", "3.txt"}
                                           : std::vector<std::string>();
  Parts parts;
  if (seed % 4 == 1) parts.roles = {"dialogue"};
  if (seed % 4 == 2) parts.speakers = {ascii_lower(words[0].key)};
  scope = select_parts({index, select_documents(index, ids, {}), {}, budget}, parts);
  for (Word& word : words) {
    word.in_scope = (ids.empty() || word.document % 3 == 0) &&
                    (parts.roles.empty() || word.role == Role::kDialogue) &&
                    (parts.speakers.empty() || ascii_lower(word.speaker) == parts.speakers[0]);
  }
}

std::size_t NaiveBook::unit_of(std::size_t word, Within unit) const {
  return unit == Within::kDocument    ? words[word].document
         : unit == Within::kParagraph ? words[word].paragraph
                                      : words[word].sentence;
}

bool NaiveBook::together(std::size_t a, std::size_t b, Within unit) const {
  return std::max(a, b) < words.size() && unit_of(a, unit) == unit_of(b, unit);
}

}  // namespace verbete
