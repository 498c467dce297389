#pragma once

#include <memory>
#include <vector>

#include "index/query/study/passage.h"
#include "index/query/study/passage_sources.h"

namespace verbete {

/// One page of ranked paragraphs. Each is cut and marked only when it is asked for.
///
/// Best first: by BM25, raised by up to as much again the nearer together the words stand.
class Passages {
 public:
  /// `by_document` ranks the documents instead, each by its best paragraph, and keeps their three
  /// best.
  Passages(const Query& query, std::unique_ptr<PassageSource> source, Page page,
           bool by_document = false);

  std::uint64_t total() const { return total_; }
  std::size_t size() const { return entries_.size(); }

  /// How many paragraphs the `i`-th stands for, and how many of them are kept.
  std::uint64_t count(std::size_t i) const { return entries_[i].count; }
  std::size_t kept(std::size_t i) const { return entries_[i].best.size(); }
  Passage at(std::size_t i, std::size_t nth = 0);

 private:
  struct Ranked {
    double score;
    Candidate candidate;

    bool operator<(const Ranked& other) const {
      return std::tie(other.score, candidate.paragraph) <
             std::tie(score, other.candidate.paragraph);
    }
  };
  struct Entry {
    std::vector<Ranked> best;
    std::uint64_t count;

    bool operator<(const Entry& other) const { return best[0] < other.best[0]; }
  };

  std::vector<Ranked> rank(std::span<Candidate> candidates, std::uint64_t wanted);

  Query query_;
  std::unique_ptr<PassageSource> source_;
  std::uint64_t total_ = 0;
  std::vector<Entry> entries_;
};

}  // namespace verbete
