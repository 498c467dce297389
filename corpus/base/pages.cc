#include "corpus/base/pages.h"

#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <new>
#include <utility>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "corpus/base/limits.h"

namespace verbete {
namespace {

constexpr std::size_t kHugePage = 2 * kMebibyte;

/// Covers the whole huge pages within the range.
void prefer_huge_pages([[maybe_unused]] void* start, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  if (std::align(kHugePage, kHugePage, start, bytes) != nullptr)
    madvise(start, bytes / kHugePage * kHugePage, MADV_HUGEPAGE);
#endif
}

}  // namespace

std::shared_ptr<void> allocate_pages(std::size_t bytes) {
  if (bytes < kHugePage / 2) {
    std::shared_ptr<void> memory(std::calloc(bytes + 1, 1), std::free);
    if (!memory) throw std::bad_alloc();
    return memory;
  }
  // Room to start on a huge page's edge, and to end on one if little is wasted that way. What is
  // never touched is never resident.
  const std::size_t wanted = bytes + kHugePage * 3 / 8;
  const std::size_t mapped = wanted + kHugePage;
  void* mapping = mmap(nullptr, mapped, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (mapping == MAP_FAILED) throw std::bad_alloc();  // NOLINT(performance-no-int-to-ptr)
  void* start = mapping;
  std::size_t space = mapped;
  std::align(kHugePage, wanted, start, space);
  prefer_huge_pages(start, wanted);
  return {start, [mapping, mapped](void*) { munmap(mapping, mapped); }};
}

void return_free_memory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

std::string reserve_string(std::size_t bytes) {
  std::string text;
  text.reserve(bytes);
  prefer_huge_pages(text.data(), bytes);
  return text;
}

SharedText::SharedText(std::string text) {
  const auto owner = std::make_shared<const std::string>(std::move(text));
  *this = {*owner, owner};
}

TextArena::~TextArena() {
  if (size_ < kHugePage) return;
  void* unused = static_cast<char*>(pages_.get()) + used_;
  std::size_t bytes = size_ - used_;
  const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
  if (std::align(page, page, unused, bytes) == nullptr) return;
#ifdef MADV_NOHUGEPAGE
  madvise(unused, bytes / page * page, MADV_NOHUGEPAGE);  // Or the kernel would fill it in again.
#endif
  madvise(unused, bytes / page * page, MADV_DONTNEED);
}

SharedText TextArena::copy(std::string_view text) {
  std::unique_lock lock(mutex_);
  if (!pages_ || used_ + text.size() > size_) {
    // A small corpus stays in small pages.
    size_ = std::max(pages_ ? 32 * kMebibyte : kMebibyte / 2, text.size());
    pages_ = allocate_pages(size_);
    used_ = 0;
  }
  char* start = static_cast<char*>(pages_.get()) + std::exchange(used_, used_ + text.size());
  SharedText copied({start, text.size()}, pages_);
  lock.unlock();
  text.copy(start, text.size());
  return copied;
}

}  // namespace verbete
