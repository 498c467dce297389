#include "corpus/base/ascii.h"
#include "tests/server/api.h"

namespace verbete {
namespace {

json matches(const Api& api, std::string_view q, const std::string& more = "") {
  return pluck(api.find("search", q, more).at("hits"), "match");
}

TEST(Search, FindsAModernWordByItsOldY) {
  EXPECT_EQ(matches(Api("a lira"), "lyra", "&match=spelling"), json::array({"lira"}));
}

TEST(Keywords, CountsAnAbsentWordAsAHalf) {
  const Api api(
      {{"a.txt", "mar mar mar mar mar mar mar mar"}, {"b.txt", "rio rio rio rio rio rio rio rio"}});
  EXPECT_EQ(api.ask("/v1/keywords?document=a.txt")["words"][0]["log_ratio"], 4);
}

TEST(Search, ABarBesideACompoundIsRefusedNotMisread) {
  const Api api("disse-lhe e falou");
  for (const char* query : {"disse-lhe|falou", "falou | d’água"})
    EXPECT_THAT(api.find("search", query)["detail"].get<std::string>(), HasSubstr("single words"));
  EXPECT_EQ(api.total("search", "disse-lhe e|ou falou"), 1);
}

TEST(Search, AnExpressionKeepsItsMeaningWhenFolded) {
  const Api api("amor aço Straße strae");
  EXPECT_EQ(pluck(api.find("search", "/[à-ÿ]+/")["hits"], "match"), json({"aço"}));
  EXPECT_EQ(api.total("search", "/[ü-ā]mor/"), 1);
  EXPECT_EQ(api.total("search", "/straß?e/"), 2);
  EXPECT_THAT(api.find("search", "/stra[ßs]e/")["detail"].get<std::string>(),
              HasSubstr("searched as ss"));
}

TEST(SearchRoute, APastedSentenceFindsItself) {
  for (const char* sentence : {"— “Quem vem lá?” perguntou-lhe o Sr. Lima (d’Ávila)…",
                               "Disse: \"não\", e/ou calou-se; 3/4 do [nada] + 1 = 2!",
                               "ora *** pois", "um *grande* dia", "fim (*) de nota ~ quase"}) {
    EXPECT_EQ(Api(sentence).total("search", sentence), 1) << sentence;
  }
  EXPECT_EQ(Api("O mar levou\na minha rede,\n\ne o vento")
                .total("search", "O mar levou / a minha rede, // e o vento"),
            1);
}

TEST(SearchRoute, ABadQuerySaysWhere) {
  const Api api("mar");
  for (const auto& [q, where] :
       std::vector<std::pair<const char*, const char*>>{{"é /a(b/", "character 3"},
                                                        {"maré NEAR/x a", "character 6"},
                                                        {"mar NEAR/2", "character 5"},
                                                        {"mar|", "character 4"},
                                                        {"mar~3", "character 4"},
                                                        {"a /b c/", "character 3"}}) {
    const json reply = api.find("search", q);
    EXPECT_EQ(reply["status"], 400) << q;
    EXPECT_THAT(reply.value("detail", ""), HasSubstr(where));
  }
}

TEST(SearchRoute, ExpansionsAreNeverCutShort) {
  std::string text;
  for (int i = 0; i < 5000; ++i) text += "a" + std::to_string(i) + "mente ";
  const Api api(text);
  for (const char* q : {"a*", "*mente", "a*e", "/a\\d+mente/"})
    EXPECT_EQ(api.total("search", q), 5000) << q;
}

TEST(SearchRoute, StemsAreInEachDocumentsLanguage) {
  const Api api({{"a.txt", "cantava cantar canário walking"},
                 {"b.txt", "walked walking cantava"},
                 {"catalog.csv", "file,language\nb.txt,en"}});
  EXPECT_EQ(matches(api, "cantando", "&match=stem"), json({"cantava", "cantar"}));
  EXPECT_EQ(pluck(api.find("search", "walks", "&match=stem")["hits"], "document"),
            json({"b.txt", "b.txt"}));
}

TEST(SearchRoute, OldAndModernSpellingsFindEachOther) {
  const Api api("Elle foi á pharmacia. Ele foi à farmácia de carro.");
  for (const char* q : {"ele foi a farmácia", "elle foi a pharmacia"})
    EXPECT_EQ(api.total("search", q, "&match=spelling"), 2);
  EXPECT_EQ(api.total("search", "caro", "&match=spelling"), 0);
}

TEST(SearchRoute, SortsAndGroupsByAField) {
  const Api api({{"a.txt", "mar"},
                 {"b.txt", "mar e mar azul"},
                 {"c.txt", "sol"},
                 {"catalog.csv", "file,year\na.txt,1900\nb.txt,999"}});
  EXPECT_EQ(pluck(api.find("search", "mar", "&sort=year")["hits"], "document"),
            json({"b.txt", "b.txt", "a.txt"}));
  EXPECT_EQ(api.find("distribution", "mar", "&by=year")["groups"], json::parse(R"([
      {"value": "999", "count": 2, "words": 4, "per_million": 500000}, {"value": "1900", "count": 1, "words": 1, "per_million": 1000000},
      {"value": null, "count": 0, "words": 1, "per_million": 0}])"));
}

TEST(PassagesRoute, NearerWordsRankHigherHoweverParagraphsAreSetApart) {
  const Strings paragraphs{"A lua subiu tarde sobre o mar.", "Só o mar.",
                           "— Subiu tarde sobre o mar a lua!"};
  for (const char* separator : {"\n", "\n\n"}) {
    const json passages = Api(join(paragraphs, separator)).find("passages", "mar lua")["passages"];
    ASSERT_EQ(passages.size(), 2U);
    EXPECT_EQ(pluck(passages[0]["segments"], "text"),
              json({"— Subiu tarde sobre o ", "mar", " a ", "lua", "!"}));
  }
}

TEST(PassagesRoute, ALongParagraphIsCutAroundItsMatches) {
  const json passage = Api(repeat("nada ", 5000) + "mar e lua" + repeat(" nada", 5000))
                           .find("passages", "lua mar")["passages"][0];
  EXPECT_LT(passage["end"].get<int>() - passage["start"].get<int>(), 400);
  EXPECT_EQ(pluck(passage["segments"], "match"), json({false, true, false, true, false}));
  EXPECT_EQ(passage["cut_before"], true);
}

TEST(ReuseRoute, SeesThroughCaseAccentsPunctuationAndLines) {
  const std::string essay = "📖 Diz ele: A CASA ficava, no fim\r\nda rua do cais — e só.";
  const json reply =
      Api("Então a casa ficava no fim da rua do Cáis, sozinha.").ask("/v1/reuse", essay);
  EXPECT_EQ(reply["words_reused"], 9);
  const json& passage = reply["passages"].at(0);
  EXPECT_EQ(essay.substr(0, passage["end"]).substr(passage["start"]),
            "A CASA ficava, no fim\r\nda rua do cais");
  EXPECT_EQ(passage["source"]["match"], "a casa ficava no fim da rua do Cáis");
}

TEST(CompareRoute, TakesStringsOrDocumentsUpToASize) {
  const Api api("a casa velha");
  const json reply =
      api.ask("/v1/compare", R"({"a": {"document": "a.txt"}, "b": "a casa nova", "unit": "word"})");
  EXPECT_EQ(
      reply["edits"],
      json::parse(
          R"([{"op": "equal", "text": "a casa "}, {"op": "delete", "text": "velha"}, {"op": "insert", "text": "nova"}])"));
  EXPECT_EQ(api.call("/v1/compare", json{{"a", repeat("a", 250'001)}, {"b", "a"}}.dump()).status,
            413U);
}

json trace(const std::string& algorithm, const std::string& pattern, const std::string& text = "x",
           json more = json::object()) {
  more.update({{"algorithm", algorithm}, {"pattern", pattern}, {"text", text}});
  return Api("um").ask("/v1/trace", more.dump());
}

TEST(TraceRoute, GivesTheTextbooksTables) {
  EXPECT_EQ(trace("kmp", "abab")["tables"]["border"], json({0, 0, 1, 2}));
  EXPECT_EQ(trace("kmp", "aaaa")["tables"]["border"], json({0, 1, 2, 3}));
  EXPECT_EQ(trace("bm", "abacab")["tables"]["last_occurrence"],
            json({{"a", 4}, {"b", 5}, {"c", 3}}));
  EXPECT_EQ(trace("bm", "abbabab")["tables"]["good_suffix"], json({5, 5, 5, 2, 5, 4, 1}));
  EXPECT_EQ(trace("bm", "abbabab")["tables"]["match_shift"], 5);
  EXPECT_EQ(trace("horspool", "AGCCAGC")["tables"],
            json({{"shift", {{"A", 2}, {"C", 3}, {"G", 1}}}, {"other_shift", 7}}));
}

TEST(TraceRoute, GivesKarpRabinsHashes) {
  const json reply = trace("kr", "26535", "3141592653589793",
                           {{"base", 10}, {"modulus", 997}, {"alphabet", "0123456789"}});
  const json hashes = pluck(reply["steps"], "hash");
  EXPECT_EQ(json(json::array_t(hashes.begin(), hashes.begin() + 7)),
            json({508, 201, 715, 971, 442, 929, 613}));
  EXPECT_EQ(reply["tables"]["pattern_hash"], 613);
  EXPECT_EQ(reply["matches"], json({6}));
}

TEST(TraceRoute, EveryStepIsTrueOfTheTextByCharacter) {
  const std::u32string text = U"📖 as ações, nações e rações";
  const std::u32string pattern = U"ações";
  for (const json& name : pluck(Api("um").ask("/v1/algorithms")["algorithms"], "name")) {
    const json reply = trace(name, "ações", "📖 as ações, nações e rações");
    EXPECT_EQ(reply["matches"], json({5, 13, 22})) << name;
    std::size_t window = 0;
    std::size_t comparisons = 0;
    for (const json& step : reply["steps"]) {
      ASSERT_EQ(step["window"], window) << name;
      for (const json& compared : step["compared"]) {
        const std::size_t index = compared["index"];
        ASSERT_EQ(compared["equal"], text.at(window + index) == pattern.at(index)) << name;
        ++comparisons;
      }
      window += step["shift"].get<std::size_t>();
    }
    EXPECT_EQ(reply["comparisons"], comparisons) << name;
  }
}

TEST(TraceRoute, StatsCountAsATraceDoes) {
  const std::string text = "as andorinhas andam andando alto";
  const Api api(text);
  for (const json& name : pluck(api.ask("/v1/algorithms")["algorithms"], "name")) {
    EXPECT_EQ(api.find("substring", "andando",
                       "&stats=true&algorithm=" + name.get<std::string>())["comparisons"],
              trace(name, "andando", text)["comparisons"])
        << name;
  }
  EXPECT_EQ(trace("bm", "a", repeat("a", 2001))["status"], 413);
}

}  // namespace
}  // namespace verbete
