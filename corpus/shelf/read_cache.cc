#include "corpus/shelf/read_cache.h"

#include <unistd.h>
#include <xxhash.h>

#include <cstring>
#include <fstream>
#include <random>
#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/base/file.h"
#include "corpus/base/input_error.h"
#include "corpus/base/limits.h"
#include "corpus/formats/format.h"

namespace verbete {
namespace {

constexpr std::string_view kEntryEnding = ".verbete-entry";
constexpr std::string_view kListEnding = ".verbete-list";
constexpr std::string_view kUnfinishedEnding = ".verbete-part";
/// Until then, an entry that no list has may belong to a start that is still under way.
constexpr std::chrono::hours kLongestStart{24};
constexpr std::chrono::days kLifeOfAList{30};

std::string hash_in_hex(std::string_view bytes) {
  const XXH128_hash_t hash = XXH3_128bits(bytes.data(), bytes.size());
  std::string hex;
  for (std::uint64_t half : {hash.high64, hash.low64}) {
    for (int digit = 0; digit < 16; ++digit, half >>= 4) hex += "0123456789abcdef"[half & 15];
  }
  return hex;
}

/// All that read_pdf() sets, for `visit` to write or to read.
template <class Read, class Visit>
void for_each_member(Read& document, Visit visit) {
  const auto each = [&](auto&... members) { (visit(members), ...); };
  each(document.text, document.paragraphs, document.pages, document.page_labels,
       document.hard_wrapped, document.metadata, document.encoding, document.warnings);
}

template <class Value>
void pack(const Value& value, std::string& out) {
  if constexpr (std::is_scalar_v<Value>) {
    const std::uint64_t number = value;
    out.append(reinterpret_cast<const char*>(&number), sizeof number);
  } else if constexpr (std::is_convertible_v<Value, std::string_view>) {
    pack(value.size(), out);
    out += value;
  } else if constexpr (std::ranges::range<Value>) {
    pack(value.size(), out);
    for (const auto& item : value) pack(item, out);
  } else {
    const auto& [first, second] = value;
    pack(first, out);
    pack(second, out);
  }
}

std::string_view take_bytes(std::string_view& rest, std::size_t size) {
  if (size > rest.size()) throw InputError("the entry is torn");
  return std::exchange(rest, rest.substr(size)).substr(0, size);
}

/// Undoes pack(). Throws InputError.
template <class Value>
void unpack(Value& value, std::string_view& rest) {
  std::uint64_t number = 0;
  if constexpr (std::is_scalar_v<Value> || std::ranges::range<Value>)
    std::memcpy(&number, take_bytes(rest, sizeof number).data(), sizeof number);
  if constexpr (std::is_scalar_v<Value>) {
    value = static_cast<Value>(number);
  } else if constexpr (std::is_convertible_v<Value, std::string_view>) {
    value = std::string(take_bytes(rest, number));
  } else if constexpr (std::is_same_v<Value, Metadata>) {
    for (std::string name; number > 0; --number) unpack(name, rest), unpack(value[name], rest);
  } else if constexpr (std::ranges::range<Value>) {
    for (; number > 0; --number) unpack(value.emplace_back(), rest);
  } else {
    auto& [first, second] = value;
    unpack(first, rest);
    unpack(second, rest);
  }
}

/// Nothing if it cannot be read.
std::string read_if_there(const std::filesystem::path& path) {
  try {
    return std::filesystem::is_regular_file(path) ? read_file(path, kMaxFileBytes) : "";
  } catch (const std::runtime_error&) {
    return "";
  }
}

}  // namespace

ReadCache::ReadCache(std::filesystem::path folder, std::string version, std::string_view corpus)
    : folder_(std::move(folder)),
      list_name_(hash_in_hex(corpus).append(kListEnding)),
      versions_(std::move(version)) {}

std::string ReadCache::name_of(const ContentHash& content) {
  std::call_once(asked_versions_, [this] { versions_ += versions_of_pdf_readers(); });
  std::string key = versions_;
  pack(content, key);
  return hash_in_hex(key).append(kEntryEnding);
}

void ReadCache::use(const ContentHash& content) {
  std::string name = name_of(content);
  const std::lock_guard lock(mutex_);
  used_.insert(std::move(name));
}

std::optional<Document> ReadCache::find(const ContentHash& content) {
  const std::string name = name_of(content);
  const std::string bytes = read_if_there(folder_ / name);
  const std::size_t end = bytes.size() - std::min(bytes.size(), hash_in_hex("").size());
  std::string_view rest = std::string_view(bytes).substr(0, end);
  if (!rest.starts_with(name) || bytes.substr(end) != hash_in_hex(rest)) return std::nullopt;
  rest.remove_prefix(name.size());
  try {
    Document document;
    for_each_member(document, [&](auto& member) { unpack(member, rest); });
    return document;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

void ReadCache::keep(const ContentHash& content, const Document& document) {
  const std::string name = name_of(content);
  std::string bytes = name;
  for_each_member(document, [&](const auto& member) { pack(member, bytes); });
  write(name, bytes + hash_in_hex(bytes));
}

/// A file appears whole or not at all, whoever else writes it and whenever this process ends.
void ReadCache::write(const std::string& name, std::string_view bytes) {
  const std::filesystem::path unfinished =
      folder_ / (name + std::to_string(std::random_device()())).append(kUnfinishedEnding);
  std::error_code error;
  std::filesystem::create_directories(folder_, error);
  if (!error) {
    std::ofstream file(unfinished, std::ios::binary);
    file.write(bytes.data(), std::ssize(bytes));
    file.close();
    if (!file) error.assign(errno != 0 ? errno : EIO, std::generic_category());
  }
  if (!error) std::filesystem::rename(unfinished, folder_ / name, error);
  if (!error) return;
  unlink(unfinished.c_str());
  const std::lock_guard lock(mutex_);
  failure_ = error.message();
}

std::string ReadCache::finish() {
  const std::string last_list = read_if_there(folder_ / list_name_);
  if (!used_.empty() || !last_list.empty()) write(list_name_, join(used_, "\n"));
  std::error_code error;
  const auto is_older = [&](const std::filesystem::path& path, auto age) {
    const auto written = std::filesystem::last_write_time(path, error);
    return !error && written + age < std::filesystem::file_time_type::clock::now();
  };
  std::vector<std::filesystem::path> files;
  for (std::filesystem::directory_iterator each(folder_, error), end; !error && each != end;
       each.increment(error))
    files.push_back(each->path());
  for (const std::filesystem::path& file : files) {
    if (file.extension() != kListEnding) continue;
    if (is_older(file, kLifeOfAList)) unlink(file.c_str());
    const std::string list = read_if_there(file);
    for (const std::string_view name : split(list, '\n')) used_.emplace(name);
  }
  for (const std::filesystem::path& file : files) {
    const std::string name = file.filename();
    const bool is_ours = name.ends_with(kEntryEnding) || name.ends_with(kUnfinishedEnding);
    if (is_ours && !used_.contains(name) &&
        (contains(last_list, name) || is_older(file, kLongestStart)))
      unlink(file.c_str());
  }
  return failure_.empty() ? ""
                          : "the cache cannot be written (" + failure_ +
                                "), so PDFs will be read again; make room, or name another --cache";
}

}  // namespace verbete
