#include "server/http/gzip.h"

#include <isa-l/igzip_lib.h>

#include <array>
#include <memory>
#include <stdexcept>

#include "corpus/base/ascii.h"

namespace verbete {
namespace {

/// Below this, the header and the time cost more than is saved.
constexpr std::size_t kLeastBytes = 512;

/// ISA-L at level 1. Level 0 takes half the time, but its replies are a fifth larger.
class Deflater {
 public:
  std::string pack_whole(std::string& input) {
    isal_deflate_stateless_init(&stream_);
    stream_.gzip_flag = IGZIP_GZIP;
    return pack(input, true, isal_deflate_stateless);
  }

  void begin_stream() {
    isal_deflate_init(&stream_);
    stream_.gzip_flag = IGZIP_GZIP;
    stream_.flush = SYNC_FLUSH;
  }

  std::string pack_piece(std::string& input, bool last) { return pack(input, last, isal_deflate); }

 private:
  std::string pack(std::string& input, bool last, int (*deflate)(isal_zstream*)) {
    // Bytes that do not compress are stored as they are, with a few more for each block.
    const std::size_t room = input.size() + input.size() / 64 + 1024;
    const auto output = std::make_unique_for_overwrite<std::uint8_t[]>(room);
    stream_.level = 1;
    stream_.level_buf = tables_.data();
    stream_.level_buf_size = tables_.size();
    stream_.end_of_stream = last ? 1 : 0;
    stream_.next_in = reinterpret_cast<std::uint8_t*>(input.data());
    stream_.avail_in = static_cast<std::uint32_t>(input.size());
    stream_.next_out = output.get();
    stream_.avail_out = static_cast<std::uint32_t>(room);
    if (deflate(&stream_) != COMP_OK || stream_.avail_out == 0)
      throw std::runtime_error("cannot compress a reply");
    return {reinterpret_cast<const char*>(output.get()), room - stream_.avail_out};
  }

  isal_zstream stream_{};
  std::array<std::uint8_t, ISAL_DEF_LVL1_DEFAULT> tables_{};
};

}  // namespace

bool accepts_gzip(std::string_view header) {
  bool by_wildcard = false;
  const std::string lower = ascii_lower(header);
  for (const std::string_view entry : split(lower, ',')) {
    const std::string_view name = trim(entry.substr(0, entry.find(';')));
    const std::size_t weight = entry.find("q=");
    const bool wanted = weight == std::string_view::npos ||
                        entry.find_first_of("123456789", weight) != std::string_view::npos;
    if (name == "gzip" || name == "x-gzip") return wanted;
    if (name == "*") by_wildcard = wanted;
  }
  return by_wildcard;
}

void compress(Response& response) {
  if (!response.stream && response.body.size() < kLeastBytes) return;
  response.add_header("Content-Encoding", "gzip");
  if (!response.stream) {
    thread_local const auto deflater = std::make_unique<Deflater>();
    response.body = deflater->pack_whole(response.body);
    return;
  }
  const auto deflater = std::make_shared<Deflater>();
  deflater->begin_stream();
  response.body = deflater->pack_piece(response.body, false);
  response.stream_length.reset();
  response.stream = [deflater, plain = std::move(response.stream)](std::string& out) {
    std::string piece;
    const bool more = plain(piece);
    out += deflater->pack_piece(piece, !more);
    return more;
  };
}

}  // namespace verbete
