#include "corpus/base/child_process.h"

#include <poll.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <system_error>
#include <utility>

namespace verbete {
namespace {

constexpr std::size_t kKeptErrorBytes = 4096;

/// Sockets, not pipes, so that writing to a child that is gone raises no signal.
struct Channel {
  Channel() {
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0)
      throw InputError("cannot start a program: " + std::generic_category().message(errno));
  }
  ~Channel() {
    close_ours();
    close_theirs();
  }
  Channel(const Channel&) = delete;
  Channel& operator=(const Channel&) = delete;

  void close_ours() { ends[0] < 0 ? 0 : close(std::exchange(ends[0], -1)); }
  void close_theirs() { ends[1] < 0 ? 0 : close(std::exchange(ends[1], -1)); }

  std::array<int, 2> ends{-1, -1};
};

class Child {
 public:
  /// The channels become its standard input, output and error.
  Child(std::vector<std::string>& arguments, std::array<Channel, 3>& channels) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int i = 0; i < 3; ++i) posix_spawn_file_actions_adddup2(&actions, channels[i].ends[1], i);
    posix_spawn_file_actions_addclosefrom_np(&actions, 3);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    sigset_t none;
    sigemptyset(&none);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
    std::vector<char*> pointers(arguments.size() + 1);
    for (std::size_t i = 0; i < arguments.size(); ++i) pointers[i] = arguments[i].data();
    const int error =
        posix_spawnp(&id_, pointers[0], &actions, &attributes, pointers.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    if (error == ENOENT) throw ProgramMissing(arguments[0] + " is not installed");
    if (error != 0)
      throw InputError("cannot start " + arguments[0] + ": " +
                       std::generic_category().message(error));
    for (Channel& channel : channels) channel.close_theirs();
  }
  ~Child() {
    if (id_ == 0) return;
    kill(id_, SIGKILL);
    waitpid(id_, nullptr, 0);
  }
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;

  void limit(decltype(RLIMIT_AS) resource, rlim_t most) const {
    const rlimit both{most, most};
    prlimit(id_, resource, &both, nullptr);  // It fails only where ours is already lower.
  }

  /// Negative while it runs.
  int status() {
    int status = 0;
    if (waitpid(id_, &status, WNOHANG) == 0) return -1;
    id_ = 0;
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
  }

 private:
  pid_t id_ = 0;
};

void receive(Channel& channel, std::string& text) {
  std::array<char, 65536> buffer;
  const ssize_t size = recv(channel.ends[0], buffer.data(), buffer.size(), MSG_DONTWAIT);
  if (size > 0) text.append(buffer.data(), size);
  if (size == 0 || (size < 0 && errno != EAGAIN && errno != EINTR)) channel.close_ours();
}

}  // namespace

ChildResult run_child(std::vector<std::string> arguments, std::string_view input,
                      const ChildLimits& limits) {
  std::array<Channel, 3> channels;
  Child child(arguments, channels);
  // It has been given nothing to work on yet.
  child.limit(RLIMIT_AS, limits.memory_bytes);
  child.limit(RLIMIT_CPU, limits.time.count() + 1);
  child.limit(RLIMIT_CORE, 0);

  const auto deadline = std::chrono::steady_clock::now() + limits.time;
  ChildResult result{-1};
  while (result.status < 0) {
    if (input.empty()) channels[0].close_ours();
    std::array<pollfd, 3> waits{{{channels[0].ends[0], POLLOUT},
                                 {channels[1].ends[0], POLLIN},
                                 {channels[2].ends[0], POLLIN}}};
    const bool has_spoken = waits[1].fd < 0 && waits[2].fd < 0;
    poll(waits.data(), waits.size(), has_spoken ? 1 : 100);
    if (waits[0].revents != 0) {
      const ssize_t sent =
          send(waits[0].fd, input.data(), input.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
      input.remove_prefix(sent >= 0 ? sent : errno == EAGAIN || errno == EINTR ? 0 : input.size());
    }
    if (waits[1].revents != 0) receive(channels[1], result.output);
    if (waits[2].revents != 0) receive(channels[2], result.errors);
    result.errors.resize(std::min(result.errors.size(), kKeptErrorBytes));
    if (result.output.size() > limits.output_bytes)
      throw InputError(arguments[0] + " wrote more than " +
                       std::to_string(limits.output_bytes >> 20) + " MiB");
    if (std::chrono::steady_clock::now() > deadline)
      throw InputError(arguments[0] + " took more than " + std::to_string(limits.time.count()) +
                       " s");
    if (has_spoken) result.status = child.status();
  }
  return result;
}

}  // namespace verbete
