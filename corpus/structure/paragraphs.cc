#include "corpus/structure/paragraphs.h"

#include <string_view>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"

namespace verbete {
namespace {

// A line that a wrapper broke has about this many bytes.
constexpr std::size_t kShortestWrapped = 45;
constexpr std::size_t kLongestWrapped = 110;
constexpr std::size_t kSampleBytes = 32768;

bool ends_sentence(std::string_view line) {
  line = trim(line);
  return is_among(character_before(line, line.size()), U".!?:\"…”»’。」！？");
}

/// Calls `visit(line, previous)` for each line that is not blank; `previous` is the line directly
/// above, or empty if that is blank.
template <class Visit>
void for_each_line(std::string_view text, Visit visit) {
  std::string_view previous;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end =
        text[start] == '\n' ? start : std::min(text.find('\n', start), text.size());
    const std::string_view line = text.substr(start, end - start);
    const bool blank = skip_spaces(line, 0) == line.size();
    if (!blank) visit(line, previous);
    previous = blank ? std::string_view() : line;
    start = end + 1;
  }
}

/// Blank lines separate paragraphs unless there are next to none, or the lines between them mostly
/// end where a sentence does.
bool has_a_paragraph_to_a_line(std::string_view text) {
  std::size_t gaps = 0;
  std::size_t joints = 0;
  std::size_t joints_after_sentence = 0;
  // From the middle: a book's first pages are not typical of it.
  const std::size_t from =
      text.size() > kSampleBytes ? text.find('\n', (text.size() - kSampleBytes) / 2) : 0;
  text.remove_prefix(std::min(from, text.size()));
  for_each_line(text.substr(0, character_start(text, kSampleBytes)),
                [&](std::string_view, std::string_view previous) {
                  ++(previous.empty() ? gaps : joints);
                  joints_after_sentence += !previous.empty() && ends_sentence(previous);
                });
  return gaps <= 1 || joints > gaps * 100 ||
         (joints > gaps * 2 && joints_after_sentence * 10 >= joints * 7);
}

}  // namespace

void find_paragraphs(Document& document) {
  const bool one_to_a_line = has_a_paragraph_to_a_line(document.text);
  for_each_line(document.text, [&](std::string_view line, std::string_view previous) {
    const bool may_be_wrapped =
        previous.size() >= kShortestWrapped && previous.size() <= kLongestWrapped;
    if (previous.empty() || (one_to_a_line && (!may_be_wrapped || ends_sentence(previous)))) {
      document.paragraphs.push_back(static_cast<ByteOffset>(offset_in(document.text, line)));
    } else {
      document.hard_wrapped = true;
    }
  });
  document.paragraphs.shrink_to_fit();
}

}  // namespace verbete
