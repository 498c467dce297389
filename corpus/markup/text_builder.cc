#include "corpus/markup/text_builder.h"

#include <algorithm>
#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/base/byte_vector.h"
#include "corpus/base/letters.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/encoding.h"
#include "corpus/structure/captions.h"
#include "corpus/structure/editions.h"
#include "corpus/structure/hyphens.h"
#include "corpus/structure/note_marks.h"
#include "corpus/structure/verses.h"

namespace verbete {
namespace {

/// Parsers let character references make anything, so what they give is checked again.
std::string clean_line(std::string_view text) {
  return single_line(to_clean_text(std::string(text)));
}

/// Where the words from `at` on stop having just one space between them.
std::size_t end_of_run(std::string_view text, std::size_t at) {
  for (std::size_t lane = kLanes; lane == kLanes && at + kLanes < text.size(); at += lane) {
    const ByteVector bytes = load_lanes(&text[at]);
    lane = first_lane((bytes < ' ') | ((bytes == ' ') & (load_lanes(&text[at + 1]) <= ' ')));
  }
  while (at < text.size() &&
         (!is_ascii_space(text[at]) ||
          (text[at] == ' ' && at + 1 < text.size() && !is_ascii_space(text[at + 1]))))
    ++at;
  return at;
}

bool awaits_title(std::string_view heading) {
  const Caption caption = read_caption(heading);
  return caption.is_named && caption.awaits_title && !caption.on_stage;
}

void add_label(std::vector<Label>& labels, Label label) {
  if (!labels.empty() && labels.back().start == label.start) labels.pop_back();
  if (!label.text.empty() || (!labels.empty() && !labels.back().text.empty()))
    labels.push_back(std::move(label));
}

}  // namespace

void TextBuilder::add(std::string_view text) {
  for (std::size_t at = 0; at < text.size();) {
    if (is_ascii_space(text[at])) {
      if (text[at] == '\n' && !joining_) end_printed_line();
      line_.space_pending = !joining_;
      ++at;
      continue;
    }
    const std::size_t end = end_of_run(text, at + 1);
    if (std::exchange(after_line_feed_, false) && valid_length(text, at) > 0 &&
        is_wide(character_at(text, at)))
      drop_space();
    if (std::exchange(line_.is_parted, false) && valid_length(text, at) > 0)
      line_.space_pending |=
          is_letter_or_digit(character_at(text, at)) && !is_wide(character_at(text, at));
    begin_character();
    line_.text += text.substr(at, end - at);
    at = end;
  }
}

void TextBuilder::begin_character() {
  if (line_.space_pending && !line_.text.empty() && !line_.text.ends_with(kPrintedLineEnd))
    line_.text += ' ';
  line_.space_pending = joining_ = after_initial_ = false;
  if (line_.voice != voices_.back())
    line_.pending.push_back({.kind = Event::Kind::kVoice, .voice = voices_.back()});
  line_.voice = voices_.back();
  for (Event& event : line_.pending)
    line_.events.emplace_back(std::move(event)).at = line_.text.size();
  line_.pending.clear();
}

void TextBuilder::add_preformatted(std::string_view text) {
  const std::vector<std::string_view> lines = split(text, '\n');
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (i > 0) line_.text.empty() ? end_paragraph() : end_line();
    add(lines[i]);
  }
}

void TextBuilder::add_raised(std::string_view text) {
  const std::string_view number = is_valid_utf8(text) ? trim_spaces(text) : text;
  const bool leads = line_.space_pending || line_.text.empty();
  if (!leads && is_note_number(line_.text, trim(text))) {
    note_marks_.emplace(number);
    line_.space_pending = is_ascii_space(text.back());
    return;
  }
  if (leads && all_digits(number) && number.size() <= 3 && !note_marks_.contains(number) &&
      interrupted_.empty() && voices_.back().role != Role::kNote) {
    add(text.substr(0, offset_in(text, number)));
    line_.pending.push_back({.kind = Event::Kind::kRaisedNumber, .section = {std::string(number)}});
    text.remove_prefix(offset_in(text, number));
  }
  add(text);
  if (leads) part_words();
}

void TextBuilder::join_word() {
  if (line_.text.ends_with(kPrintedLineEnd)) line_.text.pop_back();
  line_.text.resize(line_.text.size() - final_hyphen_size(line_.text));
  line_.space_pending = false;
  joining_ = true;
}

