#pragma once

#include <gmock/gmock.h>

#include <csignal>
#include <functional>
#include <thread>

#include "tests/support/client.h"
#include "tests/support/process.h"
#include "tests/support/texts.h"

namespace verbete {

using testing::HasSubstr;

/// Waits for `condition`, giving up only after far longer than it should ever take.
inline bool eventually(const std::function<bool()>& condition) {
  for (int tries = 0; tries < 3000 && !condition(); ++tries)
    std::this_thread::sleep_for(std::chrono::milliseconds(10));
  return condition();
}

/// The real binary on a corpus of one file, which may be written again for a reload.
class Running : public TempFolder, public ServerProcess {
 public:
  explicit Running(std::string_view text, std::vector<std::string> flags = {},
                   const std::string& shell_setup = ":")
      : ServerProcess(with(std::move(flags), TempFolder::write("a.txt", text)), shell_setup) {}

  /// On other paths than its own.
  explicit Running(const std::vector<std::string>& arguments) : ServerProcess(arguments) {}

  /// A sanitizer's report would change the status.
  ~Running() {
    if (stopped_) return;
    signal(SIGTERM);
    EXPECT_EQ(wait(), 0) << log();
  }

  int wait() {
    stopped_ = true;
    return ServerProcess::wait();
  }

  Reply get(const std::string& target, const std::string& headers = "") const {
    return Client(port()).get(target, headers);
  }

  /// Sends exactly `bytes`.
  Reply exchange(const std::string& bytes) const {
    Client client(port());
    client.send(bytes);
    return client.receive();
  }

  double metric(const std::string& name) const {
    const std::string all = get("/metrics").body;
    return std::stod(all.substr(all.find("\n" + name + " ") + name.size() + 2));
  }

  /// Returns, once it is over, whether it took effect.
  bool reload() const {
    const double done = metric("verbete_reloads_total");
    const double failed = metric("verbete_reload_failures_total");
    signal(SIGHUP);
    EXPECT_TRUE(eventually([&] {
      return metric("verbete_reloads_total") + metric("verbete_reload_failures_total") >
             done + failed;
    }));
    return metric("verbete_reloads_total") > done;
  }

 private:
  static std::vector<std::string> with(std::vector<std::string> flags, const std::string& file) {
    flags.push_back(file);
    return flags;
  }

  bool stopped_ = false;
};

/// A request that a text of one letter keeps busy until its deadline.
inline std::string quadratic_request() {
  return "GET /v1/substring?algorithm=naive&q=" + repeat("a", 2000) +
         "b HTTP/1.1\r\nHost: a\r\n\r\n";
}

}  // namespace verbete
