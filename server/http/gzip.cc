#include "server/http/gzip.h"

#include <zlib.h>

#include <memory>

#include <libdeflate.h>
#include "corpus/base/ascii.h"

namespace verbete {
namespace {

/// Below this, the header and the time cost more than is saved.
constexpr std::size_t kLeastBytes = 512;
constexpr int kLevel = 3;
constexpr int kGzipWindow = 15 + 16;

/// For a whole body, libdeflate is several times as fast as zlib. It cannot stream.
std::string pack_whole(std::string_view input) {
  using Compressor = std::unique_ptr<libdeflate_compressor, decltype(&libdeflate_free_compressor)>;
  thread_local const Compressor compressor(libdeflate_alloc_compressor(1),
                                           libdeflate_free_compressor);
  if (!compressor) throw std::bad_alloc();
  std::string output(libdeflate_gzip_compress_bound(compressor.get(), input.size()), '\0');
  output.resize(libdeflate_gzip_compress(compressor.get(), input.data(), input.size(),
                                         output.data(), output.size()));
  output.shrink_to_fit();
  return output;
}

class Deflater {
 public:
  Deflater() {
    if (deflateInit2(&stream_, kLevel, Z_DEFLATED, kGzipWindow, 7, Z_DEFAULT_STRATEGY) != Z_OK)
      throw std::bad_alloc();
  }
  ~Deflater() { deflateEnd(&stream_); }
  Deflater(const Deflater&) = delete;
  Deflater& operator=(const Deflater&) = delete;

  std::string pack(std::string& input, bool last) {
    std::string output(deflateBound(&stream_, input.size()) + 64, '\0');
    stream_.next_in = reinterpret_cast<Bytef*>(input.data());
    stream_.avail_in = static_cast<uInt>(input.size());
    stream_.next_out = reinterpret_cast<Bytef*>(output.data());
    stream_.avail_out = static_cast<uInt>(output.size());
    deflate(&stream_, last ? Z_FINISH : Z_SYNC_FLUSH);
    return output.substr(0, output.size() - stream_.avail_out);
  }

 private:
  z_stream stream_{};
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
    response.body = pack_whole(response.body);
    return;
  }
  const auto deflater = std::make_shared<Deflater>();
  response.body = deflater->pack(response.body, false);
  response.stream_length.reset();
  response.stream = [deflater, plain = std::move(response.stream)](std::string& out) {
    std::string piece;
    const bool more = plain(piece);
    out += deflater->pack(piece, !more);
    return more;
  };
}

}  // namespace verbete
