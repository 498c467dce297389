#include "corpus/shelf/copies.h"

#include "tests/corpus/reading.h"
#include "tests/support/texts.h"

namespace verbete {
namespace {

Strings random_words(Random& random, std::size_t count) {
  Strings words(count);
  for (std::string& word : words) word = random.text(std::string_view("abcdeimnorstu"), 6);
  return words;
}

/// In sentences of ten words, and lines of `line_words`.
std::string set_in_type(const Strings& words, std::size_t line_words) {
  std::string text;
  for (std::size_t i = 1; i <= words.size(); ++i)
    text.append(words[i - 1])
        .append(i % 10 == 0 ? "." : "")
        .append(i % line_words == 0 ? "\n" : " ");
  return text;
}

TEST(Copies, HaveNearlyAllTheirWordsTheSameHoweverTheyAreWrapped) {
  // The shorter work has too few sentences to be settled by a sample.
  for (const std::size_t size : {600, 20'000}) {
    Random random(size);
    const Strings work = random_words(random, size);
    Strings corrected = work;
    for (std::size_t i = 0; i < size; i += 199) corrected[i] = "emenda";
    Strings rewritten = random_words(random, size);
    std::copy_n(work.begin(), size * 2 / 3, rewritten.begin());

    std::vector<Document> documents;
    std::vector<Sketch> sketches;
    for (const std::string& text :
         {set_in_type(work, 1000), set_in_type(rewritten, 1000), set_in_type(work, 7),
          set_in_type(corrected, 11), set_in_type(random_words(random, size), 7)}) {
      documents.push_back(read_as("a.txt", text));
      sketches.push_back(sketch_of(documents.back().text));
    }
    for (const unsigned threads : {1, 3}) {
      const std::vector<std::size_t> best = find_best_copies(documents, sketches, threads);
      EXPECT_THAT(best, testing::ElementsAre(best[0], 1, best[0], best[0], 4)) << size;
    }
  }
}

}  // namespace
}  // namespace verbete
