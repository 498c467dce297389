#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace verbete {

/// Many small strings in one buffer, each followed by a zero byte.
class StringList {
 public:
  void reserve(std::size_t strings, std::size_t bytes) {
    starts_.reserve(strings + 1);
    bytes_.reserve(bytes);
  }

  void shrink_to_fit() {
    starts_.shrink_to_fit();
    bytes_.shrink_to_fit();
  }

  void add(std::string_view text) {
    bytes_.append(text).push_back('\0');
    starts_.push_back(static_cast<std::uint32_t>(bytes_.size()));
  }

  std::uint32_t size() const { return static_cast<std::uint32_t>(starts_.size() - 1); }
  std::uint32_t start(std::size_t i) const { return starts_[i]; }
  std::string_view bytes() const { return bytes_; }

  std::string_view operator[](std::size_t i) const {
    return {bytes_.data() + starts_[i], starts_[i + 1] - starts_[i] - 1};
  }

 private:
  std::string bytes_;
  std::vector<std::uint32_t> starts_{0};
};

}  // namespace verbete
