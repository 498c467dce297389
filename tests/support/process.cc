#include "tests/support/process.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <fstream>
#include <sstream>
#include <thread>
#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/base/file.h"
#include "corpus/base/limits.h"

namespace verbete {
namespace {

namespace fs = std::filesystem;

std::vector<std::string> serve_command(const std::vector<std::string>& arguments,
                                       const std::string& shell_setup) {
  std::vector<std::string> command{
      "sh", "-c", shell_setup + "; exec \"$@\"", "sh", VERBETE_BINARY, "serve", "--port", "0"};
  command.insert(command.end(), arguments.begin(), arguments.end());
  return command;
}

}  // namespace

TempFolder::TempFolder() {
  std::string name = (fs::temp_directory_path() / "verbete-XXXXXX").string();
  if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make " + name);
  path_ = name;
}

TempFolder::~TempFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

std::string TempFolder::write(const std::string& name, std::string_view bytes) const {
  fs::create_directories((path_ / name).parent_path());
  if (!(std::ofstream(path_ / name, std::ios::binary) << bytes))
    throw std::runtime_error("cannot write " + path(name));
  return path(name);
}

Process::Process(const std::vector<std::string>& command) {
  std::signal(SIGPIPE, SIG_IGN);
  std::array<int, 2> in{};
  std::array<int, 2> out{};
  if (pipe2(in.data(), O_CLOEXEC) != 0 || pipe2(out.data(), O_CLOEXEC) != 0)
    throw std::runtime_error("no pipes");
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, in[0], STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, out[1], STDOUT_FILENO);
  const std::string log_path = folder_.write("log", "");
  posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, log_path.c_str(), O_WRONLY, 0);
  std::vector<char*> arguments(command.size() + 1);
  for (std::size_t i = 0; i < command.size(); ++i)
    arguments[i] = const_cast<char*>(command[i].c_str());
  const int error = posix_spawnp(&id_, arguments[0], &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  close(in[0]);
  close(out[1]);
  input_ = in[1];
  output_ = out[0];
  if (error != 0) throw std::runtime_error("cannot run " + command[0]);
}

Process::~Process() {
  if (id_ != 0) {
    signal(SIGKILL);
    wait();
  }
  close_input();
  close(output_);
}

void Process::write(std::string_view bytes) const {
  for (ssize_t sent = 0; !bytes.empty() && sent >= 0;
       bytes.remove_prefix(std::max<ssize_t>(sent, 0))) {
    sent = ::write(input_, bytes.data(), bytes.size());
  }
}

void Process::close_input() {
  if (input_ >= 0) close(std::exchange(input_, -1));
}

std::string Process::read_line() const {
  std::string line;
  for (char c = 0; read(output_, &c, 1) == 1 && c != '\n';) line += c;
  return line;
}

std::string Process::read_all() const {
  std::string all;
  std::array<char, 65536> piece{};
  for (ssize_t size = 0; (size = read(output_, piece.data(), piece.size())) > 0;)
    all.append(piece.data(), size);
  return all;
}

std::string Process::log() const { return read_file(folder_.path("log"), kMaxFileBytes); }

void Process::signal(int number) const {
  if (id_ > 0) kill(id_, number);
}

int Process::wait() {
  int status = 0;
  waitpid(std::exchange(id_, 0), &status, 0);
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

std::uint64_t Process::memory_bytes(const std::string& field) const {
  const std::string status = read_file("/proc/" + std::to_string(id_) + "/status", kMebibyte);
  return std::stoull(status.substr(status.find(field + ":") + field.size() + 1)) * 1024;
}

std::size_t Process::open_descriptors() const {
  return std::distance(fs::directory_iterator("/proc/" + std::to_string(id_) + "/fd"), {});
}

double Process::processor_seconds() const {
  const std::string stat = read_file("/proc/" + std::to_string(id_) + "/stat", kMebibyte);
  const std::vector<std::string_view> fields = split(stat, ' ');
  return (std::stod(std::string(fields[13])) + std::stod(std::string(fields[14]))) /
         static_cast<double>(sysconf(_SC_CLK_TCK));
}

ServerProcess::ServerProcess(const std::vector<std::string>& arguments,
                             const std::string& shell_setup)
    : Process(serve_command(arguments, shell_setup)) {
  const std::string line = read_line();
  if (!line.starts_with("listening on http://127.0.0.1:"))
    throw std::runtime_error("the server did not start: " + log());
  port_ = static_cast<std::uint16_t>(std::stoi(line.substr(line.rfind(':') + 1)));
}

Outcome run_verbete(std::vector<std::string> arguments, std::string_view input) {
  arguments.insert(arguments.begin(), VERBETE_BINARY);
  Process process(arguments);
  std::jthread feeder([&] {
    process.write(input);
    process.close_input();
  });
  std::string output = process.read_all();
  feeder.join();
  return {process.wait(), std::move(output), process.log()};
}

std::string url_escape(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    escaped += is_ascii_letter(c) || is_ascii_digit(c)
                   ? std::string(1, c)
                   : std::string{'%', "0123456789ABCDEF"[byte / 16], "0123456789ABCDEF"[byte % 16]};
  }
  return escaped;
}

}  // namespace verbete
