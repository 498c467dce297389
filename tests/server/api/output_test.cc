// JSON, CSV and aligned text.

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "corpus/tables/csv.h"
#include "server/api/json_writer.h"
#include "tests/server/api.h"

namespace verbete {
namespace {

std::vector<CsvRow> records(const Response& response) {
  return parse_csv(trim(response.body), ',');
}

TEST(JsonWriter, WritesWhatNlohmannReadsBack) {
  const Strings pieces{
      "a",    "palavra ",           " ", "  ",     "\n", "\t", "\"",     "\\",     "\x01",
      "\x7F", std::string(1, '\0'), "é", "\u00A0", "ª",  "—",  "\u2028", "\u3000", "📖"};
  Random random(6);
  for (int round = 0; round < 5000; ++round) {
    const std::string text = random.text(pieces, random.below(40));
    JsonWriter writer(1);
    writer.open('{')
        .field("plain", text)
        .field("collapsed", JsonWriter::Collapsed{text})
        .key("list")
        .open('[');
    writer.value(-round)
        .value(round / 7.0)
        .value(true)
        .value(nullptr)
        .open('{')
        .any_key(text)
        .open('[')
        .close(']')
        .close('}');
    const json expected{
        {"plain", text},
        {"collapsed", collapse_spaces(text)},
        {"list", {-round, round / 7.0, true, nullptr, json::object({{text, json::array()}})}}};
    ASSERT_EQ(json::parse(std::move(writer.close(']').close('}')).finish()), expected);
  }
}

TEST(Csv, ARecordStaysIntact) {
  EXPECT_EQ(Api("viu \"Rita\",\nsaiu").call("/v1/word?q=Rita&format=csv").body,
            "document,title,section,line,position,start,end,left,match,right\r\n"
            "a.txt,a,,1,2,5,9,\"viu \"\"\",Rita,\"\"\", saiu\"\r\n");
}

TEST(Csv, HasItsTotalInAHeader) {
  const Api api("O mar e o mar alto.");
  for (const std::string asked :
       {"word?q=mar&limit=1", "lexicon?pattern=mar", "lexicon?pattern=mar&limit=1"})
    EXPECT_THAT(api.call("/v1/" + asked + "&format=csv").headers, HasSubstr("X-Total-Count: 2\r\n"))
        << asked;
}

TEST(Csv, AFormulaStaysText) {
  for (const std::string sign : {"=", "+", "-", "@"}) {
    EXPECT_THAT(
        Api(sign + "SOMA").call("/v1/substring?format=csv&q=" + url_escape(sign + "soma")).body,
        HasSubstr(",'" + sign + "SOMA,"));
  }
}

TEST(Csv, AnExportHasEveryRowOnceAndInOrder) {
  const Api api(repeat("eco " + repeat("x", 300) + " ", 12'050));
  for (const std::string route : {"word?q=eco", "substring?q=co+x", "substring?q=co&algorithm=kr",
                                  "search?q=eco+NEAR/1+x*", "search?q=ec*&sort=match"}) {
    const std::vector<CsvRow> rows =
        records(api.call("/v1/" + route + "&format=csv&limit=all&context=0&offset=50"));
    ASSERT_EQ(rows.size(), 12'001U) << route;
    for (std::size_t i = 1; i < rows.size(); ++i)
      ASSERT_EQ(rows[i].cells.at(4), std::to_string(2 * (49 + i) + 1)) << route;
  }
  EXPECT_EQ(records(api.call("/v1/lexicon?format=csv&limit=all&context=0", "eco\nnada\nco")).size(),
            24'102U);
}

TEST(Text, IsAlignedOnTheMatchAndCannotDriveATerminal) {
  EXPECT_EQ(Api("é só mar\n\x1B[2J alto mar").call("/v1/word?q=mar&format=text&context=1").body,
            "a.txt  1    só mar \\x1B[2J\n"
            "a.txt  2  alto mar\n");
}

}  // namespace
}  // namespace verbete
