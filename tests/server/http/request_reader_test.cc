#include "server/http/request_reader.h"

#include <gtest/gtest.h>

namespace verbete {
namespace {

/// Each request that `bytes` hold, or the status of its refusal, when they come `step` at a time.
std::vector<std::string> read_in_steps(std::string_view bytes, std::size_t step) {
  using Progress = RequestReader::Progress;
  std::vector<std::string> read;
  RequestReader reader(10);
  reader.restart();
  for (Request request;;) {
    const Progress progress = reader.parse(request);
    if (progress == Progress::kRefused) {
      read.push_back(std::to_string(reader.take_refusal().status));
      return read;
    }
    if (progress == Progress::kWhole) {
      read.push_back(request.method + request.target + request.body);
      request = {};
      reader.restart();
    } else if (progress != Progress::kHeader) {
      if (bytes.empty()) return read;
      const std::size_t size = bytes.copy(reader.room(true).data(), step);
      reader.commit(size);
      bytes.remove_prefix(size);
    }
  }
}

TEST(RequestReader, ReadsTheSameHoweverTheBytesAreSplit) {
  const std::string bytes =
      "GET /a HTTP/1.1\r\nHost: x\r\n\r\n"
      "POST /b HTTP/1.1\r\nHost: a\r\nContent-Length: 3\r\n\r\nmar\r\n"
      "POST /c HTTP/1.1\r\nHost: a\r\nTransfer-Encoding: "
      "chunked\r\n\r\n1\r\ns\r\n2\r\nol\r\n0\r\n\r\n"
      "POST /d HTTP/1.1\r\nHost: a\r\nContent-Length: 11\r\n\r\n";
  for (std::size_t step = 1; step <= bytes.size(); ++step) {
    EXPECT_EQ(read_in_steps(bytes, step),
              (std::vector<std::string>{"GET/a", "POST/bmar", "POST/csol", "413"}))
        << step;
  }
}

}  // namespace
}  // namespace verbete
