// A floor for the ranking, on a small library of poems, a play and a scripture.

#include "corpus/base/ascii.h"
#include "tests/server/api.h"

namespace verbete {
namespace {

constexpr std::string_view kPoems = R"(title,author,year,form,tags,text
Spring,Ada Marsh,1890,Sonnet,Seasons,"The thaw comes dripping from the eaves,
And lambs go stumbling through the gate."
Spring,Tom Reed,1902,Ode,Seasons,"A lark is climbing over stone,
The plough has found its voice again."
The Lamplighter,Ada Marsh,1880,Ballad,Cities; Winter,"He lifts his pole at five o'clock
And sows the street with yellow seed.
A heron watches from the lock
And never stirs a single reed."
Low Tide,Ada Marsh,1884,Sonnet,Sea,"The harbour empties like a cup,
And leaves its boats to lean and doze."
Heron,Tom Reed,1899,Ballad,Birds,"Grey fisherman, you keep no hours,
And own no net, and pay no rent."
Salt Marsh,Ivo Penn,1911,Ode,Sea; Winter,"The marsh is white, the marsh is wide,
And Ada walks it with the tide."
Sonnet 18,Ivo Penn,1912,Sonnet,Love,"I counted up the days we had
And lost the tally in the rain."
Sonnet 8,Ivo Penn,1912,Sonnet,Love,"You left at 18, in the snow,
And took the only decent coat."
)";

std::string scripture() {
  std::string table = "Book,Chapter,Verse,Text\n";
  for (const char* book : {"Wanderings", "Elam", "1 Elam"}) {
    for (int chapter = 1; chapter <= 3; ++chapter) {
      for (int verse = 1; verse <= 4; ++verse)
        table += join(Strings{book, std::to_string(chapter), std::to_string(verse),
                              "And they journeyed on.\n"},
                      ",");
    }
  }
  return table;
}

std::string play() {
  std::string text = "---\ntitle: The Ferryman\nauthor: Nell Quill\n---\n\n";
  for (const char* act : {"I", "II", "III"}) {
    text += std::string("## ACT ") + act + "\n\n";
    for (const char* scene : {"I", "II", "III"})
      text += std::string("### SCENE ") + scene + "\n\nWho calls across the water there?\n\n";
  }
  return text + repeat("The oars go in and the oars come out. ", 200) + "A kingfisher passes.\n";
}

const Api& library() {
  static const std::string kScripture = scripture();
  static const std::string kPlay = play();
  static const Api api(load_files({{{"poems.csv", kPoems},
                                    {"holy.csv", kScripture},
                                    {"ferry.md", kPlay},
                                    {"synonyms.csv", "Wn, Wanderings\n"}}},
                                  {.tables = true}));
  return api;
}

/// Where each of the first results is.
std::string found(std::string_view q, int limit = 1) {
  Strings places;
  const json results = library().find("find", q, "&limit=" + std::to_string(limit))["results"];
  for (const json& result : results) {
    Strings parts{result["title"]};
    if (result["title"] == "Spring") parts.push_back(result["author"]);
    for (const json& step : result["path"]) parts.push_back(step);
    if (result["kind"] == "passage" && result.contains("verse")) parts.push_back(result["verse"]);
    places.push_back(join(parts, "/"));
  }
  return join(places, ", ");
}

TEST(FindInALibrary, ListsAnAuthorsWorksByYear) {
  for (const char* q : {"ada marsh", "Marsh, Ada", "aad marsh", "poems by ada marsh"})
    EXPECT_EQ(found(q, 3), "The Lamplighter, Low Tide, Spring/Ada Marsh") << q;
  EXPECT_EQ(
      library().find("find", "ada marsh")["shelves"],
      json::parse(
          R"([{"field":"author","value":"Ada Marsh","filter":"author:Ada Marsh","works":3}])"));
}

TEST(FindInALibrary, MeetsEachWordByANameOrByTheText) {
  for (const auto& [q, wanted] : std::vector<std::pair<std::string, std::string>>{
           {"reed spring", "Spring/Tom Reed"},
           {"spring by ada marsh", "Spring/Ada Marsh"},
           {"ada marsh heron", "The Lamplighter"},
           {"heron", "Heron"},
           {"salt marsh", "Salt Marsh"},
           {"reed ballads", "Heron"},
           {"sonnets of 1884", "Low Tide"},
           {"penn poems about winter", "Salt Marsh"},
           {"sonnet 18", "Sonnet 18"},
           {"low tied", "Low Tide"},
           {"low tide \"\" *", "Low Tide"},
           {"sows the road with yellow seed", "The Lamplighter"}})
    EXPECT_EQ(found(q), wanted) << q;
}

TEST(FindInALibrary, OnlyOffersAnAuthorWhoseSurnameIsAnOrdinaryWord) {
  std::string table = "title,author,text\nThe Gate,Ann Frost,The latch is cold.\n";
  for (int i = 0; i < 200; ++i)
    table += "Day " + std::to_string(i) + ",Tom Reed,There was " + (i < 9 ? "frost" : "dew") +
             " on the field.\n";
  const Api api({{"poems.csv", table}});
  EXPECT_EQ(api.find("find", "frost")["results"][0]["author"], "Tom Reed");
  EXPECT_EQ(api.find("find", "frost")["shelves"][0]["value"], "Ann Frost");
  EXPECT_EQ(api.find("find", "ann frost")["results"][0]["title"], "The Gate");
}

TEST(FindInALibrary, ShowsAWorkByItsFirstChapterAndNotByItsDedication) {
  const Api api({{"a.md", "# The Quay\n\nFor my aunt.\n\n## Chapter 1\n\nA boat left.\n"}});
  EXPECT_EQ(api.find("find", "the quay")["results"][0]["segments"][0]["text"], "A boat left.");
  EXPECT_EQ(api.find("find", "aunt")["results"].size(), 1U);
}

TEST(FindInALibrary, FollowsAReference) {
  for (const auto& [q, wanted] : std::vector<std::pair<std::string, std::string>>{
           {"ferryman 3.1", "The Ferryman/ACT III/SCENE I"},
           {"Ferryman I.iii", "The Ferryman/ACT I/SCENE III"},
           {"scene 1, act 2 of the ferryman", "The Ferryman/ACT II/SCENE I"},
           {"Elam 1:3", "Elam/Chapter 1/3"},
           {"3rd wanderings", "Wanderings/Chapter 3"},
           {"1 elam 3", "1 Elam/Chapter 3"},
           {"Wand. ii. 4", "Wanderings/Chapter 2/4"},
           {"wn 3.2-3", "Wanderings/Chapter 3/2"}})
    EXPECT_EQ(found(q), wanted) << q;
}

TEST(FindInALibrary, StopsAtTheDeepestPlaceThatTheNumbersReach) {
  EXPECT_EQ(found("ferryman 2.9"), "The Ferryman/ACT II");
  EXPECT_EQ(found("Elam 18:1"), "Elam");
  EXPECT_EQ(found("Elam 3:99"), "Elam/Chapter 3");
  EXPECT_EQ(library().find("find", "ferryman 2.9")["results"][0]["missing"], json::array({"9"}));
}

TEST(FindInALibrary, GivesTwoLinesOfVerseAsOneResultWithItsLineEnd) {
  const json results = library().find("find", "empties like a cup and leaves its boats")["results"];
  EXPECT_THAT(results[0]["segments"].dump(), HasSubstr("cup,\\nAnd leaves"));
  EXPECT_EQ(results[0]["year"], "1884");
  EXPECT_EQ(std::ranges::count(pluck(results, "title"), json("Low Tide")), 1);
}

TEST(FindInALibrary, ShowsWholeLinesOfAPoemWhoseFileWrapsThem) {
  for (std::size_t words = 0; words < 7; ++words) {
    const std::string lines = repeat("The tide is at the\nharbour wall,\n\n", 20);
    const json result = Api(lines + "A heron" + repeat(" waits", words) + "\n\n" + lines)
                            .find("find", "heron")["results"][0];
    EXPECT_THAT(result["segments"].front()["text"].get<std::string>(),
                testing::StartsWith("The tide is at the harbour wall,\n"));
    EXPECT_THAT(result["segments"].back()["text"].get<std::string>(), testing::EndsWith("wall,"));
    EXPECT_EQ(result["line"].get<int>() % 3, 1);
  }
}

TEST(FindInALibrary, GivesALastChapterThatHasNoText) {
  const Api api({{"a.md", "---\ntitle: Tides\n---\n\n## Flood\n\nIt rose.\n\n## Ebb\n"}});
  EXPECT_EQ(api.find("find", "ebb")["results"][0]["section"], "Ebb");
}

TEST(FindInALibrary, CutsAParagraphThatRunsOnIntoPassages) {
  EXPECT_GT(library().find("find", "oars")["results"].size(), 3U);
}

TEST(FindInALibrary, SaysHowItReadTheQuery) {
  EXPECT_EQ(
      library().find("find", "read heron -lock")["reading"],
      json::parse(
          R"({"words":["read","heron"],"telling":["heron"],"excluded":["lock"],"strict":true})"));
}

}  // namespace
}  // namespace verbete
