#include "index/query/study/compare.h"

#include "corpus/base/utf8.h"
#include "tests/index/naive_corpus.h"

namespace verbete {
namespace {

Comparison by_character(std::string_view a, std::string_view b) {
  Budget never;
  return compare(a, b, Unit::kCharacter, {}, never);
}

void expect_textbook_result(const std::string& a, const std::string& b) {
  const Comparison found = by_character(a, b);
  const std::u32string x = to_characters(a);
  const std::u32string y = to_characters(b);
  ASSERT_EQ(found.edit_distance, naive_distance(x, y)) << a << " " << b;
  ASSERT_EQ(x.size() + y.size() - 2 * found.lcs_length, naive_distance(x, y, 2)) << a << " " << b;
  std::string from;
  std::string to;
  std::size_t kept = 0;
  for (const Edit& edit : found.edits) {
    if (edit.operation != Edit::Operation::kInsert) from += edit.text;
    if (edit.operation != Edit::Operation::kDelete) to += edit.text;
    if (edit.operation == Edit::Operation::kEqual) kept += count_characters(edit.text);
  }
  ASSERT_EQ(std::tie(from, to, kept), std::tie(a, b, found.lcs_length));
}

TEST(Compare, GivesTheWorkedExamples) {
  EXPECT_EQ(by_character("ABCBDAB", "BDCABA").lcs_length, 4U);
  EXPECT_EQ(
      by_character("ACCGGTCGAGTGCGCGGAAGCCGGCCGAA", "GTCGTTCGGAATGCCGTTGCTCTGTAAA").lcs_length,
      20U);
  EXPECT_EQ(by_character("abc", "abd").edit_distance, 1U);
  EXPECT_EQ(by_character("abc", "bd").edit_distance, 2U);
  EXPECT_EQ(by_character("Otorrinolaringol", "Otorrinolaringl").edit_distance, 1U);
}

TEST(Compare, AgreesWithTheTextbookOnEverySmallPair) {
  const std::vector<std::string> strings = all_strings("ab", 6);
  for (const std::string& a : strings) {
    for (const std::string& b : strings) ASSERT_NO_FATAL_FAILURE(expect_textbook_result(a, b));
  }
}

TEST(Compare, AgreesWithTheTextbookAcrossTheEdgesOfAWord) {
  Random random(5);
  const std::array letters{"a", "b", "é", "📖"};
  for (const std::size_t a : {1, 63, 64, 65, 127, 128, 129, 500}) {
    for (const std::size_t b : {0, 2, 63, 64, 65, 130, 500})
      expect_textbook_result(random.text(letters, a), random.text(letters, b));
  }
}

TEST(Compare, WordsAreEqualAsTheFoldingSays) {
  Budget never;
  EXPECT_EQ(compare("A avó, só", "a avo só!", Unit::kWord, {}, never).edit_distance, 0U);
  EXPECT_EQ(
      compare("A avó, só", "a avo só!", Unit::kWord, {.keep_accents = true}, never).edit_distance,
      1U);
  EXPECT_EQ(compare("A avó, só", "a avo só!", Unit::kWord, {true, true}, never).edit_distance, 2U);
}

}  // namespace
}  // namespace verbete
