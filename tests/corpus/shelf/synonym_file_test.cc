#include "corpus/shelf/synonym_file.h"

#include <gmock/gmock.h>

namespace verbete {
namespace {

TEST(SynonymFile, IsReadHoweverItWasSaved) {
  for (const char* saved :
       {"João,Jota Silva\n", "\xEF\xBB\xBFJoão;Jota Silva;;\r\n", "sep=;\nJoão;Jota Silva",
        "Jo\xE3o\tJota Silva\r", "\"João,Jota Silva\"\n", "# nomes\n\n\"João\",\"Jota Silva\"\n"}) {
    const SynonymFile file = parse_synonyms(saved, "windows-1252");
    EXPECT_EQ(file.table, "João\tJota Silva\n") << saved;
  }
}

TEST(SynonymFile, WarnsOfABadLineByItsNumberAndKeepsTheRest) {
  const SynonymFile file = parse_synonyms("a,b\nsozinho\n\n\"aberta,c\nd,e\n");
  EXPECT_EQ(file.table, "a\tb\nd\te\n");
  EXPECT_THAT(file.warnings, testing::ElementsAre(testing::StartsWith("line 2: 'sozinho'"),
                                                  "line 4: a quotation mark is never closed"));
}

}  // namespace
}  // namespace verbete
