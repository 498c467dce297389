#include <sys/stat.h>

#include "corpus/base/input_error.h"
#include "corpus/base/limits.h"
#include "tests/corpus/reading.h"
#include "tests/support/process.h"

namespace verbete {
namespace {

namespace fs = std::filesystem;

TEST(Loader, IdsAreCleanPathsInCodePointOrder) {
  const TempFolder folder;
  for (const char* name : {"b.txt", "Z.TXT", "a/e\u0301.txt", "p\xE3o.txt", ".oculto.txt",
                           ".git/a.txt", "a.jpg", "b.JPG"})
    folder.write(name, "um");
  const Corpus corpus = load_corpus({folder.path()}, {.threads = 3});
  EXPECT_EQ(ids_of(corpus), (Strings{"Z.TXT", "a/é.txt", "b.txt", "pão.txt"}));
  EXPECT_EQ(corpus.documents.at(1).title, "é");
  EXPECT_EQ(corpus.skipped, (std::map<std::string, std::size_t>{{"jpg", 2}}));
}

TEST(Loader, IdsThatWouldCollideGetTheirFoldersName) {
  const TempFolder folder;
  for (const char* name : {"x/a.txt", "x/b.txt", "y/a.txt"}) folder.write(name, "um");
  EXPECT_EQ(ids_of(load_corpus({folder.path("x"), folder.path("y/"), folder.path("x")})),
            (Strings{"b.txt", "x/a.txt", "y/a.txt"}));
}

TEST(Loader, LinkLoopsEndAndPipesAreNotWaitedFor) {
  const TempFolder folder;
  folder.write("x/a.txt", "um");
  fs::create_directory_symlink(folder.path(), folder.path("x/volta"));
  fs::create_symlink("eu.txt", folder.path("eu.txt"));
  ASSERT_EQ(mkfifo(folder.path("cano.txt").c_str(), 0600), 0);
  EXPECT_EQ(ids_of(load_corpus({folder.path()})), Strings{"x/a.txt"});
}

TEST(Loader, ABadFileIsFatalOnlyWhenItIsNamed) {
  const TempFolder folder;
  folder.write("a.txt", "um");
  const std::string pdf = folder.write("b.pdf", "%PDF-1.4");
  const Corpus found = load_corpus({folder.path()});
  EXPECT_EQ(ids_of(found), Strings{"a.txt"});
  EXPECT_EQ(found.notices.at(0).kind, Notice::Kind::kUnreadable);
  EXPECT_THAT(found.notices.at(0).message, HasSubstr("PDF"));
  EXPECT_EQ(load_corpus({pdf}).notices.at(0).kind, Notice::Kind::kFatal);
}

TEST(Loader, WhatIsTooLargeIsRefusedWithoutBeingRead) {
  const TempFolder folder;
  fs::resize_file(folder.write("a.txt", ""), kMaxFileBytes + 1);
  EXPECT_THAT(load_corpus({folder.path()}).notices.at(0).message, HasSubstr("MiB"));
  for (const char* name : {"a.txt", "b.txt"})
    fs::resize_file(folder.write(name, ""), kMaxFileBytes);
  EXPECT_THAT([&] { load_corpus({folder.path()}); },
              testing::ThrowsMessage<InputError>(HasSubstr("3,500 MiB")));
}

}  // namespace
}  // namespace verbete
