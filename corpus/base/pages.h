#pragma once

#include <cstddef>
#include <memory>
#include <mutex>
#include <string>
#include <string_view>

// Memory in huge pages, where the system has them. Touching small pages for the first time was the
// largest single cost of starting up.

namespace verbete {

/// Zeroed memory, all of which goes back to the system when it is freed.
std::shared_ptr<void> allocate_pages(std::size_t bytes);

/// Asks the allocator to give the system back what has been freed.
void return_free_memory();

/// An empty string with room for `bytes`.
std::string reserve_string(std::size_t bytes);

/// Bytes that never change, with a share in the memory that holds them. Cheap to copy.
class SharedText : public std::string_view {
 public:
  SharedText() = default;
  SharedText(std::string text);  // NOLINT(google-explicit-constructor): it stands for a string.
  SharedText(std::string_view text, std::shared_ptr<const void> owner)
      : std::string_view(text), owner_(std::move(owner)) {}

 private:
  std::shared_ptr<const void> owner_;
};

/// Packs many texts into few pages. Thread-safe.
class TextArena {
 public:
  /// Gives back the unused part of the last huge page. The texts live on.
  ~TextArena();

  SharedText copy(std::string_view text);

 private:
  std::mutex mutex_;
  std::shared_ptr<void> pages_;
  std::size_t size_ = 0;
  std::size_t used_ = 0;
};

}  // namespace verbete
