#include <divsufsort.h>
#include <spdlog/fmt/fmt.h>

#include <algorithm>

#include "index/query/core/substring.h"
#include "index/text/search_text.h"
#include "server/api/hits.h"
#include "tests/bench/bench.h"
#include "tests/support/process.h"

namespace verbete {
namespace {

std::string write_found(const SearchContext& context, const Paged<Span>& found) {
  JsonWriter json(1024 + 360 * found.page.size());
  json.open('{').field("total", found.total).key("hits").open('[');
  for (const Span span : found.page)
    hit_fields().write(json, make_hit(context, span, 8), context.index);
  return std::move(json.close(']').close('}')).finish();
}

/// libdivsufsort over the same search text, answering as /v1/substring does: the total, and the
/// first 20 hits in text order through our writer.
class SuffixArray {
 public:
  explicit SuffixArray(const Index& index) : index_(index) {
    for (const Block& block : index.blocks) {
      if (!origins_.empty() && index.blocks[origins_.size() - 1].document != block.document)
        text_ += '\n';
      origins_.push_back(static_cast<saidx_t>(text_.size()));
      text_ += block.search_text.text().substr(0, block.search_text.own_size());
    }
    suffixes_.resize(text_.size());
    divsufsort(bytes_of(text_), suffixes_.data(), static_cast<saidx_t>(text_.size()));
  }

  std::span<const saidx_t> find(std::string_view pattern) const {
    const auto size = static_cast<saidx_t>(text_.size());
    saidx_t first = 0;
    const saidx_t count =
        sa_search(bytes_of(text_), size, bytes_of(pattern), static_cast<saidx_t>(pattern.size()),
                  suffixes_.data(), size, &first);
    return std::span(suffixes_).subspan(count > 0 ? first : 0, count);
  }

  std::string answer(const SearchContext& context, std::string_view pattern) const {
    const std::span<const saidx_t> all = find(searchable(pattern));
    std::vector<saidx_t> page(std::min<std::size_t>(all.size(), 20));
    std::partial_sort_copy(all.begin(), all.end(), page.begin(), page.end());
    Paged<Span> found{all.size()};
    for (const saidx_t at : page) {
      const auto origin = std::upper_bound(origins_.begin(), origins_.end(), at) - 1;
      const Block& block = index_.blocks[origin - origins_.begin()];
      const std::size_t offset = at - *origin;
      const ByteRange bytes = block.search_text.locate(index_.documents[block.document].text,
                                                       {offset, offset + pattern.size()});
      found.page.push_back({block.document, static_cast<ByteOffset>(bytes.begin),
                            static_cast<ByteOffset>(bytes.end)});
    }
    return write_found(context, found);
  }

 private:
  static const sauchar_t* bytes_of(std::string_view text) {
    return reinterpret_cast<const sauchar_t*>(text.data());
  }

  const Index& index_;
  std::string text_;
  std::vector<saidx_t> origins_;  // Of each block.
  std::vector<saidx_t> suffixes_;
};

}  // namespace

void bench_suffix_array(const Subject& subject) {
  const Clock::time_point start = Clock::now();
  const SuffixArray peer(subject.index());
  const double build = Seconds(Clock::now() - start).count();

  print_heading("Substrings beside a suffix array",
                {"Work", "Verbete", "Suffix array", "Ours over its"});
  const auto row = [](const std::string& work, double ours, double theirs) {
    print_row({work, show_time(ours), show_time(theirs), show_ratio(ours / theirs)});
  };
  const double start_up =
      medians_in_turns(kBuildRounds, [&] { return seconds_to_start(subject.folder()); })[0];
  row("Our start-up, and its build alone", start_up, build);

  std::vector<double> ours;
  std::vector<double> theirs;
  const Scope everything(subject.index());
  const auto measure = [&](const std::string& pattern, double least_seconds) {
    Budget budget;
    const SearchContext context{subject.index(), everything, {}, budget};
    const auto answer = [&] {
      return write_found(
          context,
          find_substring(context, plan_substring(context, pattern))->page(context.index, {}));
    };
    check_answer(answer() == peer.answer(context, pattern), pattern);
    ours.push_back(seconds_for(answer, least_seconds));
    theirs.push_back(seconds_for([&] { peer.answer(context, pattern); }, least_seconds));
  };
  for (const std::string pattern : {"?!", "...", "a e", ", e ", "o que", "mente"}) {
    measure(pattern, 0.05);
    row("`" + pattern + "`", ours.back(), theirs.back());
  }
  ours.clear();
  theirs.clear();
  const std::string text = subject.search_text();
  std::mt19937 random(2);
  for (int i = 0; i < kRandomQueries; ++i) measure(random_piece(text, 3, 24, random), 0.002);
  row("200 random, geometric mean", geometric_mean(ours), geometric_mean(theirs));
}

}  // namespace verbete
