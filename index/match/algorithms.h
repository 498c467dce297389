#pragma once

#include <memory>
#include <span>
#include <string_view>

#include "index/match/matcher.h"

namespace verbete {

struct Algorithm {
  std::string_view name;
  std::string_view title;
  std::string_view worst_case;  ///< For a text of n and a pattern of m.
  std::string_view family;      ///< `naive`, `prefix`, `suffix`, `skip`, `order` or `hash`.
  std::unique_ptr<Matcher> (*prepare)(std::string_view pattern);
};

std::span<const Algorithm> algorithms();

/// Null if there is none of that name.
const Algorithm* find_algorithm(std::string_view name);

// Every window.
std::unique_ptr<Matcher> naive(std::string_view pattern);
std::unique_ptr<Matcher> naive_backward(std::string_view pattern);

// By the borders of what matched from the left.
std::unique_ptr<Matcher> morris_pratt(std::string_view pattern);
std::unique_ptr<Matcher> knuth_morris_pratt(std::string_view pattern);
std::unique_ptr<Matcher> prefix_automaton(std::string_view pattern);
std::unique_ptr<Matcher> baeza_yates(std::string_view pattern);

// By what matched from the right.
std::unique_ptr<Matcher> boyer_moore(std::string_view pattern);
std::unique_ptr<Matcher> boyer_moore_bad_character(std::string_view pattern);
std::unique_ptr<Matcher> boyer_moore_good_suffix(std::string_view pattern);
std::unique_ptr<Matcher> apostolico_giancarlo(std::string_view pattern);
std::unique_ptr<Matcher> weak_good_suffix(std::string_view pattern);
std::unique_ptr<Matcher> boyer_moore_period(std::string_view pattern);
std::unique_ptr<Matcher> boyer_moore_automaton(std::string_view pattern);

// By one or two bytes of the text.
std::unique_ptr<Matcher> horspool(std::string_view pattern);
std::unique_ptr<Matcher> quick_search(std::string_view pattern);
std::unique_ptr<Matcher> smith(std::string_view pattern);
std::unique_ptr<Matcher> tuned_boyer_moore(std::string_view pattern);
std::unique_ptr<Matcher> horspool_grams(std::string_view pattern);
std::unique_ptr<Matcher> quick_search_backward(std::string_view pattern);
std::unique_ptr<Matcher> least_cost(std::string_view pattern);

// By a chosen order of comparing.
std::unique_ptr<Matcher> maximal_shift(std::string_view pattern);
std::unique_ptr<Matcher> optimal_mismatch(std::string_view pattern);
std::unique_ptr<Matcher> colussi(std::string_view pattern);
std::unique_ptr<Matcher> two_way(std::string_view pattern);
std::unique_ptr<Matcher> smith_adaptive(std::string_view pattern);

// By a rolling hash.
std::unique_ptr<Matcher> karp_rabin(std::string_view pattern);

}  // namespace verbete
