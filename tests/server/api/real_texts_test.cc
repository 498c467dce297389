#include "tests/support/real_texts.h"

#include <set>

#include "corpus/base/file.h"
#include "corpus/base/limits.h"
#include "corpus/base/utf8.h"
#include "corpus/shelf/folder.h"
#include "index/text/folding.h"
#include "index/text/old_spelling.h"
#include "index/text/words.h"
#include "tests/server/api.h"

namespace verbete {
namespace {

Api serve(const Strings& paths) { return Api(load_corpus(paths, {.threads = 2})); }

double words_in(const Api& api) { return api.ask("/v1/stats")["words"]; }

TEST_F(RealTexts, RessurreicaoHasItsKnownCounts) {
  const Api api = serve({path("machado/romance/marm01.txt")});
  EXPECT_EQ(words_in(api), 37'119);
  EXPECT_EQ(api.total("prefix", ""), 5878);
  EXPECT_EQ(api.total("word", "amor"), 84);
  const json first = api.find("word", "amor")["hits"][0];
  EXPECT_EQ(json({first["line"], first["position"], first["start"], first["end"]}),
            json({405, 8, 17241, 17245}));
  const json lexicon = api.ask("/v1/lexicon?case=sensitive&accents=sensitive",
                               "casa\nolho\nvida\nhora\namor\nalma\nnome\nmodo\nnovo\nself");
  EXPECT_EQ(pluck(lexicon["results"], "total"), json({116, 110, 83, 66, 128, 52, 7, 30, 14, 0}));
}

void expect_machados_counts(const Api& api) {
  const json stats = api.ask("/v1/stats");
  EXPECT_EQ(json({stats["documents"], stats["words"], stats["distinct_words"]}),
            json({246, 2'564'133, 64'096}));
  for (const auto& [word, total] : std::map<std::string, int>{
           {"amor", 2523}, {"que", 92'991}, {"Capitu", 341}, {"olhos de ressaca", 9}}) {
    EXPECT_EQ(api.total("word", word), total);
  }
  for (const auto& [piece, total] : std::map<std::string, int>{
           {"ra", 189'853}, {"mente", 14'316}, {"ao vencedor, as batatas", 11}, {"?!", 12}}) {
    for (const std::string algorithm : {"auto", "bm", "kr"})
      EXPECT_EQ(api.total("substring", piece, "&algorithm=" + algorithm), total);
  }
  EXPECT_EQ(api.total("prefix", "ressur"), 13);
}

TEST_F(RealTexts, MachadoHasItsKnownCounts) { expect_machados_counts(serve({path("machado")})); }

TEST_F(RealTexts, MachadoInWindows1252HasTheSameCounts) {
  const TempFolder folder;
  for (const FolderEntry& file : list_folder(path("machado"))) {
    if (!file.name.ends_with(".txt")) continue;
    const std::u32string text = to_characters(read_file(file.path, kMaxFileBytes));
    folder.write(file.name,
                 std::string(text.begin(), text.end()));  // Each code point is the byte it was.
  }
  expect_machados_counts(serve({folder.path()}));
}

TEST_F(RealTexts, MachadosFamousPlacesAreFound) {
  const Api api = serve({path("machado")});
  EXPECT_THAT(api.find("passages", "capitu olhos ressaca", "&limit=3&format=json").dump(),
              HasSubstr("OLHOS DE RESSACA"));
  EXPECT_THAT(api.call("/v1/passages?q=batatas+vencedor&limit=3&format=text").body,
              HasSubstr("o vencedor, as batatas"));
  EXPECT_EQ(api.find("suggest", "resurreicao")["words"][0]["word"], "ressurreição");
  EXPECT_EQ(
      api.find("word", "fluido misterioso", "&document=romance/marm08.txt")["hits"][0]["section"],
      "CAPÍTULO XXXII OLHOS DE RESSACA");
  EXPECT_THAT(
      pluck(api.ask("/v1/document?id=romance/marm08.txt")["sections"], "title").get<Strings>(),
      testing::Contains(testing::StartsWith("CAPÍTULO")).Times(148));
  for (const auto& [piece, plan] : std::map<std::string, std::string>{
           {"mente", "vocabulary"}, {"os de ress", "anchor"}, {"?!", "scan"}}) {
    EXPECT_EQ(api.find("substring", piece)["plan"], plan);
  }
  const double bytes = api.ask("/v1/stats")["bytes"];
  EXPECT_NEAR(
      api.find("substring", "misterioso", "&algorithm=bm&stats=true")["comparisons"].get<double>() /
          bytes,
      0.17, 0.06);
}

TEST_F(RealTexts, OneBookInTwoFormatsAgrees) {
  for (const auto& [one, other, name] :
       {std::tuple("54829-8.txt", "54829-h.htm", "Virgilia"),
        std::tuple("11-0.txt", "pg11.epub", "Gryphon"),
        std::tuple("POR0048_BulPat_Palida.xml", "POR0048_BulPat_Palida.level2.xml",
                   "pallida estrella")}) {
    const Api a = serve({path("formats/") + one});
    const Api b = serve({path("formats/") + other});
    EXPECT_NEAR(words_in(a) / words_in(b), 1, 0.01) << one;
    EXPECT_GT(a.total("word", name), 0);
    EXPECT_EQ(a.total("word", name), b.total("word", name));
    EXPECT_EQ(a.total("substring", "gutenberg") + b.total("substring", "gutenberg"), 0);
  }
}

TEST_F(RealTexts, TheOtherFormatsAreRead) {
  EXPECT_GT(serve({path("formats/rashomon.txt")}).total("word", "羅生門"), 0);
  EXPECT_GT(serve({path("formats/N1.docx")}).total("word", "soldats blessés aux yeux"), 0);
  EXPECT_GT(serve({path("formats/narrative.md")})
                .total("word", "I was born in Tuckahoe", "&filter=author:frederick+douglass"),
            0);
}

TEST_F(RealTexts, OldSpellingFindsModernWordsWithoutMergingThem) {
  const auto count_keys = [](const std::string& file) {
    std::map<std::string, double> counts;
    const Corpus corpus = load_corpus({file});
    for (const std::string_view word : split_words(corpus.documents.at(0).text))
      ++counts[fold(word)];
    return counts;
  };
  const auto modern = count_keys(path("machado/romance/marm05.txt"));
  std::multiset<std::string> skeletons;
  for (const auto& entry : modern) skeletons.insert(spelling_skeleton(entry.first));
  double unmatched = 0;
  double found = 0;
  for (const auto& [key, count] : count_keys(path("formats/54829-8.txt"))) {
    if (modern.contains(key)) continue;
    unmatched += count;
    found += skeletons.contains(spelling_skeleton(key)) ? count : 0;
  }
  const double merged =
      std::count_if(skeletons.begin(), skeletons.end(),
                    [&](const std::string& skeleton) { return skeletons.count(skeleton) > 1; });
  std::printf("found %.1f%%, merged %.2f%%\n", 100 * found / unmatched,
              100 * merged / modern.size());
  EXPECT_GE(found / unmatched, 0.85);
  EXPECT_LT(merged / modern.size(), 0.02);
}

TEST_F(RealTexts, TwoEditionsOfANovelCompareByWord) {
  const json reply =
      serve({path("machado/romance/marm05.txt"), path("formats/54829-8.txt")})
          .ask(
              "/v1/compare",
              R"({"a": {"document": "54829-8.txt"}, "b": {"document": "marm05.txt"}, "unit": "word"})");
  EXPECT_NEAR(reply["lcs_length"].get<double>() / reply["b_length"].get<double>(), 0.9, 0.05);
}

}  // namespace
}  // namespace verbete
