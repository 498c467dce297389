#pragma once

#include <cstdint>
#include <memory>
#include <span>

#include "server/http/headers.h"
#include "server/http/message.h"

namespace verbete {

/// Turns one connection's bytes into requests, within the limits of size. It touches no socket.
class RequestReader {
 public:
  explicit RequestReader(std::size_t max_body_bytes);
  ~RequestReader();

  /// Comes before each request, and lets go of the last. Bytes that came after it are kept for the
  /// next.
  void restart();

  /// Where to put more: little for a header, so that a waiting connection holds little, and much
  /// `in_bulk`. commit() says how many bytes came.
  std::span<char> room(bool in_bulk);
  void commit(std::size_t bytes);
  void discard_input();

  enum class Progress {
    kNothing,  ///< No request has begun.
    kPartial,  ///< More bytes are needed.
    kHeader,   ///< The header has just ended. Call again for the body, even if there is none.
    kWhole,
    kRefused,  ///< See take_refusal().
  };

  /// Reads what has come into `request`, which is the same one until the next restart().
  Progress parse(Request& request);

  Response take_refusal() { return std::move(refusal_); }
  std::size_t body_bytes() const;

  // These are known once the header has ended.
  Framing framing() const { return framing_; }
  std::uint64_t declared_body_bytes() const;
  bool has_body() const;
  bool expects_continue() const { return expects_continue_; }

 private:
  struct Parser;

  Progress read_header(Request& request);
  Progress refuse_header_size();
  Progress refuse(unsigned status, std::string_view detail);

  std::unique_ptr<Parser> parser_;
  std::size_t max_body_bytes_;
  std::size_t header_bytes_ = 0;
  Framing framing_;
  bool expects_continue_ = false;
  Response refusal_;
};

}  // namespace verbete
