#pragma once

#include <atomic>
#include <cstddef>

namespace verbete {

/// A limit on the bytes that many holders have together. Thread-safe.
class Quota {
 public:
  explicit Quota(std::size_t limit) : limit_(limit) {}

  std::size_t used() const { return used_; }
  std::size_t limit() const { return limit_; }

  /// One holder's part, given back when it goes.
  class Share {
   public:
    explicit Share(Quota& quota) : quota_(quota) {}
    ~Share() { resize(0); }
    Share(const Share&) = delete;
    Share& operator=(const Share&) = delete;

    std::size_t size() const { return size_; }

    /// Returns false, and stays as it was, if growing would pass the limit.
    bool resize(std::size_t size) {
      if (size == size_) return true;
      const std::size_t change = size - size_;  // Wraps when shrinking, and wraps back when added.
      if ((quota_.used_ += change) > quota_.limit_ && size > size_) {
        quota_.used_ -= change;
        return false;
      }
      size_ = size;
      return true;
    }

   private:
    Quota& quota_;
    std::size_t size_ = 0;
  };

 private:
  std::size_t limit_;
  std::atomic<std::size_t> used_ = 0;
};

}  // namespace verbete
