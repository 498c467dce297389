// Who speaks, and what a search within speeches may see.

#include "tests/server/api.h"

namespace verbete {
namespace {

Api tei_play(const std::string& body) {
  const std::string file =
      "<TEI><teiHeader><profileDesc><particDesc><person "
      "xml:id='rui'><persName><forename>Rui</forename><surname>Lima</surname></persName></person>"
      "</particDesc></profileDesc></teiHeader><text><castList><castItem><role "
      "xml:id='ines'>Inês</role><roleDesc>a niece</roleDesc></castItem></castList>" +
      body + "</text></TEI>";
  return Api({{"a.xml", file}});
}

TEST(Speakers, OfTeiAreFoundByCharacterAndByLabel) {
  const Api api = tei_play(
      "<p><said who='#ines'>sea</said></p><sp who='#rui'><speaker>Her "
      "uncle</speaker><p>sea</p></sp>"
      "<sp who='#rui'><speaker>Rui</speaker><p>sea</p></sp><sp who='#ines "
      "#rui'><speaker>Both</speaker><p>sea</p></sp>");
  EXPECT_EQ(pluck(api.find("word", "sea")["hits"], "speaker"),
            json::array({"Inês", "Rui Lima", "Rui Lima", "Both"}));
  for (const auto& [name, total] :
       {std::pair("ines", 2), {"Rui+Lima", 3}, {"her+uncle", 1}, {"both", 1}})
    EXPECT_EQ(api.total("word", "sea", std::string("&speaker=") + name), total) << name;
}

TEST(Speakers, HaveNoDirectionInTheirNames) {
  const Api api = tei_play(
      "<sp><speaker>Eva <stage>(aside)</stage></speaker><p>storm</p></sp><sp><speaker>Eva "
      "(loudly).</speaker><p>storm</p></sp><sp><speaker>EVA, à part.</speaker><p>storm</p></sp>");
  EXPECT_EQ(pluck(api.ask("/v1/speakers")["speakers"], "name"), json::array({"Eva"}));
  EXPECT_EQ(api.total("word", "aside", "&in=stage"), 1);
}

TEST(Speakers, OfAPlayInATableAreThoseOfTheFirstCells) {
  const Api api({{"a.html",
                  "<table><tr><td epub:type='z3998:persona'>Nell<td><i "
                  "epub:type='z3998:stage-direction'>At the door.</i> The boat is late."
                  "<tr><td><td><i epub:type='z3998:stage-direction'>A boat passes.</i>"
                  "<tr><td><b epub:type='z3998:persona'>Nell</b> and <b "
                  "epub:type='z3998:persona'>Tom</b><td>The boat!</table>"}});
  EXPECT_EQ(api.total("word", "boat", "&speaker=Nell"), 2);
  EXPECT_EQ(api.total("word", "boat", "&speaker=Tom"), 1);
  EXPECT_EQ(api.total("search", "door|boat", "&in=stage"), 2);
}

TEST(Neighbours, LieInTheScopeToo) {
  const Api api("“Look at the sea,” growled the mate. “Look at the sea,” growled he.");
  EXPECT_EQ(api.total("search", "sea NEAR/2 growled"), 2);
  EXPECT_EQ(api.total("search", "sea NEAR/2 growled", "&in=dialogue"), 0);
  for (const char* route : {"collocations?q=sea", "groups?q=sea&by=right", "ngrams?q=sea&n=2"}) {
    EXPECT_THAT(api.call(std::string("/v1/") + route).body, HasSubstr("growled")) << route;
    EXPECT_THAT(api.call(std::string("/v1/") + route + "&in=dialogue").body,
                testing::Not(HasSubstr("growled")))
        << route;
  }
}

TEST(Near, TakesAGroupOfAlternativesOnEitherSide) {
  const Api api(
      "The keeper lit the oil lamp.\n\nThe keeper rang the bell.\n\nThe keeper slept long.\n\nA "
      "bell, far off.");
  for (const auto& [q, total] : {std::pair("keeper NEAR/3 (oil lamp OR bell)", 2),
                                 {"(bell OR (oil OR wick)) near/3 keeper", 2},
                                 {"(keeper OR mate) NEAR/1 (rang OR slept) NOT bell", 1},
                                 {"(the keeper) NEAR/1 lit", 1}})
    EXPECT_EQ(api.total("search", q, "&syntax=extended&within=paragraph"), total) << q;
  for (const char* q : {"keeper NEAR/3 (lamp AND bell)", "keeper NEAR/3 (lamp OR)",
                        "keeper NEAR/3 (a NEAR/2 b OR c)"})
    EXPECT_THAT(api.find("search", q, "&syntax=extended").value("detail", ""),
                HasSubstr("brackets beside NEAR"))
        << q;
}

TEST(HalfRings, CountAsAccents) {
  const Api api("The Qurʾan of Saʿid and ʿAli, in Hawaiʻi, he said.");
  for (const char* word : {"quran", "Qurʾan", "ali", "ʿAli", "hawaii"})
    EXPECT_EQ(api.total("word", word), 1) << word;
  EXPECT_EQ(api.total("substring", "quran of said"), 1);
  EXPECT_EQ(api.total("word", "Saʿid", "&accents=sensitive"), 1);
}

TEST(Sentences, DoNotEndAtAnAbbreviationBeforeANumber) {
  const Api api(
      "O barco vem no vol. 2, art. 12, fl. 30, Jan. 5 e séc. XIX, com a vela. Ficou no cais. 30 "
      "homens "
      "viram.");
  EXPECT_EQ(api.total("search", "barco NEAR/30 vela", "&within=sentence"), 1);
  EXPECT_EQ(api.total("search", "cais NEAR/30 homens", "&within=sentence"), 0);
}

}  // namespace
}  // namespace verbete
