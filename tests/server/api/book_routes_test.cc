#include "tests/server/api.h"
#include "tests/support/process.h"

namespace verbete {
namespace {

constexpr std::string_view kTragedy = R"(<TEI><text><body>
<div><head>Ato I</head><pb n="iv"/><div><head>O cais</head><stage>O mar ao fundo.</stage>
<sp><speaker>INÊS.</speaker><l n="10">O mar subiu.</l><l>O Sr. Lima viu o mar? Viu.</l></sp></div></div>
<div><head>Ato II</head><pb n="5"/><sp><speaker>RUI</speaker><p>O mar<note>Um mar.</note> desceu.</p></sp></div>
</body></text></TEI>)";

const Api& theatre() {
  static const Api api(
      {{"a.xml", kTragedy},
       {"b.md",
        "# Contos\n\n## O cais velho {#cais}\n\nO mar. O mar.\n\nOutro mar.\n\n## A ponte\n\nUm "
        "rio.\n"},
       {"catalog.csv", "file,title,year,author\na.xml,Maré,1875,A; B\nb.md,Contos,1890,C\n"}});
  return api;
}

TEST(Hits, SayWhereTheyAreAndWhoSpeaks) {
  const json hit = theatre().find("word", "Lima")["hits"][0];
  EXPECT_EQ(hit["path"], json({"Ato I", "O cais"}));
  EXPECT_EQ(hit["page"], "iv");
  EXPECT_EQ(hit["verse"], "11");
  EXPECT_THAT(hit["speaker"], HasSubstr("INÊS"));
  EXPECT_EQ(theatre().find("passages", "desceu")["passages"][0]["speaker"], "RUI");
  EXPECT_EQ(theatre().find("word", "outro")["hits"][0]["anchor"], "cais");
  EXPECT_FALSE(theatre().find("word", "fundo")["hits"][0].contains("speaker"));
}

TEST(Scopes, HoldOnEveryKindOfQuery) {
  for (const auto& [scope, expected] : {std::pair("&in=dialogue", 3),
                                        {"&in=stage&in=note", 2},
                                        {"&speaker=ines", 2},
                                        {"&division=ato+i", 3},
                                        {"&division=a.xml%233&in=text", 1},
                                        {"&filter=author:B&filter=year:1870-1880", 5}}) {
    for (const char* route :
         {"word", "search", "substring", "distribution", "groups", "dispersion", "quotation"})
      EXPECT_EQ(theatre().total(route, "mar", scope), expected) << route << scope;
    for (const char* algorithm : {"auto", "kr", "aho-corasick"})
      EXPECT_EQ(theatre().ask(std::string("/v1/lexicon?pattern=o+m&pattern=mar&algorithm=") +
                              algorithm + scope)["results"][1]["total"],
                expected)
          << scope;
  }
}

TEST(Scopes, AnUnknownNameIsRefusedWithTheNearest) {
  const json problem = theatre().find("word", "mar", "&speaker=Ruy");
  EXPECT_EQ(problem["code"], "unknown-speaker");
  EXPECT_THAT(problem["detail"], HasSubstr("RUI"));
  EXPECT_THAT(theatre().find("word", "mar", "&division=a+fonte")["detail"], HasSubstr("A ponte"));
}

TEST(Sentences, EndAtNoTitleOrInitial) {
  EXPECT_EQ(theatre().find("word", "Lima", "&context=sentence")["hits"][0]["left"], "O Sr. ");
  EXPECT_EQ(theatre().total("word", "mar viu", "&within=sentence"), 0);
  EXPECT_EQ(theatre().total("substring", "mar? v", "&within=paragraph"), 1);
}

TEST(Titles, AreWorksAndThenDivisionsThatCanBeSearchedIn) {
  const json titles = theatre().find("titles", "c")["titles"];
  EXPECT_EQ(pluck(titles, "path"), json::parse(R"([[], ["Ato I", "O cais"], ["O cais velho"]])"));
  EXPECT_EQ(
      theatre().total("word", "mar", "&division=" + url_escape(titles[2]["id"].get<std::string>())),
      3);
  EXPECT_EQ(pluck(theatre().ask("/v1/document?id=a.xml")["sections"], "level"), json({1, 2, 1}));
  EXPECT_EQ(pluck(theatre().find("distribution", "mar", "&by=division&document=a.xml")["groups"],
                  "count"),
            json({3, 2}));
}

TEST(Passages, AreGroupedByDocument) {
  const json found = theatre().find("passages", "mar", "&group=document&document=b.md");
  EXPECT_EQ(found["total"], 1);
  EXPECT_EQ(found["passages"][0]["count"], 2);
  EXPECT_EQ(found["passages"][0]["others"].size(), 1U);
}

TEST(Columns, AreAnyFieldOfAHitOrItsBookInTheOrderAsked) {
  const Response table = theatre().call(
      "/v1/"
      "search?q=Lima&format=csv&download=true&limit=all&columns=year,path,match,link&link_base="
      "https://example.org/");
  EXPECT_THAT(table.body, HasSubstr("year,path,match,link\r\n1875,Ato I > O "
                                    "cais,Lima,https://example.org/#/read?id=a.xml&start="));
  EXPECT_THAT(table.headers, HasSubstr("verbete-lima.csv"));
  EXPECT_THAT(theatre().find("word", "mar", "&format=csv&columns=cor")["detail"],
              HasSubstr("speaker"));
}

TEST(Sample, LeavesTheTotalWhole) {
  const json drawn = theatre().find("substring", "mar", "&sample=3&seed=2");
  EXPECT_EQ(json({drawn["total"], drawn["sampled"], drawn["hits"].size()}), json({8, 3, 3}));
}

TEST(Hints, NameTheCureForAQueryThatWasProbablyMisread) {
  const auto hint = [](const char* route, const char* q, const char* more = "") {
    return theatre().find(route, q, more).value("hint", "");
  };
  for (const char* q : {"mar AND rio", "mar -rio", "m?r", "o *{0,2} mar", "mar near/3 rio"})
    EXPECT_THAT(hint("search", q), HasSubstr("syntax=extended")) << q;
  EXPECT_THAT(hint("word", "ma*"), HasSubstr("/v1/search"));
  EXPECT_THAT(hint("search", "C#", "&syntax=extended"), HasSubstr("substring"));
  EXPECT_THAT(hint("groups", "mar", "&filter=year:1700"), HasSubstr("year"));
  for (const char* q :
       {"-Sim - disse (rindo), e/ou não?", "TO BE OR NOT TO BE", "ma* NEAR/2 rio", "/ma+r/"})
    EXPECT_EQ(hint("search", q), "") << q;
}

TEST(Words, AreWidenedAsReadersExpect) {
  const Api api(
      {{"a.txt",
        "Foi buscá-lo o guarda; um guarda-sol, embarcações e é só. A avó viu o avô. öl zebra"},
       {"lemmas.tsv", "foi\tser\né\tser\n"}});
  EXPECT_EQ(api.total("search", "guarda-*"), 1);
  EXPECT_EQ(api.total("search", "buscal-o", "&match=spelling"), 1);
  EXPECT_EQ(api.total("search", "embarcacao", "&match=stem"), 1);
  EXPECT_EQ(pluck(api.find("search", "ser", "&match=lemma")["hits"], "match"), json({"Foi", "é"}));
  EXPECT_EQ(api.total("search", "zebar~", "&swaps=true"), 1);
  EXPECT_EQ(api.total("collocations", "viu", "&window=2&accents=sensitive"), 4);
  EXPECT_EQ(api.ask("/v1/prefix?sort=alpha&collation=sv")["words"].back()["word"], "öl");
  EXPECT_EQ(theatre().find("search", "ser", "&match=lemma")["code"], "no-lemmas");
}

TEST(Operators, AreRefusedWhereTheyMeanNothing) {
  for (const std::string& q : Strings{"-mar", "mar OR -rio", "(mar", "mar AND",
                                      std::string(17, '(') + "a OR b" + std::string(17, ')')})
    EXPECT_EQ(theatre().find("search", q, "&syntax=extended")["code"], "syntax") << q;
}

TEST(Trie, SplitsAndMergesItsNodes) {
  json operations = json::array();
  for (const char* word : {"rata", "rato", "ratazana", "ratao", "ratinho"})
    operations.push_back({{"op", "insert"}, {"word", word}});
  operations.push_back({{"op", "lcp"}});
  for (const char* word : {"rato", "ratinho"})
    operations.push_back({{"op", "erase"}, {"word", word}});
  operations.push_back({{"op", "lcp"}});
  for (const auto& [kind, before, after] : {std::tuple("patricia", 7, 4), {"plain", 15, 10}}) {
    const json steps = theatre().ask(
        "/v1/trie", json{{"kind", kind}, {"operations", operations}}.dump())["operations"];
    EXPECT_EQ(steps[5], json({{"op", "lcp"}, {"result", "rat"}, {"keys", 5}, {"nodes", before}}));
    EXPECT_EQ(steps[8], json({{"op", "lcp"}, {"result", "rata"}, {"keys", 3}, {"nodes", after}}));
  }
  EXPECT_EQ(
      theatre()
          .call("/v1/trie",
                json{{"operations", {{{"op", "find"}, {"word", std::string(101, 'a')}}}}}.dump())
          .status,
      413U);
}

TEST(Trace, MonteCarloKarpRabinTrustsItsHash) {
  const auto matches = [](int modulus) {
    return theatre().ask("/v1/trace", json{{"algorithm", "kr"},
                                           {"pattern", "26535"},
                                           {"text", "3141592653589793"},
                                           {"base", 10},
                                           {"modulus", modulus},
                                           {"verify", false}}
                                          .dump())["matches"];
  };
  EXPECT_EQ(matches(13), json({1, 5, 6, 11}));
  EXPECT_EQ(matches(997), json({6}));
}

}  // namespace
}  // namespace verbete
