#include "corpus/tables/column_names.h"

#include <algorithm>
#include <array>

#include "corpus/base/ascii.h"
#include "corpus/base/letters.h"

namespace verbete {

std::string_view field_meant_by(std::string_view column) {
  // The names are as bare_words() gives them, without their spaces.
  constexpr auto kNames = std::to_array<std::pair<std::string_view, std::string_view>>({
      {"file", "filename arquivo ficheiro archivo fichero fichier datei bestand фаил path"},
      {"title", "titulo titre titel titolo название заголовок заглавие 标题 題名"},
      {"author",
       "autor autora autores autoria authors authorname auteur autore verfasser writer "
       "poet poeta poete dichter автор поэт 作者 著者"},
      {"translator", "tradutor tradutora traductor traductora"},
      {"year", "ano date data fecha firstedition annee anno jahr jaar год"},
      {"language", "idioma lingua lengua lang langue sprache язык"},
      {"genre", "genero genere gattung жанр"},
      {"tags", "tag keywords categories subjects etiquetas temas palavraschave теги"},
      {"url", ""},  // A `link` is as often to a source as to the owner's page.
      {"text",
       "body lines content paragraphs texto corpo conteudo contenido texte testo tekst текст"},
  });
  std::string name = bare_words(column);
  std::erase(name, ' ');
  const auto* found = std::ranges::find_if(kNames, [&](const auto& names) {
    return name == names.first || is_one_of(name, names.second);
  });
  return found == kNames.end() ? "" : found->first;
}

std::string words_of_column(std::string_view column) {
  std::string spaced;
  for (const char letter : column) {
    if (is_ascii_upper(letter) && !spaced.empty() && is_ascii_lower(spaced.back())) spaced += ' ';
    spaced += letter;
  }
  return bare_words(spaced);
}

std::string normalize_year(const std::string& value) {
  std::string year = value.starts_with('\'') ? value.substr(1) : value;
  if (year.size() >= 5 && contains(".,' ", year.substr(1, 1))) year.erase(1, 1);
  const bool zero_fraction = year.size() > 5 && contains(".,", year.substr(4, 1)) &&
                             year.find_first_not_of('0', 5) == std::string::npos;
  if (zero_fraction) year.resize(4);
  return year.size() == 4 && all_digits(year) ? year : value;
}

}  // namespace verbete
