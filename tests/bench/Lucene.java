// The peer of /v1/find: Lucene's BM25 over the titles, the author and the text, with a paragraph to a document.
//
// It reads a language, a file with those three fields on each line, and a file with a query on each.
// For each line feed of its input it asks them all, and prints "done". At the end, for each query, it prints
// the least nanoseconds that the best ten took with their text, and their lines.

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.pt.PortugueseAnalyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LogDocMergePolicy;
import org.apache.lucene.search.BooleanClause;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.util.QueryBuilder;

public class Lucene {
  static final List<String> FIELDS = List.of("titles", "author", "text");

  static Analyzer analyzerFor(String language) {
    return switch (language) {
      case "en" -> new EnglishAnalyzer();
      case "pt" -> new PortugueseAnalyzer();
      default -> new StandardAnalyzer();
    };
  }

  static IndexSearcher index(Path paragraphs, Analyzer analyzer) throws Exception {
    Directory directory = new MMapDirectory(paragraphs.resolveSibling("lucene"));
    // This policy keeps the documents in order, so that a document's id is its line.
    IndexWriterConfig config = new IndexWriterConfig(analyzer).setMergePolicy(new LogDocMergePolicy());
    try (IndexWriter writer = new IndexWriter(directory, config)) {
      for (String line : Files.readAllLines(paragraphs)) {
        String[] values = line.split("\t", FIELDS.size());
        List<Field> fields = new ArrayList<>();
        for (int i = 0; i < values.length; ++i) fields.add(new TextField(FIELDS.get(i), values[i], Field.Store.YES));
        writer.addDocument(fields);
      }
      writer.forceMerge(1);
    }
    IndexSearcher searcher = new IndexSearcher(DirectoryReader.open(directory));
    searcher.setQueryCache(null);
    return searcher;
  }

  static List<String> bestTen(IndexSearcher searcher, QueryBuilder builder, String text) throws Exception {
    List<String> ids = new ArrayList<>();
    BooleanQuery.Builder query = new BooleanQuery.Builder();
    for (String field : FIELDS) {
      Query part = builder.createBooleanQuery(field, text);
      if (part != null) query.add(part, BooleanClause.Occur.SHOULD);
    }
    for (ScoreDoc found : searcher.search(query.build(), 10).scoreDocs) {
      if (searcher.doc(found.doc).get("text") != null) ids.add(Integer.toString(found.doc));
    }
    return ids;
  }

  public static void main(String[] arguments) throws Exception {
    Analyzer analyzer = analyzerFor(arguments[0]);
    IndexSearcher searcher = index(Path.of(arguments[1]), analyzer);
    QueryBuilder builder = new QueryBuilder(analyzer);
    List<String> queries = Files.readAllLines(Path.of(arguments[2]));
    long[] least = new long[queries.size()];
    Arrays.fill(least, Long.MAX_VALUE);
    while (System.in.read() == '\n') {
      for (int i = 0; i < least.length; ++i) {
        long start = System.nanoTime();
        bestTen(searcher, builder, queries.get(i));
        least[i] = Math.min(least[i], System.nanoTime() - start);
      }
      System.out.println("done");
    }
    for (int i = 0; i < least.length; ++i) {
      System.out.println(least[i] + " " + String.join(" ", bestTen(searcher, builder, queries.get(i))));
    }
  }
}
