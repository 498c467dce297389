#include <filesystem>

#include "corpus/shelf/loader.h"
#include "tests/server/running.h"
#include "tests/support/pdf.h"
#include "tests/support/texts.h"
#include "tests/support/zip.h"

namespace verbete {
namespace {

namespace fs = std::filesystem;

/// A folder that is changed at random, as an owner might change it. No change shows in a date.
class ChangingFolder : public TempFolder {
 public:
  explicit ChangingFolder(unsigned seed) : random_(seed) {
    write("keep.txt", "mar");
    for (int i = 0; i < 8; ++i) change();
  }

  void change() {
    const std::string name = random_name();
    std::error_code missing;
    switch (random_.below(6)) {
      case 0:
        fs::remove(path(name), missing);
        break;
      case 1:
        fs::rename(path(name), path(random_stem() + name.substr(name.rfind('.'))), missing);
        break;
      case 2:
        write("catalog.csv", "file,title,author\n" + name + "," + word() + "," + word() + "\n");
        break;
      default:
        fs::last_write_time(write(name, content_for(name)), fs::file_time_type());
    }
  }

 private:
  /// All have one size, and so have most files of a kind.
  std::string word() { return random_.pick(std::array{"mar", "sol", "rio", "lua"}); }
  std::string random_stem() { return random_.pick(std::array{"a", "b", "c"}); }
  std::string random_name() {
    return random_stem() + random_.pick(std::array{".txt", ".html", ".md", ".zip", ".pdf", ".csv"});
  }

  std::string content_for(std::string_view name) {
    const std::string prose = repeat("Era uma vez o " + word() + " de uma vila sem nome. ", 30);
    if (name.ends_with(".pdf")) return make_pdf({"(Era o " + word() + ".) Tj"});
    if (name.ends_with(".csv"))
      return "title,text\nO cais,Era o mar.\nO " + word() + ",Era o " + word() + ".\n";
    if (name.ends_with(".zip")) return make_zip({{"z.txt", prose}});
    if (name.ends_with(".html"))
      return "<title>" + word() + " | O Cais</title><h2>" + word() + "</h2><p>" + prose;
    return "O " + word() + "\n\npor Ana Lima\n\n" + prose;
  }

  Random random_;
};

TEST(Reload, AfterAnyChangesAnswersAsAFreshStartDoes) {
  const std::vector<std::vector<std::string>> options{
      {}, {"--tidy"}, {"--tables"}, {"--site", "https://example.org/"}};
  for (unsigned seed = 0; seed < options.size(); ++seed) {
    ChangingFolder folder(seed);
    std::vector<std::string> arguments = options[seed];
    arguments.push_back(folder.path());
    const Running reloaded(arguments);
    for (int round = 0; round < 12; ++round) {
      for (int i = 0; i < 3; ++i) folder.change();
      ASSERT_TRUE(reloaded.reload()) << reloaded.log();
      const Running fresh(arguments);
      for (const char* target :
           {"/v1/documents?limit=100", "/v1/search?q=*&limit=all&format=csv&context=1"})
        ASSERT_EQ(reloaded.get(target).body, fresh.get(target).body)
            << "seed " << seed << ", round " << round;
    }
  }
}

TEST(Reload, UsesTheDocumentOfAnUnchangedFileAgainEvenUnderAnotherName) {
  Corpus earlier = load_files({{{"a.txt", "mar"}, {"b.txt", "sol"}}});
  LoadOptions options;
  for (Document& document : earlier.documents) {
    document.warnings = {"read before"};
    options.earlier.emplace(document.origin.content, &document);
  }
  std::vector<std::size_t> reused;
  const Corpus later = load_files({{{"b.txt", "sal"}, {"c.txt", "mar"}, {"d.md", "mar"}}}, options);
  for (const Document& document : later.documents) reused.push_back(document.warnings.size());
  EXPECT_EQ(reused, (std::vector<std::size_t>{0, 1, 0}));
}

}  // namespace
}  // namespace verbete
