#include "tests/server/api.h"

namespace verbete {
namespace {

TEST(CoreRoutes, DoNotHaveTheFaultsOfOtherTools) {
  struct Row {
    const char* text;
    const char* route;
    const char* q;
    int total;
    const char* more = "";
  };
  for (const Row& row :
       std::vector<Row>{{"avo\u0301", "word", "avó", 1, "&accents=sensitive"},
                        {"irmã irma\u0303", "substring", "irma", 0, "&accents=sensitive"},
                        {"época", "word", "ÉPOCA", 1},
                        {"d’água d'água", "word", "d’água", 2},
                        {"d’água d'água", "substring", "d'água", 2},
                        {"Sr. Lima disse-lhe", "word", "Sr.", 1},
                        {"Sr. Lima disse-lhe", "search", "disse-lhe", 1},
                        {"me\u00ADmória", "word", "memória", 1},
                        {"me\u00ADmória", "substring", "memória", 1},
                        {"velha\r\ncasa", "word", "velha casa", 1},
                        {"velha\r\ncasa", "substring", "velha casa", 1},
                        {"velha\r\ncasa", "substring", "velhacasa", 0},
                        {"sim—talvez", "word", "talvez", 1},
                        {"月が出た", "word", "月", 1},
                        {"月が出た", "word", "出た", 1},
                        {"casa caso casal casaco casebre casta", "prefix", "cas", 6}}) {
    EXPECT_EQ(Api(row.text).total(row.route, row.q, row.more), row.total)
        << row.q << " in " << row.text;
  }
  for (const char* route : {"word", "substring"})
    EXPECT_EQ(Api("İ viu Bento").find(route, "bento")["hits"][0]["match"], "Bento");
  EXPECT_EQ(
      pluck(Api("mar alto mar").ask("/v1/lexicon", "mar\nmar alto\nalto mar")["results"], "total"),
      json({2, 1, 1}));
  EXPECT_EQ(pluck(Api("lua sol").ask("/v1/lexicon", "\uFEFFlua\r\nsol")["results"], "total"),
            json({1, 1}));
  EXPECT_EQ(pluck(Api("zelo água bola").find("prefix", "", "&sort=alpha")["words"], "word"),
            json({"água", "bola", "zelo"}));
  EXPECT_EQ(Api("um gato dorme").find("word", "gato", "&context=5")["hits"][0]["left"], "um ");
}

TEST(CoreRoutes, AWordIsNotASubstring) {
  const Api api(
      "o rato que roeu a roupa do rei de roma que rouba a roupa do rato roeu a roupa da rata");
  EXPECT_EQ(api.total("word", "ra"), 0);
  EXPECT_EQ(api.total("substring", "ra"), 3);
}

TEST(CoreRoutes, AHitSaysWhereItIsAndReadsAsThePassage) {
  const Api api({{"a.txt", "CAPÍTULO I\n\nEra só um\n  Mar, sem fim nenhum.\n\nFim.\n"},
                 {"catalog.csv", "file,title,url\na.txt,<Nota> & cia,https://example.org/a"}});
  EXPECT_EQ(api.find("word", "mar", "&context=2"),
            json::parse(R"({"query": "mar", "total": 1, "offset": 0, "limit": 20, "hits": [
      {"document": "a.txt", "title": "<Nota> & cia", "url": "https://example.org/a", "section": "CAPÍTULO I",
       "path": ["CAPÍTULO I"], "line": 4, "position": 1,
       "start": 26, "end": 29, "left": "só um ", "match": "Mar", "right": ", sem fim"}]})"));
  EXPECT_EQ(api.call("/v1/text?id=a.txt&start=26&end=29").body, "Mar");
  EXPECT_EQ(api.call("/v1/text?id=a.txt&start=19&end=29&snap=true").body, "Era só um\n");
  EXPECT_EQ(
      api.ask("/v1/document?id=a.txt")["sections"],
      json::parse(
          R"([{"title": "CAPÍTULO I", "line": 1, "start": 0, "end": 53, "level": 1, "id": "a.txt#1"}])"));
}

TEST(CoreRoutes, ContextStopsAtItsLimitBetweenCharacters) {
  const json hit = Api(repeat("é", 9000) + " mar " + repeat("月", 3) + repeat("—", 9000))
                       .find("word", "mar")["hits"][0];
  EXPECT_EQ(hit["left"], repeat("é", 1999) + " ");
  EXPECT_EQ(hit["right"].get<std::string>().size(), 4000U);
}

TEST(CoreRoutes, AnyOffsetWorks) {
  const json reply = Api(repeat("eco ", 1205)).find("word", "eco", "&offset=1200");
  EXPECT_EQ(reply["total"], 1205);
  EXPECT_EQ(reply["hits"].size(), 5U);
  EXPECT_EQ(Api("eco").find("word", "eco", "&offset=9007199254740991")["hits"], json::array());
}

TEST(CoreRoutes, LcpIsOfTheCorpusOrOfTheWordsGiven) {
  const Api api("res ressurgir Ressurreição rei");
  EXPECT_EQ(
      api.find("lcp", "ressu"),
      json::parse(
          R"({"query": "ressu", "lcp": "ressur", "words": 2, "shared": "ressu", "longest_word": "res"})"));
  EXPECT_EQ(
      api.find("lcp", "reto"),
      json::parse(
          R"({"query": "reto", "lcp": null, "words": 0, "shared": "re", "longest_word": null})"));
  EXPECT_EQ(api.ask("/v1/lcp?word=Rata&word=rato"), json::parse(R"({"lcp": "rat", "words": 2})"));
}

TEST(CoreRoutes, ALexiconComesAsJsonLinesOrParametersAndKeepsRepeats) {
  const Api api("casa casaco olho");
  const json reply = api.ask("/v1/lexicon?pattern=casa&pattern=nada&pattern=casa");
  EXPECT_EQ(pluck(reply["results"], "total"), json({2, 0, 2}));
  EXPECT_EQ(reply["matched"], 2);
  EXPECT_EQ(api.ask("/v1/lexicon", R"({"patterns": ["casa", "nada", "casa"]})"), reply);
  EXPECT_EQ(api.ask("/v1/lexicon", "casa\rnada\n\ncasa\n"), reply);
  EXPECT_EQ(api.ask("/v1/lexicon?whole_words=true", "casa")["total"], 1);
}

TEST(CoreRoutes, FiltersTakeAnyValueOfOneFieldAndAllFields) {
  const Api api(
      {{"a.txt", "mar"},
       {"b.txt", "mar mar"},
       {"c.txt", "mar mar mar mar"},
       {"catalog.csv", "file,genre,year\na.txt,Crônica,1870\nb.txt,conto,1880\nc.txt,conto,"}});
  for (const char* route : {"word", "substring", "search", "distribution"}) {
    EXPECT_EQ(api.total(route, "mar", "&filter=genre:cronica"), 1);
    EXPECT_EQ(api.total(route, "mar", "&filter=genre:cronica&filter=genre:CONTO"), 7);
    EXPECT_EQ(api.total(route, "mar", "&filter=genre:conto&filter=year:1870..1880"), 2);
    EXPECT_EQ(api.total(route, "mar", "&filter=year:1871..&document=a.txt&document=b.txt"), 2);
    EXPECT_EQ(api.total(route, "mar", "&filter=genre:teatro"), 0);
  }
  EXPECT_EQ(
      api.ask("/v1/stats")["fields"]["genre"],
      json::parse(R"([{"value": "conto", "documents": 2}, {"value": "Crônica", "documents": 1}])"));
  EXPECT_EQ(pluck(api.ask("/v1/documents?filter=genre:conto&offset=1")["documents"], "id"),
            json({"c.txt"}));
}

TEST(CoreRoutes, AQueryMayBeRawEscapedOrHavePluses) {
  const Api api("a avó | só");
  for (const char* query : {"avó+|+só", "av%C3%B3%20%7C%20s%C3%B3&_=1", "avo\u0301+|+so&"}) {
    EXPECT_EQ(api.ask(std::string("/v1/substring?q=") + query)["total"], 1) << query;
  }
}

TEST(CoreRoutes, ErrorsNameTheCause) {
  const Api api("só");
  struct Row {
    std::string target;
    unsigned status;
    const char* detail;
    std::string body = {};
  };
  for (const Row& row :
       std::vector<Row>{{"/v1/word", 400, "`q`"},
                        {"/v1/word?q=?!", 400, "no word"},
                        {"/v1/substring?q=", 400, "empty"},
                        {"/v1/word?q=a&limit=1001", 400, "0 to 1000"},
                        {"/v1/word?q=a&offset=-1", 400, "`offset`"},
                        {"/v1/word?q=a&limt=1", 400, "`limt`"},
                        {"/v1/word?q=a&q=b", 400, "twice"},
                        {"/v1/word?q=100%", 400, "%25"},
                        {"/v1/word?q=%E3", 400, "UTF-8"},
                        {"/v1/word?q=a&limit=all", 400, "format=csv"},
                        {"/v1/prefix?case=sensitive", 400, "`case`"},
                        {"/v1/word?q=a&filter=cor:azul", 400, "cor"},
                        {"/v1/substring?q=a&algorithm=x", 400, "horspool"},
                        {"/v1/text?id=a.txt&end=2", 400, "middle of a character"},
                        {"/v1/word?q=a&document=b.txt", 404, "b.txt"},
                        {"/v2/\xFF", 404, "/openapi.json"},
                        {"/../CMakeLists.txt", 404, "no route"},
                        {"/v1/word?q=a", 405, "GET", "x"},
                        {"/v1/lexicon", 400, "no patterns"},
                        {"/v1/lexicon", 400, "pattern 2", R"({"patterns": ["a", 1]})"},
                        {"/v1/lexicon", 400, "not valid JSON", R"({"patterns": [)"},
                        {"/v1/lexicon", 400, "32 deep", R"({"patterns": )" + repeat("[", 100'000)},
                        {"/v1/lexicon", 413, "200,000", repeat("a\n", 200'001)},
                        {"/v1/lexicon?limit=1", 413, "100,000", repeat("s\n", 100'001)},
                        {"/v1/lexicon", 413, "64 KB", repeat("a", 70'000)}}) {
    const Response response = api.call(row.target, row.body);
    ASSERT_EQ(response.status, row.status) << row.target;
    EXPECT_EQ(response.content_type, "application/problem+json");
    EXPECT_THAT(json::parse(response.body)["detail"].get<std::string>(), HasSubstr(row.detail));
  }
}

}  // namespace
}  // namespace verbete