void TextBuilder::part_words() {
  const std::string_view text = line_.text;
  const std::size_t last = character_start(text, text.size() - 1);
  line_.is_parted =
      !text.empty() && valid_length(text, last) > 0 && !joining_ &&
      (is_letter_or_digit(character_at(text, last)) || contains(".,;:!?", text.substr(last)));
}

void TextBuilder::drop_space() { line_.space_pending = false; }

void TextBuilder::add_initial(std::string_view letter) {
  const bool opens_line = line_.text.empty();
  add(letter);
  after_initial_ = opens_line;
}

void TextBuilder::end_printed_line() {
  std::string& text = line_.text;
  line_.space_pending = !joining_;
  if (final_hyphen_size(text) > 0) text += kPrintedLineEnd;
  after_line_feed_ = text.size() >= 3 && valid_length(text, text.size() - 3) == 3 &&
                     is_wide(character_at(text, text.size() - 3));
}

void TextBuilder::write_line(Line line) {
  const std::string text = to_clean_text(line.text);
  const bool is_blank = skip_spaces(text, 0) == text.size();
  if (!is_blank && !std::exchange(paragraph_open_, true))
    document_.paragraphs.push_back(static_cast<ByteOffset>(text_.size()));
  // Cleaning may change the size of what stands before an event.
  std::size_t raw = 0;
  std::size_t cleaned = 0;
  for (Event& event : line.events) {
    const std::size_t at = std::clamp(event.at, raw, line.text.size());
    cleaned += text.size() == line.text.size()
                   ? at - raw
                   : to_clean_text(line.text.substr(raw, at - raw)).size();
    raw = at;
    record(std::move(event),
           static_cast<ByteOffset>(text_.size() + (is_blank ? 0 : character_start(text, cleaned))));
  }
  if (is_blank) return;
  text_.append(text).push_back('\n');
  after_heading_ = false;
}

void TextBuilder::record(Event event, ByteOffset offset) {
  if (event.kind == Event::Kind::kPage)
    return add_label(document_.pages, {offset, std::move(event.section.title)});
  if (event.kind == Event::Kind::kVerse)
    return add_label(document_.verses, {offset, std::move(event.section.title)});
  if (event.kind == Event::Kind::kRaisedNumber)
    return raised_numbers_.push_back({offset, std::move(event.section.title)});
  if (event.kind == Event::Kind::kSection) {
    document_.sections.emplace_back(std::move(event.section)).start = offset;
    return;
  }
  std::vector<Mark>& marks = document_.marks;
  if (!marks.empty() && marks.back().voice == event.voice) return;
  if (!marks.empty()) marks.back().end = offset;
  marks.push_back({offset, offset, event.voice});
}

void TextBuilder::flush_line() {
  Line line = std::exchange(line_, {});
  if (line.text.ends_with(kPrintedLineEnd)) line.text.pop_back();
  line_.pending = std::move(line.pending);
  if (!line.text.empty()) write_line(std::move(line));
}

void TextBuilder::end_line() {
  joining_ = after_initial_;
  after_line_feed_ = false;
  line_.space_pending = !after_initial_ && !can_break();
  if (can_break()) flush_line();
}

void TextBuilder::end_paragraph() {
  end_line();
  if (!can_break()) return;
  paragraph_open_ = false;
  for (Line& aside : std::exchange(asides_, {})) {
    if (!document_.verses.empty())
      add_label(document_.verses, {static_cast<ByteOffset>(text_.size()), ""});
    write_line(std::move(aside));
    paragraph_open_ = false;
  }
}

void TextBuilder::begin_heading(std::uint32_t level, const std::string& anchor) {
  end_paragraph();
  begin_role(Role::kHeading);
  if (!interrupted_.empty() || heading_depth_++ > 0) return;
  heading_ = std::exchange(numbered_, {});
  heading_.level = level;
  heading_.anchor = clean_line(anchor);
}

void TextBuilder::end_heading() {
  after_initial_ = false;
  end_role();
  if (!interrupted_.empty() || --heading_depth_ > 0) return end_line();
  heading_.title = single_line(mend_printed_line(to_clean_text(line_.text)));
  if (heading_.title.empty()) return end_paragraph();
  std::vector<Section>& sections = document_.sections;
  const bool continues = after_heading_ && !sections.empty() &&
                         awaits_title(sections.back().title) &&
                         !read_caption(heading_.title).opens_division();
  if (continues) {
    sections.back().title += " " + heading_.title;
  } else {
    const auto later = std::find_if(line_.events.begin(), line_.events.end(),
                                    [](const Event& event) { return event.at > 0; });
    line_.events.insert(later, {.kind = Event::Kind::kSection, .section = std::move(heading_)});
  }
  end_paragraph();
  after_heading_ = true;
}

