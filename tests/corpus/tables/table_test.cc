#include "corpus/structure/divisions.h"
#include "tests/corpus/reading.h"
#include "tests/support/process.h"

namespace verbete {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

Corpus table_of(std::string_view name, std::string_view bytes, const LoadOptions& options = {}) {
  return load_files({{{name, bytes}}}, options);
}

Strings titles_of(const Corpus& corpus) {
  Strings titles;
  for (const Document& document : corpus.documents) titles.push_back(document.title);
  return titles;
}

Strings messages_of(const Corpus& corpus) {
  Strings messages;
  for (const Notice& notice : corpus.notices) messages.push_back(notice.message);
  return messages;
}

/// The title, the divisions and the verse at a word of the corpus: `Tobit > Chapter 2 : 3`.
std::string citation_of(const Corpus& corpus, std::string_view word) {
  for (const Document& work : corpus.documents) {
    if (!contains(work.text, word)) continue;
    const auto at = static_cast<ByteOffset>(work.text.find(word));
    std::string path;
    for (auto n = division_at(work, last_from(work.sections, at), at); n != Section::kNone;
         n = work.sections[n].parent)
      path.insert(0, " > " + work.sections[n].title);
    const Label* verse = last_from(work.verses, at);
    return work.title + path +
           (verse != nullptr && !verse->text.empty() ? " : " + verse->text : "");
  }
  return "nowhere";
}

TEST(Tables, MakeAWorkOfEachRowWithItsFields) {
  const Corpus corpus = table_of(
      "poems.csv",
      ",Poet,poem_title,poem_text,tags,author_url,poem_url,birth_year,pub_year\n"
      "0,Ann Reed,The Quay,\"A boat left,\nand a gull.\n\nNight fell.\",\"['sea', 'Love, Lost']\","
      "https://example.org/ann,https://example.org/quay,1850.0,1901.0\n");
  ASSERT_THAT(ids_of(corpus), ElementsAre("poems.csv/the-quay-ann-reed"));
  const Document& poem = corpus.documents[0];
  EXPECT_EQ(poem.text, "A boat left,\nand a gull.\n\nNight fell.\n");
  EXPECT_THAT(poem.paragraphs, ElementsAre(0, 26));
  EXPECT_EQ(poem.metadata, (Metadata{{"author", "Ann Reed"},
                                     {"author_url", "https://example.org/ann"},
                                     {"birth_year", "1850.0"},
                                     {"tags", "sea; Love, Lost"},
                                     {"title", "The Quay"},
                                     {"url", "https://example.org/quay"},
                                     {"year", "1901"}}));
}

TEST(Tables, AreTheSameInEveryFormat) {
  for (
      const auto& [name, bytes] : std::vector<MemoryFile>{
          {"a.csv",
           "My poems;;\r\nT\xEDtulo;Autor;Texto\r\nO cais;In\xEAs;\"A "
           "mar\xE9\r\nsubiu.\"\r\n;;\r\n"},
          {"a.tsv", "title\tauthor\tlines\nO cais\tInês\t['A maré', 'subiu.']\n"},
          {"a.json",
           R"({"poems": [{"title": "O cais", "author": {"name": "Inês"}, "lines": ["A maré", "subiu."]}]})"},
          {"a.json",
           R"({"poems": [{"titre": "O cais", "texte": "A mare\u0301\r\nsubiu."}], "auteur": "Inês"})"},
          {"a.jsonl",
           R"({"title": "O cais", "author": "Inês", "body": "<p>A maré<br>subiu.</p>"})"}}) {
    const Corpus corpus = table_of(name, bytes);
    ASSERT_THAT(ids_of(corpus), ElementsAre(std::string(name) + "/o-cais-ines")) << bytes;
    EXPECT_EQ(corpus.documents[0].text, "A maré\nsubiu.\n") << bytes;
    EXPECT_THAT(corpus.notices, IsEmpty()) << bytes;
  }
}

TEST(Tables, FindUnnamedColumnsByWhatTheyHold) {
  const std::string rows =
      "Molo,7,Lodz odplynela o swicie i nikt jej nie widzial\nMlyn,9,Kolo obracalo sie przez cala "
      "dluga noc\n";
  EXPECT_THAT(titles_of(table_of("a.csv", "tytul,nr,tresc\n" + rows)), ElementsAre("Mlyn", "Molo"));
  EXPECT_THAT(titles_of(table_of("a.csv", rows)), ElementsAre("Mlyn", "Molo"));
  EXPECT_THAT(titles_of(table_of("a.csv", "text\n\"A boat left,\nand a gull.\"\n")),
              ElementsAre("A boat left"));
}

TEST(Tables, ObeyTheOwnersChoiceOfColumns) {
  const std::string bytes =
      "title,english,text,gloss\nO cais,The Quay,O barco saiu.,The boat left.\n";
  const Corpus corpus = table_of(
      "a.csv", bytes, {.columns = {{"title", "English"}, {"text", "gloss"}, {"year", "when"}}});
  EXPECT_EQ(citation_of(corpus, "boat"), "The Quay");
  EXPECT_THAT(messages_of(corpus), ElementsAre(HasSubstr("--column year names 'when'")));
  EXPECT_THAT(corpus.columns,
              ElementsAre("a.csv: other fields = title, text; text = gloss; title = english"));
}

TEST(Tables, JoinRowsThatAreOneWork) {
  const Corpus corpus = table_of(
      "a.csv", "title,form,text\nNight,ode,It fell.\nNight,elegy,It fell.\nNight,ode,It rose.\n");
  EXPECT_THAT(ids_of(corpus), ElementsAre("a.csv/night", "a.csv/night-it-rose"));
  EXPECT_EQ(corpus.documents[0].field("form"), "ode; elegy");
}

TEST(Tables, KeepIdsWhenRowsAreAdded) {
  const std::string header = "title,author,text\n";
  const std::string rows = "Spring,Ann Reed,A thrush.\nNight,Ann Reed,A lamp.\n";
  const Strings before = ids_of(table_of("a.csv", header + rows));
  EXPECT_THAT(ids_of(table_of("a.csv", header + "Spring,Tom Hill,A lamb.\n" + rows)),
              testing::IsSupersetOf(before));
  EXPECT_THAT(
      ids_of(table_of("a.csv", "id,title,text\n7/a,Spring,A.\n7/a,Spring,B.\n7/a,Night,B.\n")),
      ElementsAre("a.csv/7-a", "a.csv/7-a-b", "a.csv/7-a-b-2"));
}

TEST(Tables, MakeOneWorkOfNumberedRows) {
  for (
      const auto& [name, bytes, cited] : std::vector<std::array<std::string, 3>>{
          {"a.csv",
           "Book,Chapter,Verse,Text\nTobit,1,1,A dog.\nTobit,2,1,A cat.\nTobit,2,2,A "
           "heron.\nBaruch,1,1,\n",
           "Tobit > Chapter 2 : 2"},
          {"a.csv",
           "testament,book_name,book,chapter,verse,text\nOld,Tobit,17,2,1,A "
           "cat.\nOld,Tobit,17,2,2,A heron.\n",
           "Tobit > Chapter 2 : 2"},
          {"a.csv",
           "Ksiega,Rozdzial,Werset,Text\nTobit,1,1,A.\nTobit,1,2,B.\nTobit,2,1,C.\nTobit,2,2,A "
           "heron.\n",
           "Tobit > Rozdzial 2 : 2"},
          {"Gita.tsv", "chapter\tverse\ttext\n1\t1\tA dog.\n2\t47\t\"Go,\" said the heron.\n",
           "Gita > Chapter 2 : 47"},
          {"a.csv", "book,chapter,title,text\nTobit,1,The Dog,A dog.\nTobit,2,The Bird,A heron.\n",
           "Tobit > Chapter 2 The Bird"},
          {"a.csv",
           "play,act,scene,line,speaker,text\nStorm,I,1,1,ANA,Rain.\nStorm,II,1,1,RUI,Look,\nStorm,"
           "II,1,2,RUI,a heron.\n",
           "Storm > Act II > Scene 1 : 2"},
          {"a.csv",
           "Dataline,Play,Speech,ActSceneLine,Player,PlayerLine\n1,Storm,1,1.1.1,ANA,It rains on "
           "the roof again\n2,Storm,2,1.1.2,RUI,It always does in the "
           "spring\n3,Storm,1,1.2.1,ANA,Look at the bank over there\n4,Storm,2,1.2.2,RUI,I see a "
           "heron in the reeds\n",
           "Storm : 1.2.2"},
          {"a.json",
           R"({"chapters": [{"verses": [{"verse": "2", "text": "A heron."}], "chapter": "3"}], "book": "Tobit"})",
           "Tobit > Chapter 3 : 2"},
          {"a.json",
           R"({"translation": "New", "books": [{"name": "Tobit", "chapters": [{"chapter": 1, "name": "Tobit 1", "verses": [{"verse": 1, "name": "Tobit 1:1", "text": "A heron."}]}]}]})",
           "Tobit > Chapter 1 : 1"},
          {"a.json",
           R"([{"abbrev": "tb", "name": "Tobit", "chapters": [["A dog."], ["A cat.", "A heron."]]}])",
           "Tobit > Chapter 2 : 2"}}) {
    const Corpus corpus = table_of(name, bytes);
    EXPECT_EQ(citation_of(corpus, "heron"), cited) << bytes;
    ASSERT_EQ(corpus.documents.size(), 1) << bytes;
    EXPECT_THAT(corpus.notices, IsEmpty()) << bytes;
    EXPECT_TRUE(std::ranges::none_of(corpus.documents[0].text, is_ascii_digit)) << bytes;
  }
}

TEST(Tables, GiveSpeechesToTheirSpeakers) {
  const Document play = read_as(
      "a.csv",
      "play,line,speaker,text\nStorm,1,ANA,It rains\nStorm,2,ANA,again.\nStorm,3,RUI,So?\n");
  EXPECT_EQ(play.text, "ANA\nIt rains\nagain.\nRUI\nSo?\n");
  EXPECT_THAT(play.speakers, ElementsAre("ANA", "RUI"));
  EXPECT_THAT(play.paragraphs, ElementsAre(0, 20));
}

TEST(Tables, TakeNoCountOfTitledRowsForVerses) {
  EXPECT_THAT(titles_of(table_of("a.csv",
                                 "author,number,title,line_count,text\nAnn,1,A,1,One.\nAnn,2,B,2,"
                                 "Two.\nTom,1,C,1,Three.\nTom,2,D,2,Four.\n")),
              ElementsAre("A", "B", "C", "D"));
}

TEST(Tables, LoseOnlyTheRowThatIsFaulty) {
  const std::string first = R"({"title": "A", "text": "One."})";
  const std::string last = R"({"title": "C", "text": "Three."})";
  for (const auto& [name, bytes, warning] : std::vector<std::array<std::string, 3>>{
           {"a.csv", "title,text\nA,\"One.\"\nB,\"Two\nand more\nC,\"Three.\"\n",
            "row 3, at line 3: a quotation mark is never closed"},
           {"a.csv", "text,title\nOne.,A\nTwo, or so,B\nThree.,C\n",
            "row 3, at line 3: it has more cells"},
           {"a.csv", "title,text\nA,\"One\n.\"\nB,\nC,Three.\n",
            "row 3, at line 4: it has nothing under 'text'"},
           {"a.jsonl", first + "\n{\"title\": \"B\n" + last,
            "row 2, at line 2: it is not JSON, and is left out: a string is not closed"},
           {"a.jsonl", first + "\n{\"title\": \"B\",\n" + last, "row 2, at line 2: it is not JSON"},
           {"a.json", "[" + first + R"(, {"title": "B", "text": NaN}, )" + last + "]",
            "row 2, at line 1: it is not JSON"},
           {"a.json", "[" + first + ",\n" + last + ",\n{\"title\": \"D\", \"te",
            "row 3, at line 3: it is not JSON"},
           {"a.json",
            "[" + first + ",\n{\"text\":" + std::string(100'000, '[') + std::string(100'000, ']') +
                "}," + last + "]",
            "row 2, at line 2: it is nested more than 64 deep"}}) {
    const Corpus corpus = table_of(name, bytes);
    EXPECT_THAT(titles_of(corpus), ElementsAre("A", "C")) << warning;
    EXPECT_THAT(messages_of(corpus), ElementsAre(testing::StartsWith(warning)));
  }
}

TEST(Tables, KeepTheirNestingAfterAFault) {
  const Corpus corpus = table_of("a.json", R"({"book": "Tobit", "chapters": [
      {"chapter": 1, "verses": [{"verse": 1, "text": "A dog."}, {"verse": 2, "text": oops}, {"verse": 3, "text": "A cat."}]},
      {"chapter": 2, "verses": [{"verse": 1, "text": "A heron."}]}]})");
  EXPECT_EQ(citation_of(corpus, "cat"), "Tobit > Chapter 1 : 3");
  EXPECT_EQ(citation_of(corpus, "heron"), "Tobit > Chapter 2 : 1");
}

