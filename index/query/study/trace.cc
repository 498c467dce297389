#include "index/query/study/trace.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "corpus/base/utf8.h"
#include "index/match/karp_rabin.h"

namespace verbete {
namespace {

// Small enough to check by hand, and for JavaScript to hold exactly.
constexpr std::uint64_t kUsualBase = 256;
constexpr std::uint64_t kUsualModulus = 1'000'003;

class Recorder final : public MatchSink, public SearchObserver {
 public:
  explicit Recorder(Trace& trace) : trace_(trace) {}

  void hashed(std::uint64_t hash) override { step_.hash = hash; }

  void compared(std::size_t index, bool equal) override {
    step_.compared.push_back({index, equal});
    ++trace_.comparisons;
  }

  void found(std::size_t offset) override {
    step_.match = true;
    trace_.matches.push_back(offset);
  }

  void shifted(std::size_t window, std::size_t by, std::string_view rule) override {
    step_.window = window;
    step_.shift = by;
    step_.rule = rule;
    trace_.steps.push_back(std::exchange(step_, {}));
  }

 private:
  Trace& trace_;
  Step step_;
};

/// ASCII stays itself, and other characters take the upper bytes as they come. Any that find none
/// left share the last, which is harmless: the pattern comes first, so they are not in it.
class Recoder {
 public:
  explicit Recoder(std::array<char32_t, 256>& characters) : characters_(characters) {
    std::iota(characters.begin(), characters.begin() + kFirstFree, 0);
  }

  std::string recode(const std::u32string& text) {
    std::string bytes;
    for (const char32_t code : text) {
      std::size_t byte =
          std::find(characters_.begin(), characters_.begin() + used_, code) - characters_.begin();
      if (byte == used_ && used_ < characters_.size()) characters_[used_++] = code;
      overflowed_ = overflowed_ || byte == characters_.size();
      bytes += static_cast<char>(std::min(byte, characters_.size() - 1));
    }
    return bytes;
  }

  bool overflowed() const { return overflowed_; }

 private:
  static constexpr std::size_t kFirstFree = 128;

  std::array<char32_t, 256>& characters_;
  std::size_t used_ = kFirstFree;
  bool overflowed_ = false;
};

RollingHash make_hash(const TraceRequest& request, const std::u32string& used, const Trace& trace) {
  const std::u32string alphabet = to_characters(request.alphabet);
  RollingHash hash{request.base.value_or(alphabet.size() > 1 ? alphabet.size() : kUsualBase),
                   request.modulus.value_or(kUsualModulus)};
  if (hash.base < 1 || hash.modulus < 2 ||
      std::max(hash.base, hash.modulus) > RollingHash::kLargestModulus) {
    throw QueryError("`base` is at least 1, `modulus` at least 2, and both at most 2^61 - 1");
  }
  for (const char32_t code : used) {
    if (alphabet.empty() || alphabet.find(code) != std::u32string::npos) continue;
    throw QueryError("'" + excerpt(to_utf8({&code, 1})) +
                     "' is not in the alphabet; add it, or leave `alphabet` out");
  }
  for (std::size_t byte = 0; byte < hash.digits.size(); ++byte) {
    hash.digits[byte] =
        alphabet.empty() ? trace.characters[byte] : alphabet.find(trace.characters[byte]);
  }
  hash.verifies = request.verify.value_or(true);
  return hash;
}

}  // namespace

Trace trace_search(const TraceRequest& request) {
  if (request.pattern.empty()) throw QueryError("`pattern` is empty; give some text to search for");
  if (count_characters(request.pattern) > kMaxTracedPattern ||
      count_characters(request.text) > kMaxTracedText ||
      count_characters(request.alphabet) > kMaxTracedText) {
    throw QueryError(
        "a trace takes a pattern of up to 100 characters, and a text or alphabet of up to 2,000",
        QueryError::Kind::kTooLarge);
  }
  const bool hashes = request.algorithm.name == "kr";
  if (!hashes && (request.base || request.modulus || !request.alphabet.empty() || request.verify)) {
    throw QueryError("`base`, `modulus`, `alphabet` and `verify` belong to the algorithm kr");
  }
  Trace trace;
  Recoder recoder(trace.characters);
  const std::u32string wide_pattern = to_characters(request.pattern);
  const std::u32string wide_text = to_characters(request.text);
  const std::string pattern = recoder.recode(wide_pattern);
  const std::string text = recoder.recode(wide_text);
  if (hashes && recoder.overflowed()) {
    throw QueryError("a trace of kr takes at most 128 different characters beyond ASCII",
                     QueryError::Kind::kTooLarge);
  }
  const std::unique_ptr<Matcher> matcher =
      hashes ? karp_rabin_with(pattern, make_hash(request, wide_pattern + wide_text, trace))
             : request.algorithm.prepare(pattern);
  trace.tables = matcher->tables();
  Recorder recorder(trace);
  matcher->observe(text, recorder, recorder);
  return trace;
}

}  // namespace verbete
