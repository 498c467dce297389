#pragma once

#include <memory>
#include <optional>
#include <string_view>
#include <vector>

#include "index/store/derived_tables.h"
#include "index/store/fields.h"
#include "index/store/fragment_index.h"
#include "index/store/ids.h"
#include "index/store/line_table.h"
#include "index/store/position_set.h"
#include "index/store/postings.h"
#include "index/store/token_stream.h"
#include "index/store/trie.h"
#include "index/store/vocabulary.h"
#include "index/text/search_text.h"

namespace verbete {

/// A stretch of a document, cut where a word starts: the unit of building, scanning and scoping.
struct Block {
  /// A stored search text runs this far into the next block, for the matches that cross over.
  static constexpr std::size_t kLookahead = 256;

  DocumentId document = 0;
  ByteRange bytes;
  SearchText search_text;
};

/// A corpus ready for questions. It is built once and never changes, so threads share it freely.
struct Index {
  std::vector<Document> documents;
  MetadataFields fields;
  MetadataFields facets;
  Vocabulary vocabulary;
  Trie trie;
  Postings postings;
  TokenStream tokens;
  std::vector<Block> blocks;
  /// Absent where the vocabulary cannot answer for substrings, or is nearly as large as the text.
  std::optional<FragmentIndex> fragments;

  // Each of these has one more element, for the end of the last.
  std::vector<Position> document_origins;
  std::vector<std::uint32_t> document_first_lines;
  std::vector<TokenId> document_first_tokens;
  std::vector<BlockId> document_first_blocks;
  std::vector<TokenId> block_first_tokens;

  static constexpr TokenId kTokensPerHint = 1024;
  std::vector<DocumentId> document_hints;  ///< The document of one token in so many.

  PositionSet word_starts;       ///< The position of each token.
  LineTable lines;               ///< The position of each line's end.
  PositionSet paragraph_starts;  ///< The first token of each, and the end of the last.
  /// This comes last, so that a table being made is finished before the rest goes.
  std::unique_ptr<const DerivedTables> tables = std::make_unique<DerivedTables>();

  std::size_t text_bytes() const { return document_origins.back(); }
  std::optional<DocumentId> find_document(std::string_view id) const;
  DocumentId document_of(TokenId token) const;
  DocumentId document_at(Position position) const;

  IdRange tokens_of(DocumentId document) const {
    return {document_first_tokens[document], document_first_tokens[document + 1]};
  }

  /// These take a token of `document`.
  ByteOffset start_of(DocumentId document, TokenId token) const {
    return word_starts.select(token) - document_origins[document];
  }
  ByteOffset end_of(DocumentId document, TokenId token) const {
    return start_of(document, token) + vocabulary.spellings[tokens[token]].size();
  }

  /// From the start of the first of `words` to the end of the last. They are in one document.
  Span span_of(IdRange words) const;

  /// Has the beginning of some words of `document` fetched from memory, so that showing them a
  /// little later does not wait. Any others are passed over.
  void prefetch_text(DocumentId document, IdRange words) const;

  std::string_view text_of(Span span) const {
    return documents[span.document].text.substr(span.start, span.end - span.start);
  }

  /// The first token that starts at or after `offset`; perhaps one of the next document.
  TokenId token_from(DocumentId document, ByteOffset offset) const {
    return word_starts.rank(document_origins[document] + offset);
  }

  /// `offset`, or the end of the word that it lies inside.
  ByteOffset outside_words(DocumentId document, ByteOffset offset) const;

  /// The line of that byte, counting from 1.
  std::uint32_t line_at(DocumentId document, ByteOffset offset) const {
    return lines.line_at(document_origins[document] + offset).number -
           document_first_lines[document] + 1;
  }
  std::uint32_t line_count(DocumentId document) const;

  ParagraphId paragraph_of(TokenId token) const { return paragraph_starts.rank(token + 1) - 1; }
  IdRange paragraph_tokens(ParagraphId paragraph) const {
    const TokenId first = paragraph_starts.select(paragraph);
    return {first, paragraph_starts.next_after(first)};
  }

  TermId term_at(TokenId token) const { return vocabulary.terms[tokens[token]]; }
};

}  // namespace verbete
