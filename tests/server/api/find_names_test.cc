// Names and references as keepers write them, and as visitors of several languages type them.

#include "corpus/base/ascii.h"
#include "tests/server/api.h"

namespace verbete {
namespace {

using Wishes = std::vector<std::pair<std::string, std::string>>;

/// Each wish is a query and its first result: a work or a division by its titles, and a passage
/// by those and its verse or `text`.
void expect_first(const Api& api, const Wishes& wishes) {
  for (const auto& [q, wanted] : wishes) {
    const json results = api.find("find", q)["results"];
    ASSERT_FALSE(results.empty()) << q;
    Strings parts{results[0]["title"]};
    for (const json& step : results[0]["path"]) parts.push_back(step);
    if (results[0]["kind"] == "passage") parts.push_back(results[0].value("verse", "text"));
    EXPECT_EQ(join(parts, "/"), wanted) << q;
  }
}

/// A play of three acts of three scenes, in which `hero` is named in every speech.
std::string play_of(const std::string& title, const std::string& hero) {
  std::string text = "---\nlanguage: en\ntitle: '" + title + "'\n---\n\n";
  for (const char* act : {"I", "II", "III"}) {
    text.append("## ACT ").append(act).append("\n\n");
    for (const char* scene : {"I", "II", "III"}) {
      text.append("### SCENE ").append(scene).append("\n\n");
      text += repeat("Here comes " + hero + " over the bridge, and in a hurry.\n\n", 12);
    }
  }
  return text;
}

TEST(FindByName, KnowsALongTitleByTheWordThatIsItsOwn) {
  const std::string tragedy = "The Tragedy of Orrin, Duke of Marshland";
  const std::string first = "The First Part of Queen Maud the Fourth";
  const std::string second = "The Second Part of Queen Maud the Fourth";
  const std::string other = "The Life of Queen Maud the Second";
  const Api api({{"a.md", play_of(tragedy, "Orrin")},
                 {"b.md", play_of(first, "Maud")},
                 {"c.md", play_of(second, "Maud")},
                 {"d.md", play_of(other, "Maud")},
                 {"e.md", "# Notes\n\nThey say that Orrin is in the tower.\n"}});
  expect_first(api, {{"orrin", tragedy},
                     {"orrin 3.1", tragedy + "/ACT III/SCENE I"},
                     {"orrin is in the", "Notes/text"},
                     {"maud ii", other},
                     {"maud 2 act 1", other + "/ACT I"},
                     {"1 maud iv", first},
                     {"maud iv part 2", second},
                     {"2 maud iv III.i", second + "/ACT III/SCENE I"}});
}

TEST(FindByName, LeavesOrdinaryWordsAndQuantitiesToTheText) {
  const std::string title = "The Sad Death and Strange Burial of Orrin: A Play in Three Acts";
  const std::string ending = repeat("At his death they lit one of the lanterns.\n\n", 8);
  const Api api(
      {{"a.md", play_of(title, "Orrin") + ending}, {"b.md", play_of("The Ford", "Maud")}});
  expect_first(api, {{"death", title + "/ACT III/SCENE III/text"},
                     {"burial of orrin lanterns 1", title + "/ACT III/SCENE III/text"},
                     {"burial of orrin 3", title + "/ACT III"},
                     {"ford no. 2", "The Ford/ACT II"}});
}

TEST(FindByName, DoesNotTakeACommonWordOfASynonymForATitle) {
  const Api api({{"a.md", play_of("The Sad Burial in Marshland", "Orrin")},
                 {"b.md", play_of("Ford", "Maud") + "She left in a coracle.\n"},
                 {"synonyms.csv", "skiff, in a coracle\n"}});
  expect_first(api, {{"skiff ", "Ford/ACT III/SCENE III/text"}});
}

TEST(FindByName, FollowsAReferenceIntoAScriptureWithLongTitles) {
  const std::string gospel = "The Good News According to Saint Tobin";
  const std::string letter = "The First Letter General of Tobin";
  const std::string law = "The Second Book of Elam: Called Wanderings";
  std::string table = "Book,Chapter,Verse,Text,Language\n";
  for (const auto& [book, verses] : {std::pair(gospel, 90), {letter, 9}, {law, 90}}) {
    for (int n = 0; n < 3 * verses; ++n)
      table +=
          join(Strings{book, std::to_string(1 + n / verses), std::to_string(1 + n % verses),
                       n % 30 == 0 ? "And Tobin went on.,en\n" : "And they went on versa.,en\n"},
               ",");
  }
  const Api api({{"holy.csv", table}});
  EXPECT_EQ(api.find("find", "tobin 3 verso 6")["corrections"], json::array());
  expect_first(api, {{"Tobin 3:6", gospel + "/Chapter 3/6"},
                     {"tobin 1:2", gospel + "/Chapter 1/2"},
                     {"1 Tobin 3:6", letter + "/Chapter 3/6"},
                     {"1Tb 3,6", letter + "/Chapter 3/6"},
                     {"Wnd 2 v 16", law + "/Chapter 2/16"},
                     {"wanderings 2", law + "/Chapter 2"},
                     {"wanderings three twenty-one", law + "/Chapter 3/21"}});
}

TEST(FindByName, TakesInitialsAndGivenNamesForOneAnother) {
  const Api api({{"poems.csv", R"(title,author,text
The Ford,Greta Holm,The water is low.
Mill Race,T. R. Holm,The wheel is still.
Rowan,T. R. Holm,The berries are red.
Снег,Анна Петровна Лугова,Снег идёт.
Дождь,Вера Ивановна Лугова,Дождь идёт.
Весна,Вера Ивановна Лугова,Лёд идёт.
)"}});
  expect_first(api, {{"tr holm", "Mill Race"},
                     {"tobias rudolf holm", "Mill Race"},
                     {"g. holm", "The Ford"},
                     {"rowan holm", "Rowan"},
                     {"sir holm rowan", "Rowan"},
                     {"А. П. Лугова", "Снег"},
                     {"Лугова А.", "Снег"}});
}

TEST(FindByName, FindsANumberedWorkOnANamedShelf) {
  std::string table = "title,author,text\n";
  for (const char* title : {"Song I", "Song XXIII", "Song L", "Ode 1.1", "Ode 1.11"})
    table.append(title).append(",Ivo Penn,The day is done.\n");
  const Api api(
      {{"poems.csv", table + "Hymn 23,Ada Marsh,The night is long.\nTo Ivo Penn,Ada Marsh,Penn is "
                             "gone.\nSpring of 1819,Ada Marsh,It rained.\n"}});
  expect_first(api, {{"penn 23", "Song XXIII"},
                     {"marsh 23", "Hymn 23"},
                     {"song 50", "Song L"},
                     {"penn 1.11", "Ode 1.11"}});
  EXPECT_EQ(api.find("find", "ivo penn 1819")["results"][0]["author"], "Ivo Penn");
}

TEST(FindByName, MakesNoShelfOfAColumnOfTitles) {
  const Api api({{"a.txt", "Le bateau partit."},
                 {"b.txt", "La pluie tombait."},
                 {"catalog.csv", "Fichier,Titre\na.txt,Le Quai\n"}});
  expect_first(api, {{"le quai", "Le Quai"}});
  EXPECT_EQ(api.find("find", "le quai")["shelves"], json::array());
}

/// A work whose `outer` headings each hold the `inner` ones.
std::string work_of(const std::string& title, const Strings& outer, const Strings& inner) {
  std::string text = "---\ntitle: " + title + "\n---\n\n";
  for (const std::string& heading : outer) {
    text += "## " + heading + "\n\n";
    for (const std::string& part : inner) text += "### " + part + "\n\nLa la la la.\n\n";
  }
  return text;
}

TEST(FindByName, ReadsLabelsAsEachLanguagePutsThem) {
  const Api api(
      {{"a.md", work_of("Die Fähre", {"1. Akt", "2. Akt"}, {"1. Szene", "2. Szene", "3. Szene"})},
       {"b.md", work_of("Der Turm", {"Erster Aufzug", "Zweiter Aufzug"},
                        {"Sechster Auftritt", "Siebenter Auftritt"})},
       {"c.md", work_of("Паром", {"Действие I", "Действие II"}, {"Явление 1", "Явление 2"})},
       {"d.md", work_of("A Travessia", {"Canto I", "Canto II"}, {"1", "2", "3"})},
       {"e.md", work_of("Le Bac", {"Acte premier", "Acte second"}, {"Scène I", "Scène II"})}});
  expect_first(api,
               {{"die fähre 2. akt, 3. szene", "Die Fähre/2. Akt/3. Szene"},
                {"fähre act 2 scene 1", "Die Fähre/2. Akt/1. Szene"},
                {"turm zweiter akt sechster auftritt", "Der Turm/Zweiter Aufzug/Sechster Auftritt"},
                {"der turm I,7", "Der Turm/Erster Aufzug/Siebenter Auftritt"},
                {"паром действие 2 явление 1", "Паром/Действие II/Явление 1"},
                {"паром 2 акт", "Паром/Действие II"},
                {"travessia canto II estrofe 3", "A Travessia/Canto II/3"},
                {"travessia canto 2 oitava 2", "A Travessia/Canto II/2"},
                {"travessia rapsódia II", "A Travessia/Canto II"},
                {"le bac 2.1", "Le Bac/Acte second/Scène I"}});
}

}  // namespace
}  // namespace verbete
