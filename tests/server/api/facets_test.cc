#include "tests/server/api.h"

namespace verbete {
namespace {

TEST(Facets, LetEachValueAndEachFolderPassAFilter) {
  const Api api({{"verse/Reed/a.txt", "lamp"},
                 {"verse/Hill/b.txt", "lamp"},
                 {"c.txt", "lamp"},
                 {"catalog.csv", "file,tags\nverse/Reed/a.txt,\"['sea', 'night']\"\nc.txt,sea\n"}});
  for (const auto& [filter, total] : std::map<std::string, int>{{"tags:sea", 2},
                                                                {"tags:Night", 1},
                                                                {"tags:sea; night", 1},
                                                                {"tags:['sea', 'night']", 1},
                                                                {"folder:verse", 2},
                                                                {"folder:reed", 1}})
    EXPECT_EQ(api.total("word", "lamp", "&filter=" + url_escape(filter)), total) << filter;
  const json stats = api.ask("/v1/stats");
  EXPECT_EQ(pluck(stats["fields"]["tags"], "value"), json({"sea", "sea; night"}));
  EXPECT_EQ(
      stats["facets"]["tags"],
      json::parse(R"([{"value": "night", "documents": 1}, {"value": "sea", "documents": 2}])"));
  EXPECT_FALSE(stats["fields"].contains("folder"));
  EXPECT_EQ(api.ask("/v1/document?id=verse/Hill/b.txt")["metadata"], json::object());
}

}  // namespace
}  // namespace verbete