TEST(Tables, SayWhyTheyHoldNoBooks) {
  EXPECT_THAT(refusal_of("a.csv", "name,age\nAnn,30\n"),
              HasSubstr("--column text=NAME, of name, age"));
  EXPECT_EQ(refusal_of("a.json", "[]"), "it has no rows");
  EXPECT_THAT(refusal_of("a.json", "<html>"), HasSubstr("it is not JSON"));
  EXPECT_THAT(refusal_of("a.csv", "text" + std::string(300, ',') + "\n"),
              HasSubstr("more than 256 columns"));
}

TEST(Tables, AreBooksOnlyWhereNoOthersAreOrOnRequest) {
  const MemoryFile table{"data/a.json", R"([{"title": "Night", "text": "It fell."}])"};
  const std::vector<MemoryFile> files{
      {"a.txt", "A boat."}, {"catalog.csv", "file,genre\ndata/a.json,ode\n"}, table};
  EXPECT_THAT(ids_of(load_files(files)), ElementsAre("a.txt"));
  EXPECT_THAT(load_files(files).unread_tables, ElementsAre("data/a.json"));
  const Corpus asked = load_files(files, {.tables = true});
  ASSERT_THAT(ids_of(asked), ElementsAre("a.txt", "data/a.json/night"));
  EXPECT_EQ(asked.documents[1].field("genre"), "ode");
  EXPECT_THAT(asked.documents[1].folders, ElementsAre("data"));
  EXPECT_THAT(ids_of(load_files({{{"README.md", "Poems."}, table}})),
              ElementsAre("README.md", "data/a.json/night"));
}

TEST(Tables, AreNeverCatalogsOrWordLists) {
  const TempFolder folder;
  const std::string bytes = "title,text\nNight,It fell.\n";
  const std::string names = folder.write("names.csv", bytes);
  EXPECT_THAT(load_corpus({folder.path()}, {.word_lists = {names}}).documents, IsEmpty());
  for (const char* name : {"catalog.csv", "outline.csv", "synonyms.csv", "metadata.csv"})
    EXPECT_THAT(load_corpus({folder.write(name, bytes)}).documents, IsEmpty()) << name;
}

}  // namespace
}  // namespace verbete
