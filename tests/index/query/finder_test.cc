#include "index/query/find/finder.h"

#include <gtest/gtest.h>

#include <map>

#include "corpus/base/ascii.h"
#include "corpus/shelf/loader.h"
#include "index/build/build.h"
#include "index/query/find/weights.h"
#include "tests/support/texts.h"

namespace verbete {
namespace {

using Line = std::vector<std::string>;

/// Words that have no other forms, spellings or joins. The first are far commoner than the last.
std::string skewed_word(Random& random) {
  const std::size_t rank = random.below(1 + random.below(1 + random.below(40)));
  return std::string("qw") + "bfgjpr"[rank % 6] + 'z' + "bfgjprt"[rank / 6];
}

/// Scores every paragraph of some untitled works as docs/finding.md says, with no index.
class NaiveScorer {
 public:
  NaiveScorer(const std::vector<std::vector<Line>>& works, Line query) : query_(std::move(query)) {
    for (const std::vector<Line>& work : works) {
      whole_works_.emplace_back();
      for (const Line& line : work) {
        lines_.push_back(line);
        work_of_.push_back(whole_works_.size() - 1);
        whole_works_.back().insert(whole_works_.back().end(), line.begin(), line.end());
        words_ += line.size();
      }
    }
    for (const std::string& word : query_) weights_[word] = idf(lines_, word);
  }

  /// A candidate has one of the `leading` words, and is scored for the `counted` ones.
  std::vector<ScoredParagraph> rank(const Line& leading, const Line& counted) const {
    std::vector<double> own(lines_.size());
    std::vector<Line> sighted(whole_works_.size());
    for (std::size_t id = 0; id < lines_.size(); ++id) {
      if (std::ranges::find_first_of(lines_[id], leading) == lines_[id].end()) continue;
      sighted[work_of_[id]].insert(sighted[work_of_[id]].end(), lines_[id].begin(),
                                   lines_[id].end());
      for (const std::string& word : counted) {
        const double count = std::ranges::count(lines_[id], word);
        own[id] += weights_.at(word) *
                   (weights::kPresence * (count > 0) +
                    saturated(weights::kParagraphs, count, lines_[id].size(), lines_.size()));
      }
    }
    std::vector<double> of_works(sighted.size());
    for (const std::string& word : counted) {
      for (std::size_t work = 0; work < sighted.size(); ++work)
        of_works[work] +=
            idf(sighted, word) * saturated(weights::kWorks, std::ranges::count(sighted[work], word),
                                           whole_works_[work].size(), sighted.size());
    }
    const std::vector<ParagraphId> exact = phrases();
    const bool phrase_tells = query_.size() > 1 && exact.size() <= weights::kShortlist;
    std::vector<ScoredParagraph> ranking;
    for (ParagraphId id = 0; id < lines_.size(); ++id) {
      double score = own[id] == 0 ? 0 : own[id] + weights::kWork * of_works[work_of_[id]];
      for (const ParagraphId other : {id - 1, id + 1}) {
        if (own[id] > 0 && other < lines_.size() && work_of_[other] == work_of_[id])
          score += weights::kNeighbour * own[other];
      }
      if (phrase_tells && std::ranges::count(exact, id) > 0) score += 1e6;
      if (score > 0) ranking.push_back({id, score});
    }
    std::sort(ranking.begin(), ranking.end());
    for (std::size_t i = 0; i < std::min(ranking.size(), weights::kShortlist); ++i)
      ranking[i].score += pairs(lines_[ranking[i].id]) + nearness(lines_[ranking[i].id]);
    std::sort(ranking.begin(), ranking.end());
    return ranking;
  }

 private:
  static double idf(const std::vector<Line>& texts, const std::string& word) {
    const double holding = std::ranges::count_if(
        texts, [&](const Line& text) { return std::ranges::count(text, word) > 0; });
    return std::log(1 + (texts.size() - holding + 0.5) / (holding + 0.5));
  }

  double saturated(Bm25::Constants constants, double count, double length, double texts) const {
    const auto [k1, b] = constants;
    return count * (k1 + 1) / (count + k1 * (1 - b + b * length * texts / words_));
  }

  /// The paragraph that each occurrence of the whole query begins in. It may end in the next.
  std::vector<ParagraphId> phrases() const {
    std::vector<ParagraphId> ids;
    for (std::size_t id = 0, at = 0; id < lines_.size(); ++id) {
      const Line& work = whole_works_[work_of_[id]];
      for (const std::size_t end = at + lines_[id].size(); at < end; ++at) {
        if (at + query_.size() <= work.size() &&
            std::equal(query_.begin(), query_.end(), &work[at]))
          ids.push_back(id);
      }
      at %= work.size();
    }
    return ids;
  }

