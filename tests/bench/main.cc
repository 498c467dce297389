#include <benchmark/benchmark.h>

#include <algorithm>
#include <span>

#include "tests/bench/bench.h"

namespace verbete {
namespace {

struct Suite {
  std::string_view name;
  void (*run)(const Subject&);
};

constexpr auto kSuites = std::to_array<Suite>({{"build", bench_build},
                                               {"words", bench_words},
                                               {"language", bench_language},
                                               {"find", bench_find},
                                               {"pages", bench_pages},
                                               {"study", bench_study},
                                               {"cliffs", bench_cliffs},
                                               {"suffixes", bench_suffix_array},
                                               {"substrings", bench_substrings},
                                               {"lexicons", bench_lexicons},
                                               {"algorithms", bench_algorithms},
                                               {"scan", bench_scan},
                                               {"http", bench_http},
                                               {"crowd", bench_crowd},
                                               {"reload", bench_reload},
                                               {"tables", bench_tables},
                                               {"soak", bench_soak},
                                               {"exports", bench_exports},
                                               {"baseline", bench_baseline},
                                               {"extremes", bench_extremes},
                                               {"growth", bench_growth}});

int run(std::span<char*> arguments) {
  const auto is_suite = [](std::string_view name) {
    return std::any_of(kSuites.begin(), kSuites.end(),
                       [&](const Suite& suite) { return suite.name == name; });
  };
  if (arguments.empty() || !std::all_of(arguments.begin() + 1, arguments.end(), is_suite)) {
    fmt::print(stderr, "usage: verbete_bench FOLDER [SUITE...]\nsuites:");
    for (const Suite& suite : kSuites) fmt::print(stderr, " {}", suite.name);
    fmt::print(stderr, "\n");
    return 2;
  }
  const Subject subject(arguments[0]);
  const std::span<char*> chosen = arguments.subspan(1);
  for (const Suite& suite : kSuites) {
    if (chosen.empty() || std::find(chosen.begin(), chosen.end(), suite.name) != chosen.end())
      suite.run(subject);
  }
  return 0;
}

}  // namespace
}  // namespace verbete

int main(int argc, char** argv) {
  try {
    int only_the_name = 1;
    benchmark::Initialize(&only_the_name, argv);
    return verbete::run(std::span(argv, argc).subspan(1));
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
  }
}
