#include "corpus/base/ascii.h"
#include "tests/server/api.h"

namespace verbete {
namespace {

const std::string kNovel =
    "ÍNDICE\n\nCAPÍTULO I\nCAPÍTULO II\nCAPÍTULO III\n\n"
    "CAPÍTULO I\n\nA PARTIDA\n\nO barco saiu com quinze homens e um guarda-chuva.\n\n"
    "Bento Santiago lia os jornais na pharmacia do porto.\n\n"
    "CAPÍTULO II\n\nA TORMENTA\n\nO vento norte rasgou a vela grande, e ninguém dormiu.\n\n"
    "Grande era o norte da ilha, sem vela que o vento visse.\n\n"
    "CAPÍTULO III\n\nA VOLTA\n\nUm sermão esperava por eles, e uma gata preta.\n\n"
    "A mata escura era o passatempo de todos.\n";
const std::string kTales =
    "O ESPELHO\n\nHavia na sala um vidro velho, e o padre fez um sermão diante dele.\n\n"
    "O ANEL\n\nQuem leu a Viagem Longa sabe que a Viagem Longa acaba mal.\n";

const Api& shelf() {
  static const Api api(
      {{"catalog.csv", "file,title,author\nn.txt,Viagem Longa,Ana\nt.txt,Contos,Ana\n"},
       {"n.txt", kNovel},
       {"t.txt", kTales},
       {"synonyms.csv", "Bentinho, Bento Santiago\n"}});
  return api;
}

std::string marks_of(const json& result) {
  Strings marks;
  for (const json& segment : result["segments"]) {
    if (segment["match"]) marks.push_back(segment["text"]);
  }
  return join(marks, "|");
}

/// The first result's kind, and its marked words or else its name.
std::string first_found(const Api& api, std::string_view q) {
  const json results = api.find("find", q)["results"];
  if (results.empty()) return "nothing";
  const std::string kind = results[0]["kind"];
  return kind + ": " +
         (kind == "passage" ? marks_of(results[0])
                            : results[0][kind == "work" ? "title" : "section"].get<std::string>());
}

TEST(Find, PutsFirstWhatIsMeant) {
  for (const auto& [q, wanted] : std::vector<std::pair<std::string, std::string>>{
           {"viagem longa", "work: Viagem Longa"},
           {"ler viagem longa ana", "work: Viagem Longa"},
           {"viagem lomga", "work: Viagem Longa"},
           {"o espelho", "division: O ESPELHO"},
           {"viagem longa capitulo 2", "division: CAPÍTULO II A TORMENTA"},
           {"viagem longa capitulo terceiro", "division: CAPÍTULO III A VOLTA"},
           {"vento norte", "passage: vento norte"},
           {"homem ", "passage: homens"},
           {"jornal ", "passage: jornais"},
           {"farmácia", "passage: pharmacia"},
           {"15 homens", "passage: quinze homens"},
           {"guardachuva", "passage: guarda-chuva"},
           {"passa tempo", "passage: passatempo"},
           {"bentinho", "passage: Bento Santiago"},
           {"ninguem dorm", "passage: ninguém dormiu"},
           {"vela (grande", "passage: vela grande"},
           {"vela -ilha", "passage: vela"},
           {"\"norte vento\"", "nothing"},
           {"xqzw", "nothing"},
           {"", "nothing"}})
    EXPECT_EQ(first_found(shelf(), q), wanted) << q;
}

TEST(Find, SpendsATitleOnItsWork) {
  EXPECT_EQ(shelf().find("find", "viagem longa sermao")["results"][0]["section"],
            "CAPÍTULO III A VOLTA");
  EXPECT_EQ(shelf().find("find", "espelho sermao")["results"][0]["section"], "O ESPELHO");
}

TEST(Find, TakesTheCorrectionThatGoesWithTheOtherWords) {
  EXPECT_EQ(shelf().find("find", "xata preta")["corrections"],
            json::parse(R"([{"typed":"xata","read":"gata"}])"));
  EXPECT_EQ(shelf().find("find", "xata escura")["corrections"][0]["read"], "mata");
  EXPECT_EQ(shelf().find("find", "gata 1999")["corrections"], json::array());
}

TEST(Find, SaysWhatIsMissingAndWhatIsExact) {
  const json reply = shelf().find("find", "gata preta barco ");
  EXPECT_EQ(reply["results"][0]["missing"], json::array({"barco"}));
  EXPECT_EQ(reply["exact"], 0);
  EXPECT_EQ(shelf().find("find", "conto o espelho")["results"][0]["missing"], json::array());
  EXPECT_EQ(shelf().find("find", "Viagem, longa?")["exact"], 2);
}

TEST(Find, GivesAHeadingOnceAndNoTableOfContents) {
  const json results = shelf().find("find", "capitulo ii tormenta")["results"];
  EXPECT_EQ(results[0]["line"], 15);
  for (const json& result : results)
    EXPECT_TRUE(result["kind"] != "passage" || result["line"] > 17) << result;
}

TEST(Find, MarksNoStrayLittleWord) {
  const Api api(repeat("Um dia de sol e de luz.\n\nOutro dia.\n\nMais um.\n\n", 20) +
                "A rede de nós, de seda e de nada.\n");
  EXPECT_EQ(first_found(api, "rede de pesca"), "passage: rede de");
}

TEST(Find, ReadsOtherLanguagesAndScripts) {
  const Api api({{"catalog.csv", "file,language\nde.txt,de\nzh.txt,zh\n"},
                 {"de.txt", "Die Katzen schliefen.\n\nSieben Hunde bellten.\n"},
                 {"zh.txt", "明天光月。\n\n床前明月光。\n"}});
  EXPECT_EQ(first_found(api, "katze "), "passage: Katzen");
  EXPECT_EQ(first_found(api, "7 hunde"), "passage: Sieben Hunde");
  EXPECT_EQ(first_found(api, "明月光"), "passage: 明月光");
}

TEST(Find, GuessesTheLanguageThatNoBookNames) {
  const Api api("She was running.\n\nTwo, three, four, five, six and fifteen more.\n");
  EXPECT_EQ(first_found(api, "runs "), "passage: running");
  EXPECT_EQ(first_found(api, "15"), "passage: fifteen");
}

TEST(Find, NamesAChapterThatIsOnlyANumberOfTwoDigits) {
  std::string book;
  for (int n = 1; n <= 12; ++n)
    book += std::to_string(n) + "\n\n" + repeat("Nada houve. ", 40) + "\n\n";
  EXPECT_EQ(first_found(Api({{"diario.txt", book}}), "diario 11"), "division: 11");
}

TEST(Find, WidensAStemToRegularPlurals) {
  for (const char* q : {"homem", "jornal"})
    EXPECT_EQ(shelf().total("search", q, "&match=stem"), 1) << q;
}

TEST(Pieces, AreTheNamedDivisionsOfACollection) {
  EXPECT_EQ(pluck(shelf().ask("/v1/pieces")["pieces"], "section"),
            json::array({"O ESPELHO", "O ANEL"}));
  EXPECT_EQ(shelf().ask("/v1/pieces?document=n.txt")["total"], 0);
}

}  // namespace
}  // namespace verbete
