#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include <fstream>

#include "corpus/base/cores.h"
#include "tests/server/running.h"

namespace verbete {
namespace {

TEST(Start, AThreadThatCannotStartIsAFailureThatSaysSo) {
#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
  GTEST_SKIP() << "a sanitizer's own memory is past any cap";
#endif
  // The stacks run out in the first pool of workers, in the second, or among the I/O threads.
  for (const std::string threads : {"200", "80", "50"}) {
    Process server({"sh", "-c",
                    "ulimit -s 8192; ulimit -v 1100000; MALLOC_ARENA_MAX=1 exec \"$0\" serve "
                    "--port 0 --threads " +
                        threads,
                    VERBETE_BINARY});
    ASSERT_EQ(server.read_line(), "") << threads;
    EXPECT_EQ(server.wait(), 1);
    EXPECT_THAT(server.log(), HasSubstr("cannot start a thread"));
  }
}

TEST(Start, ThePortIsHeldButRefusesUntilTheBooksAreRead) {
  const std::uint16_t port = Running("mar").port();
  const TempFolder folder;
  const std::string pipe = folder.path("slow.txt");
  ASSERT_EQ(mkfifo(pipe.c_str(), 0600), 0);
  const Process server({VERBETE_BINARY, "serve", pipe, "--port", std::to_string(port)});
  {
    std::ofstream book(pipe);  // It opens once the server is reading.
    EXPECT_THROW(Client{port}, std::runtime_error);
    EXPECT_THAT(run_verbete({"serve", "--port", std::to_string(port)}).log,
                HasSubstr("another with --port"));
    book << "mar";
  }
  EXPECT_THAT(server.read_line(), HasSubstr("listening"));
  EXPECT_EQ(Client(port).get("/healthz").status, 200);
}

TEST(Start, TheServiceManagerIsToldOfEachState) {
  const TempFolder folder;
  sockaddr_un address{.sun_family = AF_UNIX};
  folder.path("notify").copy(address.sun_path, sizeof address.sun_path - 1);
  const int manager = socket(AF_UNIX, SOCK_DGRAM, 0);
  ASSERT_EQ(bind(manager, reinterpret_cast<const sockaddr*>(&address), sizeof address), 0);
  EXPECT_TRUE(Running("mar", {}, "export NOTIFY_SOCKET=" + folder.path("notify")).reload());
  std::string states;
  std::array<char, 64> state{};
  for (ssize_t size = 0; (size = recv(manager, state.data(), state.size(), MSG_DONTWAIT)) > 0;)
    states.append(state.data(), size).push_back(' ');
  close(manager);
  EXPECT_EQ(states, "READY=1 RELOADING=1 READY=1 STOPPING=1 ");
}

TEST(Start, ACpuQuotaCountsInEitherVersionOfControlGroups) {
  const auto cores = [](std::initializer_list<std::pair<const char*, const char*>> files) {
    const TempFolder root;
    for (const auto& [name, content] : files) root.write(name, content);
    return available_cores(root.path());
  };
  const unsigned all = cores({});
  EXPECT_EQ(cores({{"proc/self/cgroup", "0::/\n"}, {"sys/fs/cgroup/cpu.max", "max 100000\n"}}),
            all);
  EXPECT_EQ(cores({{"proc/self/cgroup", "0::/\n"}, {"sys/fs/cgroup/cpu.max", "150000 100000\n"}}),
            std::min(all, 2U));
  EXPECT_EQ(cores({{"proc/self/cgroup", "0::/a/b\n"},
                   {"sys/fs/cgroup/a/cpu.max", "50000 100000\n"},
                   {"sys/fs/cgroup/a/b/cpu.max", "max 100000\n"}}),
            1U);
  EXPECT_EQ(cores({{"proc/self/cgroup", "5:cpuset:/\n4:cpu,cpuacct:/docker/1f\n"},
                   {"sys/fs/cgroup/cpu,cpuacct/cpu.cfs_quota_us", "100000\n"},
                   {"sys/fs/cgroup/cpu,cpuacct/cpu.cfs_period_us", "100000\n"}}),
            1U);
}

TEST(Start, TheDefaultThreadsFollowTheCpuQuota) {
  const std::string script =
      "mount -t tmpfs none /sys/fs/cgroup && cd /sys/fs/cgroup && mkdir cpu cpu,cpuacct && "
      "for group in . cpu cpu,cpuacct; do echo 50000 100000 > $group/cpu.max; done && "
      "exec \"$0\" serve --help";
  Process help({"unshare", "--map-root-user", "--mount", "sh", "-c", script, VERBETE_BINARY});
  const std::string output = help.read_all();
  if (output.empty()) GTEST_SKIP() << "no mount namespace is allowed here: " << help.log();
  EXPECT_THAT(output, testing::ContainsRegex("--threads UINT(=| \\[)1[] \n]"));
}

TEST(Start, AVariableMayBeAListAndAWrongOneIsRefusedByName) {
  const Running server("mar", {},
                       "export VERBETE_CORS=https://a.example,https://b.example VERBETE_STRICT=1");
  EXPECT_EQ(server.get("/healthz", "Origin: https://b.example\r\n")
                .headers["access-control-allow-origin"],
            "https://b.example");
  for (const std::string wrong : {"VERBETE_PORT=99999", "VERBETE_THREADS=many", "VERBETE_CORS=a,b",
                                  "VERBETE_STRICT=perhaps", "VERBETE_DEADLINE=0"}) {
    Process refused({"env", wrong, VERBETE_BINARY, "serve"});
    ASSERT_EQ(refused.read_line(), "") << wrong;
    EXPECT_EQ(refused.wait(), 2);
    EXPECT_THAT(refused.log(), HasSubstr(wrong.substr(0, wrong.find('='))));
  }
}

}  // namespace
}  // namespace verbete
