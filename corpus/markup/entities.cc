#include "corpus/markup/entities.h"

#include <md4c-html.h>

#include <map>

#include "corpus/base/ascii.h"
#include "corpus/base/input_error.h"
#include "corpus/base/limits.h"

namespace verbete {
namespace {

constexpr std::size_t kLongestName = 40;
constexpr int kDeepestExpansion = 8;
constexpr std::size_t kMostExpandedBytes = 8 * kMebibyte;

/// md4c carries HTML5's table, and renders a known entity as its characters, escaped for markup.
std::string from_html5(std::string_view reference) {
  std::string html;
  const std::string markdown = "." + std::string(reference) + ".";
  md_html(
      markdown.data(), static_cast<MD_SIZE>(markdown.size()),
      [](const MD_CHAR* text, MD_SIZE size, void* out) {
        static_cast<std::string*>(out)->append(text, size);
      },
      &html, 0, 0);
  const std::size_t start = html.find('.') + 1;
  return html.substr(start, html.rfind('.') - start);
}

constexpr std::string_view kDeclaration = "<!ENTITY";

/// The size of the comment, CDATA section or entity declaration that `rest` begins with, in which
/// no reference is expanded; or else 1.
std::size_t verbatim_size(std::string_view rest) {
  std::size_t end = 0;
  if (rest.starts_with("<!--")) end = rest.find("-->");
  if (rest.starts_with("<![CDATA[")) end = rest.find("]]>");
  if (rest.starts_with(kDeclaration)) {
    end = rest.find_first_of("\"'>");
    if (end != std::string_view::npos && rest[end] != '>') end = rest.find(rest[end], end + 1);
  }
  return std::min(end, rest.size() - 1) + 1;
}

class Resolver {
 public:
  explicit Resolver(std::string_view markup) {
    for (auto at = markup.find("<!"); at != std::string_view::npos;
         at = markup.find("<!", at + verbatim_size(markup.substr(at)))) {
      if (!markup.substr(at).starts_with(kDeclaration)) continue;
      std::string_view rest = trim(markup.substr(at + kDeclaration.size(), 65536));
      const std::string_view name = rest.substr(0, rest.find_first_of(" \t\r\n"));
      rest = trim(rest.substr(name.size()));
      const bool literal = rest.starts_with('"') || rest.starts_with('\'');
      declared_.emplace(name, literal ? rest.substr(1, rest.find(rest[0], 1) - 1) : " ");
    }
  }

  void append(std::string_view markup, int depth, std::string& out) {
    for (std::size_t at = 0; at < markup.size();) {
      std::size_t next = at;
      while (next < markup.size() && markup[next] != '&')
        next += markup[next] == '<' ? verbatim_size(markup.substr(next)) : 1;
      out += markup.substr(at, next - at);
      at = next;
      if (at < markup.size() && markup[at] == '&')
        at += append_reference(markup.substr(at), depth, out);
    }
  }

 private:
  /// Returns how much of `rest`, which starts with an ampersand, it has dealt with.
  std::size_t append_reference(std::string_view rest, int depth, std::string& out) {
    const std::size_t end = rest.substr(0, kLongestName).find_first_of(";&< \n", 1);
    const std::string_view name = rest.substr(1, end - 1);
    if (end == std::string_view::npos || rest[end] != ';') return append_unterminated(rest, out);
    if (name.empty() || (!is_ascii_letter(name[0]) && !declared_.contains(name)) ||
        is_one_of(name, "amp lt gt quot apos")) {
      out += '&';
      return 1;
    }
    if (const auto found = declared_.find(name); found != declared_.end()) {
      expanded_bytes_ += found->second.size() + 1;
      if (depth == kDeepestExpansion || expanded_bytes_ > kMostExpandedBytes) {
        throw InputError("its entities expand past the limit of 8 MiB or 8 levels");
      }
      append(found->second, depth + 1, out);
    } else {
      // An unknown name comes back as it was; escaped, it stays in the text for all to see.
      const std::string& known = look_up(name);
      out += known == rest.substr(0, end + 1) ? "&amp;" + known.substr(1) : known;
    }
    return end + 1;
  }

  /// Browsers take the names of Latin-1's characters without their semicolon.
  std::size_t append_unterminated(std::string_view rest, std::string& out) {
    std::size_t end = 1;
    while (end < std::min(rest.size(), kLongestName) && is_ascii_letter(rest[end])) ++end;
    const std::string& known = look_up(rest.substr(1, end - 1));
    const bool latin = known.size() == 2 && (known[0] == '\xC2' || known[0] == '\xC3');
    out += latin ? known : "&";
    return latin ? end : 1;
  }

  const std::string& look_up(std::string_view name) {
    const auto [known, is_new] = html5_.try_emplace(name);
    if (is_new) known->second = from_html5("&" + std::string(name) + ";");
    return known->second;
  }

  std::map<std::string_view, std::string_view> declared_;
  std::map<std::string_view, std::string> html5_;
  std::size_t expanded_bytes_ = 0;
};

}  // namespace

std::string resolve_entities(std::string_view markup) {
  std::string resolved;
  resolved.reserve(markup.size());
  Resolver(markup).append(markup, 0, resolved);
  return resolved;
}

}  // namespace verbete
