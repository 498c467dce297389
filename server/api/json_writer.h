#pragma once

#include <array>
#include <cassert>
#include <charconv>
#include <concepts>
#include <cstring>
#include <string>
#include <string_view>

namespace verbete {

/// Appends JSON to a string, for the long lists in replies: many times faster than building a tree.
/// It places the commas. Texts are valid UTF-8, and keys need no escaping.
class JsonWriter {
 public:
  /// Written with each run of white space as one space.
  struct Collapsed {
    std::string_view text;
  };
  /// Written as it is.
  struct Raw {
    std::string_view json;
  };

  /// A short name with its quotes and its colon, padded so that writing it is one fixed copy.
  struct Key {
    explicit Key(std::string_view name)
        : size(('"' + std::string(name) + "\":").copy(bytes.data(), bytes.size())) {}

    std::array<char, 24> bytes{};
    std::size_t size;
  };

  explicit JsonWriter(std::size_t expected_bytes = 256) : buffer_(expected_bytes, '\0') {}

  JsonWriter& open(char bracket) { return append({&bracket, 1}); }
  JsonWriter& close(char bracket) {
    size_ -= buffer_[size_ - 1] == ',';
    return append({&bracket, 1}).append(",");
  }

  /// Inlined, a literal name is copied with no call.
  [[gnu::always_inline]] JsonWriter& key(std::string_view name) {
    char* out = room(name.size() + 3);
    *out++ = '"';
    std::memcpy(out, name.data(), name.size());
    out[name.size()] = '"';
    out[name.size() + 1] = ':';
    size_ += name.size() + 3;
    return *this;
  }

  JsonWriter& key(const Key& name) {
    assert(name.bytes[name.size - 1] == ':');
    std::memcpy(room(name.bytes.size()), name.bytes.data(), name.bytes.size());
    size_ += name.size;
    return *this;
  }

  /// For a name that may need escaping.
  JsonWriter& any_key(std::string_view name) {
    value(name);
    buffer_[size_ - 1] = ':';
    return *this;
  }

  JsonWriter& value(std::string_view text);
  JsonWriter& value(const char* text) { return value(std::string_view(text)); }
  JsonWriter& value(Collapsed text);
  JsonWriter& value(Raw raw) { return append(raw.json).append(","); }
  JsonWriter& value(bool truth) { return append(truth ? "true," : "false,"); }
  JsonWriter& value(std::nullptr_t) { return append("null,"); }

  template <class Number>
  requires std::integral<Number> || std::floating_point<Number> JsonWriter& value(Number number) {
    constexpr std::size_t kLongest = 32;
    char* start = room(kLongest);
    size_ += std::to_chars(start, start + kLongest, number).ptr - start;
    return append(",");
  }

  template <class Value>
  [[gnu::always_inline]] JsonWriter& field(std::string_view name, const Value& content) {
    return key(name).value(content);
  }

  /// A field that is a list of plain values.
  template <class Values>
  JsonWriter& list(std::string_view name, const Values& values) {
    key(name).open('[');
    for (const auto& each : values) value(each);
    return close(']');
  }

  std::size_t size() const { return size_; }

  /// With a line end, for the terminal's sake.
  std::string finish() && {
    buffer_[size_ - 1] = '\n';
    buffer_.resize(size_);
    return std::move(buffer_);
  }

 private:
  char* room(std::size_t bytes) {
    if (buffer_.size() - size_ < bytes) [[unlikely]]
      grow(bytes);
    return buffer_.data() + size_;
  }

  [[gnu::always_inline]] JsonWriter& append(std::string_view bytes) {
    std::memcpy(room(bytes.size()), bytes.data(), bytes.size());
    size_ += bytes.size();
    return *this;
  }

  void grow(std::size_t bytes);
  template <bool kCollapse>
  JsonWriter& quote(std::string_view text);

  std::string buffer_;
  std::size_t size_ = 0;
};

}  // namespace verbete