void TextBuilder::add_section(std::string_view title, std::uint32_t level, std::string_view name) {
  Section section = std::exchange(numbered_, {});
  section.title = clean_line(title);
  section.level = level;
  if (!name.empty()) section.title += ' ';
  if (section.number > 0) section.name_start = section.title.size();
  section.title += clean_line(name);
  if (!section.title.empty() && interrupted_.empty())
    line_.pending.push_back({.kind = Event::Kind::kSection, .section = std::move(section)});
}

void TextBuilder::number_section(std::string_view label, std::uint32_t number) {
  numbered_ = {.label = bare_words(clean_line(label)), .number = number};
}

void TextBuilder::end_sections(std::uint32_t level) {
  end_paragraph();
  if (heading_depth_ > 0 || !interrupted_.empty()) return;
  std::erase_if(line_.pending, [&](const Event& event) {
    return event.kind == Event::Kind::kSection && event.section.level >= level;
  });
  // Those inside end with the one that holds them.
  for (std::size_t i = document_.sections.size(); i-- > 0;) {
    Section& section = document_.sections[i];
    if (section.level == level && section.end == Section::kNone)
      section.end = static_cast<ByteOffset>(text_.size());
    if (section.level > 0 && section.level <= level) break;
  }
  after_heading_ = false;
}

void TextBuilder::begin_aside(Role role) {
  interrupted_.push_back(std::exchange(line_, {}));
  begin_role(role);
}

void TextBuilder::end_aside() {
  end_role();
  asides_.push_back(std::exchange(line_, std::move(interrupted_.back())));
  interrupted_.pop_back();
}

void TextBuilder::begin_role(Role role, std::string_view speaker,
                             std::vector<std::string> other_names) {
  const Voice outer = voices_.back();
  const bool stays = outer.role == Role::kNote || outer.role == Role::kContents ||
                     (role == outer.role && speaker.empty());
  if (stays) return voices_.push_back(outer);
  for (std::string& name : other_names) name = clean_line(name);
  if (name_lists_.size() > UINT16_MAX && !name_lists_.contains(other_names)) other_names.clear();
  const auto [names, is_new] = name_lists_.try_emplace(other_names, name_lists_.size());
  if (is_new) document_.other_names.push_back(std::move(other_names));
  voices_.push_back({role, names->second, cast_.number_of(clean_line(speaker))});
}

void TextBuilder::end_role() { voices_.pop_back(); }

void TextBuilder::begin_page(std::string_view label) {
  (interrupted_.empty() ? line_ : interrupted_[0])
      .pending.push_back({.kind = Event::Kind::kPage, .section = {clean_line(label)}});
}

void TextBuilder::begin_verse(std::string_view label) {
  if (interrupted_.empty())
    line_.pending.push_back({.kind = Event::Kind::kVerse, .section = {clean_line(label)}});
}

void TextBuilder::warn(std::string warning) {
  constexpr std::size_t kMostWarnings = 20;
  std::vector<std::string>& warnings = document_.warnings;
  if (warnings.size() < kMostWarnings &&
      std::find(warnings.begin(), warnings.end(), warning) == warnings.end())
    warnings.push_back(std::move(warning));
}

Document TextBuilder::finish() && {
  after_initial_ = false;
  end_paragraph();
  if (!document_.marks.empty()) document_.marks.back().end = static_cast<ByteOffset>(text_.size());
  std::erase_if(document_.marks, [](const Mark& mark) {
    return mark.voice.role == Role::kNarration || mark.start == mark.end;
  });
  // Cleaning a line may have moved a number a little, and then it is left as it is.
  std::erase_if(raised_numbers_, [&](const Label& number) {
    return text_.compare(number.start, number.text.size(), number.text) != 0;
  });
  if (document_.verses.empty()) document_.verses = take_raised_verses(raised_numbers_, text_);
  document_.text = std::move(text_);
  mend_hyphens(document_);
  remove_gutenberg_boilerplate(document_);
  return std::move(document_);
}

}  // namespace verbete
