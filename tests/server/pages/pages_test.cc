#include <regex>

#include "corpus/base/ascii.h"
#include "tests/server/api.h"

namespace verbete {
namespace {

using testing::Not;

constexpr std::string_view kUrl = "https://books.example/shelf/";

std::string work(const std::string& title, const std::string& author, const std::string& text) {
  return "---\ntitle: '" + title + "'\nauthor: '" + author + "'\nlang: en\n---\n\n" + text;
}

std::string novel(const std::string& second_heading = "Chapter 2. The Harbour") {
  const std::string text = repeat("The tide came in, and the tide went out.\n\n", 400);
  return work("The Quay", "Ann Reed",
              "## Chapter 1. The Mill\n\n" + text + "## " + second_heading +
                  "\n\nA heron stood there.\n\n" + text + "## Chapter 3\n\n" + repeat(text, 12));
}

Api site_of(std::initializer_list<MemoryFile> files, PageOptions options = {}) {
  options.url = kUrl;
  return Api(load_files(files), std::move(options));
}

Strings captures(const std::string& text, const std::string& pattern) {
  const std::regex expression(pattern);
  return {std::sregex_token_iterator(text.begin(), text.end(), expression, 1), {}};
}

/// The page's own address, or its status if it has none.
std::string led_to(const Api& api, const std::string& target) {
  const Response page = api.call(target);
  const Strings own = captures(page.body.substr(0, 3000), "canonical\" href=\"([^\"]*)");
  return own.empty() ? std::to_string(page.status)
                     : own[0].substr(own[0].starts_with(kUrl) ? kUrl.size() : 0);
}

TEST(Pages, GiveEachChapterAnAddressAndALongOneSeveral) {
  const std::string text = novel();
  const Api api = site_of({{"a.md", text}});
  EXPECT_THAT(
      captures(api.call("/sitemap.xml").body, "shelf/([^<]*)"),
      testing::ElementsAre("", "works", "read/the-quay", "read/the-quay/chapter-1-the-mill",
                           "read/the-quay/chapter-2-the-harbour", "read/the-quay/chapter-3",
                           "read/the-quay/chapter-3/page-2", "read/the-quay/chapter-3/page-3",
                           "read/the-quay/chapter-3/page-4"));
  std::size_t paragraphs = 0;
  for (const std::string& link : captures(api.call("/sitemap.xml").body, "shelf/(read[^<]*)"))
    paragraphs += captures(api.call("/" + link).body, "(<p data-at=\"\\d+\">The tide)").size();
  EXPECT_EQ(paragraphs, 400U * 14);
}

TEST(Pages, MarkAndPreviewThePassageThatFindLinksTo) {
  const std::string text = novel();
  const Api api = site_of({{"a.md", text}});
  const std::string link = api.find("find", "heron")["results"][0]["link"];
  EXPECT_THAT(link, testing::StartsWith("read/the-quay/chapter-2-the-harbour?start="));
  const Response page = api.call("/" + link + "&utm_source=chat");
  EXPECT_THAT(page.body, HasSubstr(">A heron stood there.</mark>"));
  EXPECT_THAT(page.body, HasSubstr(R"(og:description" content="A heron stood there.")"));
  EXPECT_THAT(page.body, HasSubstr(R"(<html lang="en")"));
  EXPECT_THAT(page.body, HasSubstr(R"(href="../../styles/page.css")"));
  EXPECT_NE(page.etag, "");
}

TEST(Pages, KeepAnAddressThroughACorrectedHeadingAndAnAddedBook) {
  const std::string text = novel();
  const std::string other = work("The Quay", "Tom Hill", "A gull cried.");
  const std::string third = work("Night", "Tom Hill", "A boat left.");
  const Api api = site_of({{"a.md", text}, {"b.md", other}, {"c.md", third}});
  for (const char* old :
       {"the-quay/chapter-2-the-harbour", "the-quay-ann-reed/chapter-2-the-harbuor",
        "the-quay/chapter-2", "the-qauy-ann-reed/chapter-2-the-harbour/?start=3"})
    EXPECT_EQ(led_to(api, std::string("/read/") + old),
              "read/the-quay-ann-reed/chapter-2-the-harbour")
        << old;
}

TEST(Pages, OfferAChoiceBetweenEditions) {
  const std::string first = work("Night", "Tom Hill", "A boat left.");
  const std::string second = work("Night", "Tom Hill", "A gull cried.");
  const Api api = site_of({{"a.md", first}, {"b.md", second}});
  const Strings links = captures(api.call("/read/night").body, "href=\"..(/read/night-\\w{6})\"");
  ASSERT_EQ(links.size(), 2U);
  EXPECT_THAT(api.call(links[0]).body, HasSubstr("A boat left."));
  EXPECT_THAT(api.call(links[1]).body, HasSubstr("A gull cried."));
}

TEST(Pages, AnswerAWrongAddressWithTheSearchBox) {
  const std::string text = novel();
  const Api api = site_of({{"a.md", text}});
  for (const char* wrong :
       {"/read/nothing", "/read/the-quay/chapter-4", "/read/the-quay/chapter-3/page-9",
        "/read?id=b.md", "/works?page=2", "/shelf/author/nobody"}) {
    const Response page = api.call(wrong);
    EXPECT_EQ(page.status, 404U) << wrong;
    EXPECT_THAT(page.body, HasSubstr(R"(<input name="q")")) << wrong;
    EXPECT_EQ(page.etag, "");
  }
  EXPECT_EQ(api.ask("/v1/nothing")["code"], "not-found");
}

TEST(Pages, KeepEveryTextAsText) {
  const std::string table =
      "id,title,author,tags,text\n"
      "\"<x>&\"\"\",\"<x>A & \"\"B\"\"\",\"<x>Ann \"\"&\",<x>,\"1 <x & \"\"y\"\" > 0\"\n"
      "b,Night,Tom Hill,sea,A boat left.\n";
  const Api api = site_of({{"poems.csv", table}}, {.title = "<x>\"&"});
  Strings links = captures(api.call("/sitemap.xml").body, "shelf/([^<]*)</loc>");
  ASSERT_EQ(links.size(), 8U);
  links.insert(links.end(), {"sitemap.xml", "opensearch.xml", "works?q=%22%3Cx%3E", "read/%3Cx%3E",
                             "shelf/author"});
  for (const std::string& link : links) {
    const std::string page = api.call("/" + link).body;
    EXPECT_THAT(page, Not(HasSubstr("<x"))) << link;
    EXPECT_THAT(captures(page, "(&(?!amp;|lt;|gt;|quot;)|\"B\")"), testing::IsEmpty()) << link;
  }
}

TEST(Pages, LeaveAWorkWithItsOwnPageOutOfTheSitemap) {
  const Api api = site_of(
      {{"a.txt", "A boat left."}, {"catalog.csv", "file,url\na.txt,https://example.org/a\n"}});
  EXPECT_EQ(led_to(api, "/read/a"), "https://example.org/a");
  EXPECT_THAT(api.call("/sitemap.xml").body, Not(HasSubstr("read/")));
  EXPECT_THAT(api.call("/robots.txt").body,
              HasSubstr("Sitemap: https://books.example/shelf/sitemap.xml"));
}

TEST(Pages, HideTheListsWithoutThatViewAndTheSitemapWithoutAnAddress) {
  const Api api(load_files({{{"a.txt", "A boat left."}}}), {.views = {"search"}});
  for (const char* hidden : {"/works", "/sitemap.xml"}) EXPECT_EQ(api.call(hidden).status, 404U);
  EXPECT_THAT(api.call("/").body, Not(HasSubstr("href=\"./read")));
  EXPECT_EQ(led_to(api, "/read/a"), "200");
}

TEST(Pages, SplitASitemapOfMoreThanFiftyThousandAddresses) {
  std::string text;
  for (int n = 0; n < 50'001; ++n) text += "## Word w" + std::to_string(n) + "\n\nSo.\n\n";
  const Api api = site_of({{"a.md", text}});
  EXPECT_EQ(captures(api.call("/sitemap.xml").body, "shelf/([^<]*)"),
            (Strings{"sitemap-1.xml", "sitemap-2.xml"}));
  EXPECT_EQ(captures(api.call("/sitemap-2.xml").body, "(<loc>)").size(), 4U);
  EXPECT_LT(api.call("/read/a").body.size(), 100'000U);
}

TEST(Pages, SetATitlePageAsATitleAndNumberVerses) {
  const Api prose =
      site_of({{"The Quay.txt",
                "The Quay\n\nby Ann Reed\n\nLondon, 1890\n\nA boat left the quay at dawn.\n"}});
  EXPECT_EQ(captures(prose.call("/read/the-quay").body, "data-at=\"\\d+\">([^<]*)"),
            (Strings{"London, 1890", "A boat left the quay at dawn."}));
  const Api verses = site_of({{"holy.csv",
                               "Book,Chapter,Verse,Text\nZed,1,1,A dog ran.\nZed,1,2,It "
                               "slept.\nZed,2,1,It woke.\nAbe,1,1,A fish.\n"}});
  EXPECT_EQ(captures(verses.call("/read/zed").body, "data-shown=\"(\\d)"),
            (Strings{"1", "2", "1"}));
  EXPECT_EQ(captures(verses.call("/works").body, "href=\"./read/(\\w+)"), (Strings{"zed", "abe"}));
}

}  // namespace
}  // namespace verbete
