#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <string>
#include <vector>

struct zip;

namespace verbete {

/// A zip file in memory. Names are labels, never paths on disk. Failures throw InputError.
class ZipArchive {
 public:
  /// Every byte inflated is taken from `inflate_budget`, which outlives the archive.
  ZipArchive(std::string bytes, std::size_t& inflate_budget);
  ZipArchive(const ZipArchive&) = delete;
  ZipArchive& operator=(const ZipArchive&) = delete;

  /// The names of its files, as clean text, sorted.
  std::vector<std::string> names() const;
  bool has(const std::string& name) const { return members_.contains(name); }
  std::string read(const std::string& name);

 private:
  std::string bytes_;
  std::unique_ptr<zip, void (*)(zip*)> zip_;
  std::map<std::string, std::uint64_t> members_;
  std::size_t& inflate_budget_;
};

}  // namespace verbete
