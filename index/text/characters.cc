#include "index/text/characters.h"

#include <unicode/normalizer2.h>
#include <unicode/uchar.h>

#include <algorithm>
#include <atomic>
#include <memory>
#include <mutex>
#include <string>

#include "corpus/base/utf8.h"

namespace verbete {
namespace {

constexpr char32_t kPageSize = 256;
/// Unicode has no letters past here, and no marks but the variation selectors.
constexpr char32_t kEndOfLetters = 0x34000;

bool is_unspaced(UChar32 code) {
  if (code < 0xE00) return false;
  std::array<char, 128> name{};
  UErrorCode status = U_ZERO_ERROR;
  u_charName(code, U_UNICODE_CHAR_NAME, name.data(), name.size() - 1, &status);
  constexpr std::array kScripts{
      "CJK ",  "IDEOGRAPHIC ", "HIRAGANA ", "KATAKANA", "HALFWIDTH KATAKANA",
      "THAI ", "LAO ",         "KHMER ",    "MYANMAR "};
  return std::any_of(kScripts.begin(), kScripts.end(), [&](const char* script) {
    return std::string_view(name.data()).starts_with(script);
  });
}

CharacterKind classify(char32_t code) {
  if (code == 0xAD || code == 0x200C || code == 0x200D || code == 0x2060 || code == 0x640 ||
      code == 0xFEFF) {
    return CharacterKind::kInvisible;
  }
  if (is_white_space(code)) return CharacterKind::kSpace;
  // Transliteration's half rings and the ʻokina are on no keyboard, and so count as accents.
  if (is_half_ring(code)) return CharacterKind::kMark;
  if (code == 0xFF9E || code == 0xFF9F)
    return CharacterKind::kMark;  // Half-width kana's voicing marks.
  const auto category = U_GET_GC_MASK(static_cast<UChar32>(code));
  if ((category & U_GC_M_MASK) != 0) return CharacterKind::kMark;
  if ((category & U_GC_ND_MASK) != 0) return CharacterKind::kLetter;
  if ((category & (U_GC_L_MASK | U_GC_NL_MASK)) == 0 || code == U'ʼ' || code == U'ʹ')
    return CharacterKind::kOther;
  return is_unspaced(static_cast<UChar32>(code)) ? CharacterKind::kUnspaced
                                                 : CharacterKind::kLetter;
}

Character describe(char32_t code) {
  Character described{.kind = classify(code)};
  if (!starts_word(described.kind)) return described;
  UErrorCode status = U_ZERO_ERROR;
  const icu::Normalizer2* nfc = icu::Normalizer2::getNFCInstance(status);
  std::string written;
  append_character(written, code);
  for (const Folding folding : kFoldings) {
    const std::string folded = fold_with_icu(written, folding);
    const std::u32string parts = to_characters(folded);
    Character::Form& form = described.forms[folding.number()];
    const bool same_kind =
        folded == written || std::all_of(parts.begin(), parts.end(), [&](char32_t part) {
          return classify(part) == described.kind;
        });
    if (parts.empty() || folded.size() > form.bytes.size() || !same_kind ||
        (described.kind == CharacterKind::kUnspaced && parts.size() > 1) ||
        !nfc->hasBoundaryBefore(static_cast<UChar32>(parts[0]))) {
      return described;
    }
    form.size = static_cast<std::uint8_t>(folded.copy(form.bytes.data(), form.bytes.size()));
  }
  described.simple = true;
  return described;
}

class CharacterTable {
 public:
  const Character& at(char32_t code) {
    const Page* page = ready_[code / kPageSize].load(std::memory_order_acquire);
    return (page != nullptr ? *page : fill(code / kPageSize))[code % kPageSize];
  }

 private:
  using Page = std::array<Character, kPageSize>;

  [[gnu::noinline]] const Page& fill(char32_t number) {
    const std::lock_guard lock(mutex_);
    if (!pages_[number]) {
      auto page = std::make_unique<Page>();
      for (char32_t i = 0; i < kPageSize; ++i) (*page)[i] = describe(number * kPageSize + i);
      ready_[number].store(page.get(), std::memory_order_release);
      pages_[number] = std::move(page);
    }
    return *pages_[number];
  }

  std::array<std::atomic<const Page*>, kEndOfLetters / kPageSize> ready_{};
  std::array<std::unique_ptr<Page>, kEndOfLetters / kPageSize> pages_;
  std::mutex mutex_;
};

}  // namespace

const Character& character(char32_t code) {
  static CharacterTable table;
  static constexpr Character kSelector{.kind = CharacterKind::kMark};
  static constexpr Character kUnassigned;
  if (code < kEndOfLetters) return table.at(code);
  return code >= 0xE0100 && code <= 0xE01EF ? kSelector : kUnassigned;
}

}  // namespace verbete