  double pairs(const Line& line) const {
    double sum = 0;
    for (std::size_t i = 1; i < query_.size(); ++i) {
      if (std::search(line.begin(), line.end(), &query_[i - 1], &query_[i] + 1) != line.end())
        sum += weights::kPairBase + std::min(weights_.at(query_[i - 1]), weights_.at(query_[i]));
    }
    return weights::kPair * sum;
  }

  double nearness(const Line& line) const {
    double heaviest = 0;
    for (const auto& each : weights_) heaviest = std::max(heaviest, each.second);
    std::map<std::string, double> best;
    for (std::size_t at = 0, last = SIZE_MAX; at < line.size(); ++at) {
      if (!weights_.contains(line[at]) || weights_.at(line[at]) < weights::kTelling * heaviest)
        continue;
      if (last != SIZE_MAX && line[last] != line[at]) {
        const double near = std::min(weights_.at(line[last]), weights_.at(line[at])) /
                            (1 + (at - last - 1) * weights::kNearnessFall);
        for (const std::size_t end : {last, at}) best[line[end]] = std::max(best[line[end]], near);
      }
      last = at;
    }
    double sum = 0;
    for (const auto& each : best) sum += each.second;
    return weights::kNearness * sum;
  }

  Line query_;
  std::vector<Line> lines_;
  std::vector<std::size_t> work_of_;
  std::vector<Line> whole_works_;
  double words_ = 0;
  std::map<std::string, double> weights_;
};

struct RandomWorks {
  RandomWorks(Random& random, std::size_t most_lines) : works(2 + random.below(3)) {
    std::vector<std::string> texts;
    for (std::vector<Line>& work : works) {
      work.resize(most_lines / 2 + random.below(most_lines / 2));
      texts.emplace_back();
      for (Line& line : work) {
        line.resize(1 + random.below(12));
        for (std::string& word : line) word = skewed_word(random);
        texts.back() += join(line, " ") + ".\n\n";
      }
    }
    const std::array names{"a.txt", "b.txt", "c.txt", "d.txt"};
    std::vector<MemoryFile> files;
    files.reserve(texts.size());
    for (const std::string& text : texts) files.push_back({names[files.size()], text});
    index = build_index(load_files(files).documents, {.threads = 1});
  }

  std::vector<std::vector<Line>> works;
  Index index;
};

TEST(Finder, GivesThePagesThatScoringEveryParagraphGives) {
  int pruned = 0;
  for (unsigned seed = 0; seed < 24; ++seed) {
    Random random(seed);
    const RandomWorks corpus(random, seed % 6 == 0 ? 2000 : 60);
    const WordClasses classes(corpus.index, "pt", "");
    const FindTables tables(corpus.index, classes, "");
    const Scope scope(corpus.index);
    Budget budget;
    const SearchContext context{corpus.index, scope, {}, budget};
    for (int round = 0; round < 8; ++round) {
      Line query;
      for (std::size_t tries = 1 + random.below(7); tries > 0; --tries) {
        const std::string& word = random.pick(random.pick(random.pick(corpus.works)));
        if (std::ranges::count(query, word) == 0) query.push_back(word);
      }
      const std::string text = join(query, " ") + ' ';
      SCOPED_TRACE(testing::Message() << "seed " << seed << ": " << text);
      const Clues clues =
          weigh_words(context, tables, read_words(context, tables, read_demands(context, text)));
      const Effort effort = plan_effort(context, tables, clues, false);
      if (effort.leading == 0) continue;
      Line counted;
      for (const Clue& clue : std::span(clues.clues).first(effort.counted))
        counted.push_back(query[std::countr_zero(clue.words)]);
      pruned += effort.leading < effort.counted;
      const std::vector<ScoredParagraph> wanted =
          NaiveScorer(corpus.works, query)
              .rank({counted.begin(), counted.begin() + effort.leading}, counted);

      std::map<ParagraphId, double> unseen;
      for (const ScoredParagraph each : wanted) unseen[each.id] = each.score;
      for (Page page{0, 0}; page.offset < std::min<std::size_t>(wanted.size(), 120);
           page.offset += page.limit) {
        page.limit = 1 + random.below(30);
        const Paged<Ranked<Result>> found = Finder(context, tables, text).rank(page, false);
        ASSERT_EQ(found.page.size(), std::min(page.limit, wanted.size() - page.offset));
        ASSERT_EQ(found.total > page.reach(), wanted.size() > page.reach());
        for (std::size_t i = 0; i < found.page.size(); ++i) {
          const Result& result = found.page[i].best[0];
          ASSERT_NEAR(result.score, wanted[page.offset + i].score, 1e-6);
          ASSERT_NEAR(result.score, unseen[result.paragraph], 1e-6);
          unseen.erase(result.paragraph);
        }
      }
    }
  }
  EXPECT_GT(pruned, 5);
}

}  // namespace
}  // namespace verbete
