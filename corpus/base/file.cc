#include "corpus/base/file.h"

#include <sys/stat.h>

#include <cerrno>
#include <cstdio>
#include <memory>

#include "corpus/base/input_error.h"
#include "corpus/base/limits.h"
#include "corpus/base/pages.h"

namespace verbete {

std::string read_file(const std::filesystem::path& path, std::size_t limit) {
  const auto system_error = [] { return InputError(std::generic_category().message(errno)); };
  const auto too_large = [&] {
    return InputError("it is larger than the limit of " + std::to_string(limit / kMebibyte) +
                      " MiB");
  };
  const auto close = [](std::FILE* file) { std::fclose(file); };
  const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path.c_str(), "rb"), close);
  struct stat status {};
  if (!file || fstat(fileno(file.get()), &status) != 0) throw system_error();
  if (static_cast<std::size_t>(status.st_size) > limit) throw too_large();
  std::setvbuf(file.get(), nullptr, _IONBF, 0);

  // A pipe has no size and a file may grow, so read until the end says so.
  std::string bytes = reserve_string(status.st_size + 1);
  bytes.resize(status.st_size + 1);
  std::size_t size = 0;
  while ((size += std::fread(&bytes[size], 1, bytes.size() - size, file.get())) == bytes.size()) {
    if (size > limit) throw too_large();
    bytes.resize(std::min(size * 2, limit + 1));
  }
  if (std::ferror(file.get()) != 0) throw system_error();
  bytes.resize(size);
  return bytes;
}

}  // namespace verbete
