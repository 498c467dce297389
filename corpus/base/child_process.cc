#include "corpus/base/child_process.h"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <system_error>
#include <utility>

namespace verbete {
namespace {

constexpr std::size_t kKeptErrorBytes = 4096;

/// Closes a file descriptor. One that could not be opened is an error.
class Descriptor {
 public:
  explicit Descriptor(int number) : number_(number) {
    if (number < 0) fail();
  }
  ~Descriptor() { reset(); }
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;

  [[noreturn]] static void fail() {
    throw InputError("cannot start a program: " + std::generic_category().message(errno));
  }
  int get() const { return number_; }  ///< It is negative once closed.
  void reset() {
    if (number_ >= 0) close(std::exchange(number_, -1));
  }

 private:
  int number_;
};

struct Pipe {
  Descriptor ours;
  Descriptor theirs;
};

Pipe open_pipe() {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) Descriptor::fail();
  return {Descriptor(ends[0]), Descriptor(ends[1])};
}

class Child {
 public:
  /// The `files` become its standard input, output and error.
  Child(std::vector<std::string>& arguments, std::array<int, 3> files) {
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int i = 0; i < 3; ++i) posix_spawn_file_actions_adddup2(&actions, files[i], i);
    posix_spawn_file_actions_addclosefrom_np(&actions, 3);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    sigset_t none;
    sigemptyset(&none);
    posix_spawnattr_setsigmask(&attributes, &none);
    // In a group of its own, it is ended together with whatever it has started.
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETPGROUP);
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
  }
  ~Child() {
    if (id_ == 0) return;
    kill(-id_, SIGKILL);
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

void receive(Descriptor& from, std::string& text) {
  std::array<char, 65536> buffer;
  const ssize_t size = read(from.get(), buffer.data(), buffer.size());
  if (size > 0) text.append(buffer.data(), size);
  if (size == 0 || (size < 0 && errno != EINTR)) from.reset();
}

}  // namespace

ChildResult run_child(std::vector<std::string> arguments, std::string_view input,
                      const ChildLimits& limits, const std::function<void()>& pulse) {
  // The input is a file in memory, since some programs must seek in it.
  const Descriptor file(memfd_create("input", MFD_CLOEXEC));
  for (std::size_t at = 0; at < input.size();) {
    const ssize_t size =
        pwrite(file.get(), input.data() + at, input.size() - at, static_cast<off_t>(at));
    if (size <= 0) Descriptor::fail();
    at += size;
  }
  Pipe output = open_pipe();
  Pipe errors = open_pipe();
  Child child(arguments, {file.get(), output.theirs.get(), errors.theirs.get()});
  output.theirs.reset();
  errors.theirs.reset();
  child.limit(RLIMIT_AS, limits.memory_bytes);
  child.limit(RLIMIT_CPU, limits.time.count() + 1);
  child.limit(RLIMIT_CORE, 0);

  const auto deadline = std::chrono::steady_clock::now() + limits.time;
  ChildResult result{-1};
  while (result.status < 0) {
    std::array<pollfd, 2> waits{{{output.ours.get(), POLLIN}, {errors.ours.get(), POLLIN}}};
    const bool has_spoken = waits[0].fd < 0 && waits[1].fd < 0;
    poll(waits.data(), waits.size(), has_spoken ? 1 : 50);
    if (waits[0].revents != 0) receive(output.ours, result.output);
    if (waits[1].revents != 0) receive(errors.ours, result.errors);
    result.errors.resize(std::min(result.errors.size(), kKeptErrorBytes));
    if (result.output.size() > limits.output_bytes)
      throw InputError(arguments[0] + " wrote more than " +
                       std::to_string(limits.output_bytes >> 20) + " MiB");
    if (std::chrono::steady_clock::now() > deadline)
      throw InputError(arguments[0] + " took more than " + std::to_string(limits.time.count()) +
                       " s");
    if (has_spoken) result.status = child.status();
    if (pulse) pulse();
  }
  return result;
}

}  // namespace verbete
