#pragma once

#include <cstdint>
#include <deque>
#include <string>
#include <unordered_map>
#include <vector>

namespace verbete {

/// Counts the searches of /v1/find in access logs, Verbete's or nginx's, in bounded memory. The
/// beginnings of a query that were sent as it was typed are left out. No address is kept.
class SearchCounter {
 public:
  /// The file may be gzipped, and `-` is standard input. Throws InputError.
  void read(const std::string& path);

  struct Search {
    std::string query;
    std::uint64_t times;
  };
  /// The commonest come first. Among very many, some of the rarest are lost.
  std::vector<Search> take() &&;

 private:
  /// A search that the visitor may still be typing.
  struct Recent {
    std::size_t visitor;  // A hash of her address.
    int second;           // Of the day.
    std::string query;
  };

  void add_line(std::string_view line);
  void add(Recent search);
  void count(const Recent& search);

  std::deque<Recent> recent_;
  std::unordered_map<std::string, std::uint64_t> times_;
};

}  // namespace verbete
