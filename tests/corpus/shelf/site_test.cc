#include "tests/corpus/reading.h"
#include "tests/support/texts.h"

namespace verbete {
namespace {

Corpus load_site(const std::vector<MemoryFile>& files) {
  return load_files(files, {.site = "https://example.org/livros/"});
}

Strings fields_of(const Corpus& corpus, std::string_view name) {
  Strings values;
  for (const Document& document : corpus.documents)
    values.emplace_back(document.field(name).value_or(""));
  return values;
}

TEST(Site, GivesEachPageAWebAddress) {
  const Corpus site =
      load_site({{"a/index.html", "<p>a"},
                 {"b é#.html", "<p>b"},
                 {"c.html", "<link rel=canonical href='../c'><p>c"},
                 {"d.html", "<meta property=og:url content='https://example.com/d'><p>d"},
                 {"e.html", "<link rel=canonical href='javascript:alert(1)'><p>e"},
                 {"f.txt", "f"},
                 {"catalog.csv", "file,url\nf.txt,/ler/f\n"}});
  EXPECT_EQ(
      fields_of(site, "url"),
      (Strings{"https://example.org/livros/a/", "https://example.org/livros/b%20%C3%A9%23.html",
               "https://example.org/c", "https://example.com/d",
               "https://example.org/livros/e.html", "https://example.org/ler/f"}));
}

TEST(Site, ReadsOnlyAPagesOwnContent) {
  const auto content_of = [](std::string_view page) {
    return single_line(load_site({{"a.html", page}}).documents.at(0).text);
  };
  EXPECT_EQ(
      content_of("<p>x<main>x<div data-pagefind-body>um<p data-pagefind-ignore>x</div></main>"),
      "um");
  EXPECT_EQ(content_of("<p>x<div role=main><header>um</header>rio</div>"), "um rio");
  EXPECT_EQ(content_of("<header>x</header><article><header>um</header>rio</article><aside>x</"
                       "aside><div id=footer>x</div>"),
            "um rio");
  EXPECT_EQ(single_line(read_as("a.html", "<header>um</header><main>rio</main>").text), "um rio");
}

TEST(Site, LeavesOutWhatIsNotForReaders) {
  const Corpus site = load_site({{"a.html", "<p>a"},
                                 {"404.html", "<p>x"},
                                 {"robots.txt", "x"},
                                 {"index.xml", "<rss/>"},
                                 {"sitemap.xml", "<urlset/>"},
                                 {"b.html", "<meta name=ROBOTS content='NOINDEX,follow'><p>x"},
                                 {"none.html", "<meta name=robots content=none><p>y"},
                                 {"c.html", "<meta http-equiv=refresh content='0; url=a.html'>x"}});
  EXPECT_EQ(ids_of(site), Strings{"a.html"});
  EXPECT_TRUE(site.notices.empty());
}

TEST(Site, DropsItsOwnNameFromTitles) {
  const Corpus site = load_site({{"a.html", "<title>Rio - I | Casa - Livros</title>a"},
                                 {"b.html", "<title>Mar | Casa - Livros</title>b"},
                                 {"index.html", "<title>Casa</title>c"}});
  EXPECT_EQ(fields_of(site, "title"), (Strings{"Rio - I", "Mar", "Casa"}));
}

TEST(Tidy, KeepsTheRichestCopyOfAWorkAndWithoutTheFlagOnlyWarns) {
  Random random(1);
  const std::array words{"o ",   "rio ",    "corre ", "para ",  "mar ",
                         "sem ", "pressa ", "nem ",   "barco ", "algum "};
  const std::string work = random.text(words, 2000);
  const std::string page = "<p>" + work;
  const std::string other = random.text(words, 2000);
  const std::vector<MemoryFile> clone{{"README.md", "sobre"},
                                      {"a.txt", work},
                                      {"h/a.htm", page},
                                      {"b.txt", other},
                                      {"metadata.csv", "filename,title\nb,Outro\n"}};
  const Corpus tidied = load_files(clone, {.tidy = true});
  EXPECT_EQ(ids_of(tidied), (Strings{"b.txt", "h/a.htm"}));
  EXPECT_EQ(tidied.documents[0].title, "Outro");
  EXPECT_EQ(load_files(clone).documents.size(), 4U);
  EXPECT_THAT(load_files(clone).notices.at(0).message, HasSubstr("--tidy would"));
}

TEST(Exclude, ReadsPatternsAsGitDoes) {
  const std::vector<MemoryFile> files{
      {"a.txt", "a"}, {"old/a.txt", "b"}, {"x/old/b.md", "c"}, {"x/c.md", "d"}};
  EXPECT_EQ(ids_of(load_files(files, {.excludes = {"old/"}})), (Strings{"a.txt", "x/c.md"}));
  EXPECT_EQ(ids_of(load_files(files, {.excludes = {"/a.txt", "*.md", "!c.md"}})),
            (Strings{"old/a.txt", "x/c.md"}));
}

TEST(Catalog, TakesColumnsInPortugueseOrSpanishAndDatesForYears) {
  const Corpus corpus = load_files(
      {{{"a.txt", "a"}, {"catalog.csv", "Archivo;Título;Autor;Fecha\na.txt;Río;N;3/5/1902\n"}}});
  EXPECT_THAT(corpus.documents.at(0).metadata,
              testing::IsSupersetOf(
                  Metadata{{"title", "Río"}, {"author", "N"}, {"autor", "N"}, {"year", "1902"}}));
}

TEST(LemmaFile, IsReadAsASpreadsheetSavesIt) {
  EXPECT_EQ(
      load_files({{{"a.txt", "a"}, {"lemmas.tsv", "\"\xE9\"\tser\r\n\r\nfoi\tir\t\r\n"}}}).lemmas,
      "é\tser\nfoi\tir\n");
}

TEST(Site, HasOneDocumentForEachAddress) {
  const std::string canonical = "<link rel=canonical href='https://example.org/livros/quay/'>";
  const std::string printed = canonical + "<p>A boat.";
  const std::string misled = canonical + "<p>Another page, whose template gives the wrong address.";
  const Corpus site = load_site(
      {{"print/quay.html", printed}, {"quay/index.html", "<p>A boat."}, {"other.html", misled}});
  EXPECT_EQ(fields_of(site, "url"),
            (Strings{"https://example.org/livros/other.html", "https://example.org/livros/quay/"}));
  EXPECT_EQ(site.documents.at(1).id, "quay/index.html");
}

TEST(Site, DoesNotServeTheSourcesOfItsPages) {
  const Corpus site = load_site({{"a/index.html", "<p>a"},
                                 {"a/index.md", "a"},
                                 {"a.md", "a"},
                                 {"a/index.html.md", "a"},
                                 {"_sources/a.rst.txt", "a"},
                                 {"llms-small.txt", "a"},
                                 {"genindex.html", "<p>a"},
                                 {"book.md", "b"}});
  EXPECT_EQ(ids_of(site), (Strings{"a/index.html", "book.md"}));
}

TEST(Site, PrefersItsOwnAddressToThatOfAPreviewServer) {
  for (const std::string host : {"localhost:4000", "127.0.0.1:8000", "0.0.0.0", "[::1]:1313"}) {
    const std::string page = "<link rel=canonical href='http://" + host + "/a.html'><p>a";
    EXPECT_EQ(fields_of(load_site({{"a.html", page}}), "url"),
              Strings{"https://example.org/livros/a.html"})
        << host;
  }
}

}  // namespace
}  // namespace verbete
