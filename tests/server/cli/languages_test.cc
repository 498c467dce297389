#include "tests/server/running.h"

namespace verbete {
namespace {

TEST(Languages, GetTheirStemmerUnderAnyCodeAndSpelling) {
  const TempFolder folder;
  folder.write("a.md", "---\nlang: nn-NO\n---\n\nhest hesten hestar");
  folder.write("b.md", "---\nlang: rum\n---\n\npovestesc povestește");
  const Running server(std::vector{folder.path()});
  EXPECT_THAT(server.get("/v1/search?q=hesten&match=stem").body,
              testing::ContainsRegex("\"total\":[23]"));
  EXPECT_THAT(server.get("/v1/search?q=povestesc&match=stem").body, HasSubstr("\"total\":2"));
}

TEST(Languages, OfACatalogPassAFilterAsWrittenAndByTheirCode) {
  const TempFolder folder;
  for (const char* name : {"a.txt", "b.txt"}) folder.write(name, "mer");
  folder.write("catalog.csv", "file,language\na.txt,French\nb.txt,fre\n");
  const Running server(std::vector{folder.path()});
  EXPECT_THAT(server.get("/v1/word?q=mer&filter=language:fr").body, HasSubstr("\"total\":2"));
  EXPECT_THAT(server.get("/v1/word?q=mer&filter=language:French").body, HasSubstr("\"total\":1"));
  EXPECT_THAT(server.get("/read/a").body, HasSubstr("<html lang=\"fr\""));
}

TEST(Authors, ThatAnAmpersandJoinsPassAFilterEachAndTogether) {
  const TempFolder folder;
  folder.write("a.md", "---\nauthor: Ana Sá & Rui Melo; Sá & Filhos\n---\n\nmar");
  const Running server(std::vector{folder.path()});
  const auto passes = [&](const std::string& name) {
    return server.get("/v1/word?q=mar&filter=author:" + url_escape(name))
               .body.find("\"total\":1") != std::string::npos;
  };
  for (const char* name : {"Ana Sá", "Rui Melo", "Sá & Filhos", "Ana Sá & Rui Melo; Sá & Filhos"})
    EXPECT_TRUE(passes(name)) << name;
  EXPECT_FALSE(passes("Filhos"));
}

}  // namespace
}  // namespace verbete
