#include <gtest/gtest.h>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "index/text/characters.h"
#include "index/text/folding.h"
#include "index/text/old_spelling.h"
#include "index/text/search_text.h"
#include "index/text/words.h"

namespace verbete {
namespace {

using Rows = std::vector<std::pair<const char*, const char*>>;

TEST(Words, AreRunsOfLettersNumbersAndMarks) {
  for (const auto& [text, words] :
       Rows{{"amá-la d'alma d\u02BCágua a_b", "amá|la|d|alma|d|água|a|b"},
            {"sim—talvez, 1º 3,14", "sim|talvez|1º|3|14"},
            {"me\u00ADmória \u0301só", "me\u00ADmória|só"},
            {"月が出たabc", "月|が|出|た|abc"},
            {"हिन्दी 📖 слово", "हिन्दी|слово"}}) {
    EXPECT_EQ(join(split_words(text), "|"), words);
  }
}

TEST(Folding, MakesKeys) {
  for (const auto& [word, key] : Rows{{"ﬁm", "fim"},
                                      {"ſer", "ser"},
                                      {"1º", "1o"},
                                      {"CORAÇÃO", "coracao"},
                                      {"ἀρχή", "αρχη"},
                                      {"Straße", "strasse"},
                                      {"λόγος", "λογοσ"},
                                      {"Œuvre", "oeuvre"},
                                      {"Łódź", "lodz"},
                                      {"ёж", "еж"},
                                      {"мой", "мой"},
                                      {"が", "が"},
                                      {"हिन्दी", "हिन्दी"},
                                      {"İ", "i"},
                                      {"me\u00ADmória", "memoria"}}) {
    EXPECT_EQ(fold(word), key);
  }
}

TEST(Folding, KeepsWhatItIsAskedTo) {
  EXPECT_EQ(fold("Époﬁca", {.keep_case = true}), "Epofica");
  EXPECT_EQ(fold("Époﬁca", {.keep_accents = true}), "épofica");
  EXPECT_EQ(fold("Époﬁca", {true, true}), "Épofica");
}

TEST(Folding, TheTablesAgreeWithIcu) {
  for (char32_t code = 'A'; code < 0x3100; ++code) {
    const std::string word = "aΣ" + to_utf8({&code, 1}) + "b";
    if (split_words(word).size() != 1 || character(code).kind == CharacterKind::kInvisible)
      continue;
    for (const Folding folding : kFoldings)
      ASSERT_EQ(fold(word, folding), fold_with_icu(word, folding)) << word;
  }
}

TEST(SearchText, IsWhatAKeyboardWouldType) {
  EXPECT_EQ(searchable(" «Não\u00A0\n  d’á\u00ADgua» — fim… "), " \"nao d'agua\" - fim... ");
}

TEST(OldSpelling, MeetsModernSpelling) {
  for (const auto& [modern, old] : Rows{{"farmácia", "pharmacia"},
                                        {"ele", "elle"},
                                        {"ano", "anno"},
                                        {"Brás", "Braz"},
                                        {"escrito", "escripto"},
                                        {"teatro", "theatro"},
                                        {"ciência", "sciencia"},
                                        {"pronto", "prompto"},
                                        {"céu", "céo"},
                                        {"ação", "acção"},
                                        {"pai", "pae"},
                                        {"animais", "animaes"},
                                        {"fazê", "fazel"},
                                        {"monarca", "monarcha"},
                                        {"prosseguiu", "proseguiu"},
                                        {"irmãs", "irmans"}}) {
    EXPECT_EQ(spelling_skeleton(fold(modern)), spelling_skeleton(fold(old)));
  }
}

TEST(OldSpelling, KeepsDifferentWordsApart) {
  for (const auto& [one, other] : Rows{{"caro", "carro"},
                                       {"cama", "chama"},
                                       {"asa", "assa"},
                                       {"fila", "filha"},
                                       {"sono", "sonho"},
                                       {"casado", "cansado"},
                                       {"presa", "pressa"},
                                       {"mora", "moral"},
                                       {"marca", "marcha"}}) {
    EXPECT_NE(spelling_skeleton(one), spelling_skeleton(other));
  }
}

}  // namespace
}  // namespace verbete
