#include "index/query/core/substring.h"
#include "index/query/core/text_scan.h"

namespace verbete {
namespace {

/// Counts every match, and locates those on the page.
class PageSink final : public MatchSink {
 public:
  PageSink(const Index& index, std::size_t pattern_size, Page page)
      : index_(index), pattern_size_(pattern_size), page_(page) {}

  void found(std::size_t offset) override {
    if (page_.holds(matches.total++)) [[unlikely]]
      keep(offset);
  }

  const Stretch* stretch = nullptr;
  Matches matches;

 private:
  [[gnu::noinline]] void keep(std::size_t offset) {
    matches.page.push_back(stretch->locate(index_, offset, pattern_size_));
  }

  const Index& index_;
  std::size_t pattern_size_;
  Page page_;
};

}  // namespace

Matches scan_for_substring(const Query& query, std::string_view pattern, const Algorithm& algorithm,
                           Page page, SearchObserver* observer) {
  const std::unique_ptr<Matcher> matcher = algorithm.prepare(pattern);
  PageSink sink(query.index, pattern.size(), page);
  for_each_stretch(query, pattern.size(), [&](const Stretch& stretch) {
    sink.stretch = &stretch;
    observer == nullptr ? matcher->find(stretch.text, sink)
                        : matcher->observe(stretch.text, sink, *observer);
  });
  return std::move(sink.matches);
}

}  // namespace verbete
