#include "tests/corpus/reading.h"

namespace verbete {
namespace {

Corpus with_catalog(std::string_view catalog) {
  return load_files({{{"contos/maré.md", "---\ntitle: Do arquivo\nauthor: Anónimo\n---\ntexto"},
                      {"catalog.csv", catalog}}});
}

TEST(Catalog, IsReadAsAnySpreadsheetSavesIt) {
  const Metadata expected{{"title", "Maré, \"alta\""}, {"author", "Anónimo"}, {"year", "1899"}};
  for (const std::string_view catalog :
       {"file,title,year\ncontos/maré.md,\"Maré, \"\"alta\"\"\",1899",
        "\uFEFFFile;TITLE;Year\r\ncontos\\maré.md;\"Maré, \"\"alta\"\"\";1.899\r\n;;\r\n",
        "sep=;\nfile;title;year\ncontos/mar\xE9.md;\"Mar\xE9, \"\"alta\"\"\";1899,0\n",
        "Obras\t\t\r\r year \tfile\ttitle\r1899.0\t./Contos/mare\u0301.md\tMaré, \"alta\"\r",
        ",file,title,year,\n\n,contos/maré.md, \"Maré,\n\"\"alta\"\"\" ,1899,\n"}) {
    const Corpus corpus = with_catalog(catalog);
    EXPECT_EQ(corpus.documents.at(0).metadata, expected) << catalog;
    EXPECT_TRUE(corpus.notices.empty()) << catalog;
  }
}

TEST(Catalog, WhatIsWrongIsNamedWithItsLine) {
  const std::vector<std::pair<const char*, const char*>> rows{
      {"file,title\n\noutro.txt,Outro", "line 3: no such file was loaded: outro.txt"},
      {"file,title\ncontos/maré.md,Um, dois", "line 2: 'dois' is past the last column"},
      {"file,title\ncontos/maré.md,\"Um", "line 2: a quotation mark is never closed"},
      {"file,title,Title\n", "line 1: two columns"},
      {"nome,title\n", "`file` column"}};
  for (const auto& [catalog, message] : rows) {
    const Corpus corpus = with_catalog(catalog);
    EXPECT_THAT(corpus.notices.at(0).message, HasSubstr(message));
    EXPECT_EQ(corpus.documents.size(), 1U);
  }
}

TEST(Catalog, AUrlIsOnlyEverHttp) {
  EXPECT_EQ(with_catalog("file,url\ncontos/maré.md,https://example.org/m")
                .documents.at(0)
                .metadata.at("url"),
            "https://example.org/m");
  EXPECT_FALSE(with_catalog("file,url\ncontos/maré.md,javascript:alert(1)")
                   .documents.at(0)
                   .metadata.contains("url"));
}

}  // namespace
}  // namespace verbete
