// How costs grow: with corpora up to a gigabyte, and with inputs made to be bad.

#include <cmath>
#include <fstream>

#include "corpus/base/ascii.h"
#include "tests/bench/bench.h"
#include "tests/support/client.h"
#include "tests/support/process.h"
#include "tests/support/texts.h"

namespace verbete {
namespace {

/// Heaps's law: a text n times as long has about n to this power as many distinct words.
constexpr double kHeapsExponent = 0.55;

/// The document again, with about `new_share` of its rarest words made new by a suffix.
std::string retell(const Index& index, DocumentId id, int copy, double new_share,
                   std::mt19937& random) {
  const std::string_view original = index.documents[id].text;
  std::string text;
  std::size_t copied = 0;
  for (TokenId token = index.tokens_of(id).begin; token < index.tokens_of(id).end && copy > 0;
       ++token) {
    if (index.postings.count(index.vocabulary.terms[index.tokens[token]]) > 2 ||
        !std::bernoulli_distribution(new_share)(random))
      continue;
    const std::size_t end = index.end_of(id, token);
    text.append(original, copied, end - copied)
        .append({static_cast<char>('a' + copy % 26), static_cast<char>('a' + copy / 26 % 26)});
    copied = end;
  }
  return text.append(original, copied);
}

/// Copies of the corpus, each in a folder of its own or all in one file. `shelf` is in the catalog
/// for a filter that picks half the files in one run, and `genre` for one that picks scattered
/// runs.
void generate(const Index& index, int copies, bool one_file, const TempFolder& folder) {
  double rare_words = 0;
  for (TermId term = 0; term < index.vocabulary.keys.size(); ++term)
    rare_words += index.postings.count(term) <= 2 ? index.postings.count(term) : 0;
  std::mt19937 random(6);
  std::string catalog = one_file ? "file,shelf,genre\nall.txt,second,0\n" : "file,shelf,genre\n";
  for (int copy = 0; copy < copies; ++copy) {
    const double new_words = index.vocabulary.keys.size() *
                             (std::pow(copy + 1, kHeapsExponent) - std::pow(copy, kHeapsExponent));
    for (DocumentId id = 0; id < index.documents.size(); ++id) {
      const std::string text =
          retell(index, id, copy, std::min(1.0, new_words / rare_words), random);
      const std::string name = fmt::format("{:03}/{:05}.txt", copy, id);
      if (one_file) {
        std::ofstream(folder.path("all.txt"), std::ios::app) << text << "\n\n";
        continue;
      }
      folder.write(name, text);
      const bool second =
          (copy * index.documents.size() + id) * 2 >= copies * index.documents.size();
      catalog += fmt::format("{},{},{}\n", name, second ? "second" : "first",
                             id * 8 / index.documents.size());
    }
  }
  folder.write("catalog.csv", catalog);
}

/// For each byte, or for each lookup.
struct Costs {
  double build = INFINITY;
  double resident = 0;
  double peak = 0;
  std::vector<double> lookups;
};

Costs measure(const Subject& original, const Subject& grown) {
  Costs costs;
  const auto bytes = static_cast<double>(grown.index().text_bytes());
  for (int i = 0; i < 3; ++i) {
    const Clock::time_point start = Clock::now();
    const ServerProcess server({grown.folder()});
    costs.build = std::min(costs.build, Seconds(Clock::now() - start).count() / bytes);
    costs.resident = static_cast<double>(server.memory_bytes("VmRSS")) / bytes;
    costs.peak = static_cast<double>(server.memory_bytes("VmHWM")) / bytes;
  }
  // The same words everywhere, common enough to fill a page under any of the filters.
  std::mt19937 random(7);
  std::vector<std::vector<double>> times(4);
  while (times[0].size() < kRandomQueries) {
    const std::string target =
        "/v1/word?q=" + url_escape(original.key_at(random() % original.index().tokens.size()));
    if (original.total(target) < 400) continue;
    const std::vector<std::string> variants{"", fmt::format("&offset={}", grown.total(target) - 20),
                                            "&filter=shelf:second", "&filter=genre:0"};
    for (std::size_t i = 0; i < variants.size(); ++i)
      times[i].push_back(grown.seconds(target + variants[i], 0.0002));
  }
  for (const std::vector<double>& some : times) costs.lookups.push_back(geometric_mean(some));
  return costs;
}

std::string against(const std::string& shown, double ratio) {
  return fmt::format("{} ({:.2f}x)", shown, ratio);
}

void load_extreme(const std::string& name, const TempFolder& folder, const std::string& word,
                  std::uint64_t total) {
  const Clock::time_point start = Clock::now();
  const ServerProcess server({folder.path()});
  const double seconds = Seconds(Clock::now() - start).count();
  check_answer(contains(Client(server.port()).get("/v1/word?q=" + word).body,
                        fmt::format("\"total\":{},", total)),
               name);
  print_row({name, show_time(seconds),
             fmt::format("{:.0f} MB", static_cast<double>(server.memory_bytes("VmRSS")) / 1e6)});
}

}  // namespace

void bench_growth(const Subject& subject) {
  print_heading("Growth: in brackets, against the first row",
                {"Corpus", "Keys", "Start-up, ns a byte", "Resident, times the text", "Peak",
                 "Lookup", "Last page", "Filter, one run", "Filter, scattered"});
  std::optional<Costs> base;
  for (const auto& [wanted, one_file] :
       {std::pair{0.0, false}, {150e6, false}, {150e6, true}, {1e9, false}, {1e9, true}}) {
    const TempFolder folder;
    generate(subject.index(),
             std::max(1, static_cast<int>(std::ceil(
                             wanted / static_cast<double>(subject.index().text_bytes())))),
             one_file, folder);
    const Subject grown(folder.path());
    const Costs costs = measure(subject, grown);
    if (!base) base = costs;
    std::vector<std::string> cells{
        fmt::format("{} MB, {} files", grown.index().text_bytes() / 1'000'000,
                    grown.index().documents.size()),
        std::to_string(grown.index().vocabulary.keys.size()),
        against(fmt::format("{:.1f}", costs.build * 1e9), costs.build / base->build),
        against(fmt::format("{:.1f}", costs.resident), costs.resident / base->resident),
        against(fmt::format("{:.1f}", costs.peak), costs.peak / base->peak)};
    for (std::size_t i = 0; i < costs.lookups.size(); ++i)
      cells.push_back(against(show_time(costs.lookups[i]), costs.lookups[i] / base->lookups[i]));
    print_row(cells);
  }
}

void bench_extremes(const Subject&) {
  print_heading("Odd corpora", {"Corpus", "Start-up", "Resident"});
  const TempFolder line;
  line.write("line.txt", repeat("uma linha sem fim, e ", 5'000'000));
  load_extreme("One line of 105 MB", line, "fim", 5'000'000);
  const TempFolder word;
  word.write("word.txt", "antes " + std::string(1'000'000, 'a') + " depois");
  load_extreme("One word of 1 MB", word, "depois", 1);
  const TempFolder files;
  for (int i = 0; i < 100'000; ++i)
    files.write(fmt::format("{}/{}.txt", i / 1000, i), fmt::format("nota {}\n", i));
  load_extreme("100,000 tiny files", files, "nota", 100'000);

  std::string alike;
  for (int i = 0; i < 100'000; ++i)
    alike += std::string(20 + i % 100, 'a') + std::to_string(i) + '\n';
  struct Case {
    std::string name;
    std::string target;
    std::string body;
    bool matches;
  };
  std::vector<Case> cases{
      {"100,000 patterns that begin with `aaaa...`", "/v1/lexicon", alike, false}};
  for (const std::string algorithm : {"auto", "bm", "kr"}) {
    const std::string target =
        "/v1/substring?algorithm=" + algorithm + "&q=" + std::string(3999, 'a');
    cases.push_back({"`" + algorithm + "`, 3,999 `a` and `b`", target + "b", "", false});
    cases.push_back({"`" + algorithm + "`, 4,000 `a`", target + "a", "", true});
  }
  const TempFolder small;
  const TempFolder large;
  small.write("a.txt", std::string(2'000'000, 'a'));
  large.write("a.txt", repeat("a", 16'000'000));
  const Subject in_small(small.path());
  const Subject in_large(large.path());
  print_heading("Worst cases, in a text of `a`", {"Query", "2 MB", "16 MB", "ns a byte"});
  for (const Case& worst : cases) {
    check_answer(
        in_large.total(worst.target, worst.body) == (worst.matches ? 16'000'000 - 3999 : 0),
        worst.name);
    const double seconds = in_large.seconds(worst.target, 0.01, worst.body);
    print_row({worst.name, show_time(in_small.seconds(worst.target, 0.01, worst.body)),
               show_time(seconds), fmt::format("{:.2f}", seconds * 1e9 / 16e6)});
  }
}

}  // namespace verbete
