#pragma once

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include "corpus/shelf/loader.h"
#include "server/api/service.h"
#include "tests/support/process.h"
#include "tests/support/texts.h"

namespace verbete {

using nlohmann::json;
using Strings = std::vector<std::string>;
using testing::HasSubstr;

/// The routes over some corpus, without sockets.
class Api {
 public:
  explicit Api(Corpus corpus, PageOptions page = {});
  explicit Api(std::initializer_list<MemoryFile> files) : Api(load_files(files)) {}
  /// One file, a.txt.
  explicit Api(std::string_view text) : Api(load_files({{{"a.txt", text}}})) {}

  /// A POST if there is a body. A streamed reply is read to its end.
  Response call(const std::string& target, const std::string& body = "") const;
  json ask(const std::string& target, const std::string& body = "") const;

  /// Of a route of /v1/, for `q`.
  json find(const std::string& route, std::string_view q, const std::string& more = "") const;
  std::int64_t total(const std::string& route, std::string_view q,
                     const std::string& more = "") const;

 private:
  Service service_;
};

/// The same field of each object in a list.
json pluck(const json& list, const std::string& field);

}  // namespace verbete
