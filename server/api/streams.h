#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

namespace verbete {

/// The streamed replies that hold one index in memory, so that they can be made to let go of it
/// however slow their clients are. Thread-safe.
class Streams {
 public:
  using Stream = std::function<bool(std::string& out)>;

  /// The same stream, but once it is cut it holds nothing, and throws when it is called.
  Stream track(Stream stream);
  /// Cuts those that there are, and any to come. Returns how many there were.
  std::size_t cut_all();

 private:
  struct Tracked {
    std::mutex mutex;
    Stream stream;
  };

  std::mutex mutex_;
  std::vector<std::weak_ptr<Tracked>> tracked_;
  bool cut_ = false;
};

}  // namespace verbete
