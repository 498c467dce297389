#include "corpus/markup/text_builder.h"

#include <utility>

#include "corpus/base/ascii.h"
#include "corpus/base/utf8.h"
#include "corpus/decode/clean.h"
#include "corpus/decode/encoding.h"
#include "corpus/structure/gutenberg.h"
#include "corpus/structure/headings.h"

namespace verbete {

void TextBuilder::add(std::string_view text) {
  for (const char c : text) {
    if (is_ascii_space(c)) {
      space_pending_ = !joining_;
      continue;
    }
    if (space_pending_ && !line_.empty()) line_ += ' ';
    line_ += c;
    space_pending_ = joining_ = false;
  }
}

void TextBuilder::add_preformatted(std::string_view text) {
  const std::vector<std::string_view> lines = split(text, '\n');
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (i > 0) line_.empty() ? end_paragraph() : end_line();
    add(lines[i]);
  }
}

void TextBuilder::join_word() {
  if (line_.ends_with('-')) line_.pop_back();
  space_pending_ = false;
  joining_ = true;
}

void TextBuilder::drop_space() { space_pending_ = false; }

void TextBuilder::write_line(std::string_view line) {
  // Parsers let character references make anything, so the line is checked again here.
  const std::string text = to_clean_text(std::string(line));
  if (single_line(text).empty()) return;
  if (!std::exchange(paragraph_open_, true)) {
    document_.paragraphs.push_back(static_cast<ByteOffset>(text_.size()));
  }
  text_.append(text).push_back('\n');
  after_heading_ = false;
}

void TextBuilder::end_line() {
  joining_ = false;
  space_pending_ = heading_depth_ > 0 || !interrupted_.empty();
  if (!space_pending_) write_line(std::exchange(line_, {}));
}

void TextBuilder::end_paragraph() {
  end_line();
  if (space_pending_) return;
  paragraph_open_ = false;
  for (const std::string& note : std::exchange(notes_, {})) {
    write_line(note);
    paragraph_open_ = false;
  }
}

void TextBuilder::begin_heading() {
  end_paragraph();
  if (interrupted_.empty()) ++heading_depth_;
}

void TextBuilder::end_heading() {
  if (!interrupted_.empty() || --heading_depth_ > 0) return end_line();
  const std::string title = single_line(to_clean_text(line_));
  if (title.empty()) return end_paragraph();
  std::vector<Section>& sections = document_.sections;
  if (after_heading_ && awaits_title(sections.back().title) && !awaits_title(title)) {
    sections.back().title += " " + title;
  } else {
    sections.push_back({title, static_cast<ByteOffset>(text_.size())});
  }
  end_paragraph();
  after_heading_ = true;
}

void TextBuilder::begin_note() {
  interrupted_.push_back({std::exchange(line_, {}), space_pending_});
}

void TextBuilder::end_note() {
  notes_.push_back(std::exchange(line_, std::move(interrupted_.back().line)));
  space_pending_ = interrupted_.back().space_pending;
  interrupted_.pop_back();
}

Document TextBuilder::finish() && {
  end_paragraph();
  document_.text = std::move(text_);
  remove_gutenberg_boilerplate(document_);
  if (document_.sections.empty()) document_.sections = find_headings(document_);
  return std::move(document_);
}

}  // namespace verbete
