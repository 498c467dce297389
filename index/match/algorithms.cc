#include "index/match/algorithms.h"

#include <array>

namespace verbete {
namespace {

// New ones go last: programs may count on the order.
constexpr auto kAlgorithms = std::to_array<Algorithm>({
    {"naive", "Naive", "O(nm)", "naive", naive},
    {"kmp", "Knuth-Morris-Pratt", "O(n)", "prefix", morris_pratt},
    {"bm", "Boyer-Moore", "O(n)", "suffix", boyer_moore},
    {"bm-bad-character", "Boyer-Moore, bad character only", "O(nm)", "suffix",
     boyer_moore_bad_character},
    {"bm-good-suffix", "Boyer-Moore, good suffix only", "O(n)", "suffix", boyer_moore_good_suffix},
    {"horspool", "Horspool", "O(nm)", "skip", horspool},
    {"sunday", "Sunday, quick search", "O(nm)", "skip", quick_search},
    {"sunday-maximal-shift", "Sunday, maximal shift", "O(nm)", "order", maximal_shift},
    {"sunday-optimal-mismatch", "Sunday, optimal mismatch", "O(nm)", "order", optimal_mismatch},
    {"smith", "Smith", "O(nm)", "skip", smith},
    {"tuned-bm", "Tuned Boyer-Moore", "O(nm)", "skip", tuned_boyer_moore},
    {"apostolico-giancarlo", "Apostolico-Giancarlo", "O(n)", "suffix", apostolico_giancarlo},
    {"colussi", "Colussi", "O(n)", "order", colussi},
    {"two-way", "Two-way", "O(n)", "order", two_way},
    {"kr", "Karp-Rabin", "O(n) expected", "hash", karp_rabin},
    {"naive-backward", "Naive, from the right", "O(nm)", "naive", naive_backward},
    {"kmp-strong", "Knuth-Morris-Pratt, strong borders", "O(n)", "prefix", knuth_morris_pratt},
    {"kmp-automaton", "Knuth-Morris-Pratt automaton", "O(n)", "prefix", prefix_automaton},
    {"baeza-yates", "Baeza-Yates", "O(n)", "prefix", baeza_yates},
    {"good-suffix-weak", "Boyer-Moore, weak good suffix only", "O(nm)", "suffix", weak_good_suffix},
    {"bm-period", "Boyer-Moore, with periods", "O(n)", "suffix", boyer_moore_period},
    {"bm-automaton", "Boyer-Moore automaton", "O(n) reads", "suffix", boyer_moore_automaton},
    {"horspool-grams", "Horspool on pairs", "O(nm)", "skip", horspool_grams},
    {"sunday-backward", "Sunday, from the right", "O(nm)", "skip", quick_search_backward},
    {"least-cost", "Least cost", "O(nm)", "skip", least_cost},
    {"smith-adaptive", "Smith, adaptive order", "O(nm)", "order", smith_adaptive},
});

}  // namespace

std::span<const Algorithm> algorithms() { return kAlgorithms; }

const Algorithm* find_algorithm(std::string_view name) {
  for (const Algorithm& algorithm : kAlgorithms) {
    if (algorithm.name == name) return &algorithm;
  }
  return nullptr;
}

}  // namespace verbete
