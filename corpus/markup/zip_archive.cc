#include "corpus/markup/zip_archive.h"

#include <zip.h>

#include <algorithm>

#include "corpus/base/input_error.h"
#include "corpus/base/limits.h"
#include "corpus/decode/encoding.h"

namespace verbete {
namespace {

zip_t* open_zip(const std::string& bytes) {
  if (bytes.starts_with("\xD0\xCF\x11\xE0")) {
    throw InputError("it is encrypted, or in Word's old format; save it again without a password");
  }
  zip_error_t error;
  zip_error_init(&error);
  zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, &error);
  zip_t* archive = source == nullptr || bytes.empty()
                       ? nullptr
                       : zip_open_from_source(source, ZIP_RDONLY, &error);
  const std::string reason = bytes.empty() ? "the file is empty" : zip_error_strerror(&error);
  zip_error_fini(&error);
  if (archive == nullptr) {
    zip_source_free(source);
    throw InputError("it is damaged, or not a zip file: " + reason);
  }
  return archive;
}

}  // namespace

ZipArchive::ZipArchive(std::string bytes, std::size_t& inflate_budget)
    : bytes_(std::move(bytes)),
      zip_(open_zip(bytes_), zip_discard),
      inflate_budget_(inflate_budget) {
  const zip_int64_t count = zip_get_num_entries(zip_.get(), 0);
  for (zip_int64_t i = 0; i < count; ++i) {
    const char* raw =
        zip_get_name(zip_.get(), i, ZIP_FL_ENC_RAW);  // Its own guess is always CP437.
    std::string name = to_clean_text(raw == nullptr ? "" : raw);
    std::replace(name.begin(), name.end(), '\\', '/');
    if (!name.empty() && !name.ends_with('/')) members_[name] = i;
  }
}

std::vector<std::string> ZipArchive::names() const {
  std::vector<std::string> names;
  names.reserve(members_.size());
  for (const auto& member : members_) names.push_back(member.first);
  return names;
}

std::string ZipArchive::read(const std::string& name) {
  const auto member = members_.find(name);
  if (member == members_.end()) throw InputError("it is damaged: it has no " + name);
  const auto check_size = [&](std::size_t size, std::size_t unpaid) {
    if (size > kMaxMemberBytes) throw InputError(name + " inflates past the limit of 128 MiB");
    if (unpaid > inflate_budget_)
      throw InputError("the archive inflates past the limit of 512 MiB");
  };
  zip_stat_t status;
  if (zip_stat_index(zip_.get(), member->second, 0, &status) == 0) {
    if (status.encryption_method != ZIP_EM_NONE) throw InputError("it is encrypted");
    check_size(status.size, status.size);
  }
  const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(
      zip_fopen_index(zip_.get(), member->second, 0), zip_fclose);
  if (!file) throw InputError("cannot open " + name + ": " + zip_strerror(zip_.get()));

  // The declared size may be false, so count while inflating.
  std::string bytes;
  std::vector<char> piece(65536);
  while (const zip_int64_t size = zip_fread(file.get(), piece.data(), piece.size())) {
    if (size < 0) throw InputError(name + " is damaged: " + zip_file_strerror(file.get()));
    check_size(bytes.size() + size, size);
    inflate_budget_ -= size;
    bytes.append(piece.data(), size);
  }
  return bytes;
}

}  // namespace verbete
