#include <algorithm>
#include <set>
#include <span>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "corpus/structure/captions.h"
#include "corpus/structure/cues.h"
#include "corpus/structure/marks.h"
#include "corpus/structure/speech.h"

namespace verbete {
namespace {

/// Where names are farther apart than this on average, they are not taking turns.
constexpr std::size_t kLongestUsualSpeech = 1500;
constexpr std::size_t kLongestAside = 2000;

/// The paragraphs under one heading, and their cues.
struct Scene {
  std::size_t first;
  std::size_t end;
  std::span<const Cue> cues;
  bool is_on_stage;
};

/// Whether the scene's speakers are in capitals; nothing if it is not of a play.
std::optional<bool> judge(const Document& document, const Scene& scene) {
  const std::size_t bytes =
      document.paragraph_start(scene.end) - document.paragraph_start(scene.first);
  for (const bool capitals : {true, false}) {
    std::set<std::uint64_t> names;
    std::size_t turns = 0;
    for (const Cue& cue : scene.cues) {
      if (cue.in_capitals != capitals || cue.times < 2 || !cue.is_plain) continue;
      names.insert(cue.key);
      ++turns;
    }
    // Prose begins with a word and a stop too often for a few such paragraphs to mean anything.
    const bool is_dense = capitals ? turns * kLongestUsualSpeech >= bytes
                                   : turns * 5 >= 2 * (scene.end - scene.first);
    if (scene.is_on_stage ? turns > 0 && (capitals || is_dense)
                          : is_dense && names.size() > 1 && turns >= names.size() + 2)
      return capitals;
  }
  const bool has_capitals = std::any_of(scene.cues.begin(), scene.cues.end(),
                                        [](const Cue& cue) { return cue.in_capitals; });
  return scene.is_on_stage && has_capitals ? std::optional(true) : std::nullopt;
}

class PlayMarker {
 public:
  explicit PlayMarker(Document& document) : document_(document), cast_(document.speakers) {}

  void mark(const Scene& scene, bool capitals) {
    std::vector<Cue> cues;
    std::copy_if(scene.cues.begin(), scene.cues.end(), std::back_inserter(cues),
                 [&](const Cue& cue) {
                   return cue.in_capitals == capitals &&
                          (cue.times > 1 || (capitals && (scene.is_on_stage || !cue.alone)));
                 });
    // A name with nothing to say is one of a list: the cast, or those on the stage.
    const auto speaks = [&](std::size_t n) {
      const std::size_t next = n + 1 < cues.size() ? cues[n + 1].paragraph : scene.end;
      const std::string_view rest = document_.text.substr(
          cues[n].name_end, document_.paragraph_start(next) - cues[n].name_end);
      return !cues[n].alone || next > cues[n].paragraph + 1 ||
             (!trim(rest.substr(std::min(rest.find('\n'), rest.size()))).empty() &&
              !trim(rest).ends_with(')'));
    };
    std::size_t opening = 0;
    while (opening < cues.size() &&
           (!speaks(opening) || (!scene.is_on_stage && cues[opening].times < 2)))
      ++opening;
    const ByteOffset end = document_.paragraph_start(scene.end);
    const ByteOffset first_speech =
        opening < cues.size() ? document_.paragraphs[cues[opening].paragraph] : end;
    add_words(document_.paragraph_start(scene.first), first_speech,
              {scene.is_on_stage ? Role::kStage : Role::kNarration});
    for (std::size_t n = opening; n < cues.size(); ++n) {
      const Cue& cue = cues[n];
      marks_.push_back({document_.paragraphs[cue.paragraph], cue.name_end, {Role::kSpeaker}});
      if (cue.direction_end > cue.name_end)
        marks_.push_back({cue.name_end, cue.direction_end, {Role::kStage}});
      add_words(cue.direction_end,
                n + 1 < cues.size() ? document_.paragraphs[cues[n + 1].paragraph] : end,
                {.role = Role::kDialogue, .speaker = cast_.number_of(cue.name)});
    }
  }

  /// Under an act's heading, before its first scene.
  void mark_setting(const Scene& scene) {
    marks_.push_back({document_.paragraph_start(scene.first),
                      document_.paragraph_start(scene.end),
                      {Role::kStage}});
  }

  void finish() && { add_marks(document_, marks_); }

 private:
  /// What stands in brackets is a direction.
  void add_words(ByteOffset start, ByteOffset end, Voice voice) {
    const std::string_view text = document_.text.substr(0, end);
    const auto add = [&](std::size_t to, Voice each) {
      if (each.role != Role::kNarration)
        marks_.push_back({start, static_cast<ByteOffset>(to), each});
      start = static_cast<ByteOffset>(to);
    };
    for (std::size_t open = start; open < end; open = std::max<std::size_t>(open + 1, start)) {
      if (text[open] != '(' && text[open] != '[') continue;
      const std::string_view aside = text.substr(open, kLongestAside);
      const auto next_paragraph =
          std::upper_bound(document_.paragraphs.begin(), document_.paragraphs.end(), open);
      const std::size_t close = aside.find(aside[0] == '(' ? ')' : ']');
      const std::size_t line_end =
          next_paragraph == document_.paragraphs.end() ? end : std::min(end, *next_paragraph);
      const bool is_closed = close != std::string_view::npos &&
                             (open + close < line_end || aside.find(aside[0], 1) > close);
      add(open, voice);
      add(is_closed ? open + close + 1 : line_end, {Role::kStage});
    }
    add(end, voice);
  }

  Document& document_;
  Cast cast_;
  std::vector<Mark> marks_;
};

}  // namespace

void mark_plays(Document& document) {
  const std::vector<Cue> cues = find_cues(document);
  if (std::none_of(cues.begin(), cues.end(), [](const Cue& cue) { return cue.times > 1; })) return;
  const std::vector<ByteOffset>& starts = document.paragraphs;
  const auto paragraph_from = [&](ByteOffset offset) -> std::size_t {
    return std::lower_bound(starts.begin(), starts.end(), offset) - starts.begin();
  };
  PlayMarker marker(document);
  std::vector<Scene> settings;
  bool is_play = false;
  for (std::size_t n = 0; n <= document.sections.size(); ++n) {
    Scene scene{
        0,
        n < document.sections.size() ? paragraph_from(document.sections[n].start) : starts.size(),
        {},
        false};
    if (n > 0) {
      const Section& section = document.sections[n - 1];
      const Mark* heading = mark_at(document, section.start);
      scene.first =
          std::min(scene.end, paragraph_from(heading != nullptr ? heading->end : section.start));
      scene.is_on_stage = is_stage_label(section.label);
    }
    const auto from = [&](std::size_t paragraph) {
      return std::partition_point(cues.begin(), cues.end(),
                                  [&](const Cue& cue) { return cue.paragraph < paragraph; });
    };
    scene.cues = {from(scene.first), from(scene.end)};
    if (const std::optional<bool> capitals = judge(document, scene)) {
      marker.mark(scene, *capitals);
      is_play = true;
    } else if (scene.is_on_stage && scene.end - scene.first < 8) {
      settings.push_back(scene);
    }
  }
  if (!is_play) return;
  for (const Scene& scene : settings) marker.mark_setting(scene);
  std::move(marker).finish();
}

}  // namespace verbete
