// HTTP as clients speak it, with the real binary over real sockets.

#include <zlib.h>

#include "corpus/base/ascii.h"
#include "server/http/gzip.h"
#include "tests/server/running.h"
#include "tests/support/texts.h"

namespace verbete {
namespace {

constexpr const char* kMar = "/v1/word?q=mar";

std::string gunzip(std::string compressed) {
  std::string text(std::size_t{1} << 24, '\0');
  z_stream stream{.next_in = reinterpret_cast<Bytef*>(compressed.data()),
                  .avail_in = static_cast<uInt>(compressed.size()),
                  .next_out = reinterpret_cast<Bytef*>(text.data()),
                  .avail_out = static_cast<uInt>(text.size())};
  inflateInit2(&stream, MAX_WBITS + 16);
  EXPECT_EQ(inflate(&stream, Z_FINISH), Z_STREAM_END);
  inflateEnd(&stream);
  return text.substr(0, stream.total_out);
}

TEST(Http, AnswersPipelinedRequestsInOrderOnOneConnection) {
  const Running server("mar e mar");
  Client client(server.port());
  client.send(
      "GET /v1/substring?q=e HTTP/1.1\r\nHost: a\r\n\r\nPOST /v1/lexicon HTTP/1.1\r\nHost: "
      "a\r\nContent-Length: "
      "3\r\n\r\nmar\r\nGET /nada HTTP/1.1\r\nHost: a\r\n\r\nGET /healthz HTTP/1.1\r\nHost: "
      "a\r\nConnection: "
      "close\r\n\r\n");
  for (const char* expected : {"\"total\":1", "\"total\":2", "404", "ok"}) {
    Reply reply = client.receive();
    EXPECT_THAT(reply.body, HasSubstr(expected));
    EXPECT_EQ(reply.headers["x-content-type-options"], "nosniff");
  }
  EXPECT_TRUE(client.sees_close());
}

TEST(Http, HeadHasGetsLengthAndNoBodyForErrorsToo) {
  const Running server(repeat("mar ", 100'000));
  Client client(server.port());
  for (const std::string target : {kMar, "/nada", "/", "/v1/text?id=a.txt"}) {
    client.send("HEAD " + target + " HTTP/1.1\r\nHost: a\r\n\r\n");
    Reply head = client.receive(false);
    const Reply whole = client.get(target);
    EXPECT_EQ(head.status, whole.status);
    EXPECT_EQ(head.headers["content-length"], std::to_string(whole.body.size()));
  }
}

TEST(Http, AnOldClientGetsAnExportWithoutChunks) {
  const Running server(repeat("mar ", 30'000));
  const std::string target = "/v1/word?q=mar&format=csv&limit=all";
  Reply chunked = server.get(target);
  const Reply old = server.exchange("GET " + target + " HTTP/1.0\r\n\r\n");
  EXPECT_EQ(chunked.headers["transfer-encoding"], "chunked");
  EXPECT_FALSE(old.headers.contains("transfer-encoding"));
  EXPECT_EQ(std::count(old.body.begin(), old.body.end(), '\n'), 30'001);
  EXPECT_TRUE(old.body == chunked.body);
}

TEST(Http, TakesAChunkedBodyAfterSayingToContinue) {
  const Running server("mar e mar");
  Client client(server.port());
  client.send(
      "POST /v1/lexicon HTTP/1.1\r\nHost: a\r\nExpect: 100-continue\r\nTransfer-Encoding: "
      "chunked\r\n\r\n");
  EXPECT_EQ(client.receive(false).status, 100);
  for (const char byte : std::string("2\r\nma\r\n3\r\nr\ne\r\n0\r\n\r\n")) client.send({&byte, 1});
  EXPECT_THAT(client.receive().body, HasSubstr("\"total\":3"));
}

TEST(Http, RefusesWhatIsNotHttpAndMethodsThatARouteLacks) {
  const Running server("mar");
  EXPECT_THAT(server.exchange("GET /v1/word?q=o mar HTTP/1.1\r\nHost: a\r\n\r\n").body,
              HasSubstr("%20"));
  EXPECT_EQ(
      server
          .exchange(
              "POST /v1/lexicon HTTP/1.1\r\nHost: a\r\nContent-Length: 3\r\nTransfer-Encoding: "
              "chunked\r\n\r\n")
          .status,
      400);
  EXPECT_EQ(server.exchange("DELETE /v1/lexicon HTTP/1.1\r\nHost: a\r\n\r\n").headers["allow"],
            "GET, HEAD, POST");
}

TEST(Gzip, KeepsNoiseAndEmptyPiecesWhole) {
  Random random(8);
  for (int round = 0; round < 60; ++round) {
    std::vector<std::string> pieces(1 + round % 4);
    for (std::string& piece : pieces) {
      piece.resize(random.pick(std::array{0, 1, 600, 70'000, 300'000}));
      const std::size_t kinds = random.pick(std::array{1, 20, 256});
      for (char& byte : piece) byte = static_cast<char>(random.below(kinds));
    }
    Response response;
    response.body = pieces[0];
    if (pieces.size() > 1) {
      response.stream = [&pieces, next = std::size_t{1}](std::string& out) mutable {
        out += pieces[next];
        return ++next < pieces.size();
      };
    } else if (response.body.size() < 600) {
      continue;
    }
    compress(response);
    while (response.stream && response.stream(response.body)) continue;
    EXPECT_TRUE(gunzip(response.body) == join(pieces, "")) << round;
  }
}

TEST(Http, CompressesWhenAskedStreamsToo) {
  const Running server(repeat("mar ", 100'000));
  for (const char* target : {kMar, "/v1/word?q=mar&limit=1000",
                             "/v1/word?q=mar&format=csv&limit=all", "/v1/text?id=a.txt"}) {
    Reply reply = server.get(target, "Accept-Encoding: br, gzip\r\n");
    EXPECT_EQ(reply.headers["content-encoding"], "gzip");
    EXPECT_TRUE(gunzip(reply.body) == server.get(target, "Accept-Encoding: gzip;q=0\r\n").body)
        << target;
  }
}

TEST(Http, ReplicasAgreeOnAnEtagThatFollowsCorpusAndOptions) {
  const Running server("mar");
  Reply first = server.get(kMar);
  const std::string etag = first.headers["etag"];
  EXPECT_THAT(first.headers["cache-control"], HasSubstr("max-age"));
  EXPECT_EQ(Running("mar", {"--threads=1"}).get(kMar).headers["etag"], etag);
  EXPECT_NE(Running("mar.").get(kMar).headers["etag"], etag);
  EXPECT_NE(Running("mar", {"--language=en"}).get(kMar).headers["etag"], etag);

  Client client(server.port());
  client.send(std::string("GET ") + kMar + " HTTP/1.1\r\nHost: a\r\nIf-None-Match: \"x\", W/" +
              etag + "\r\n\r\n");
  EXPECT_EQ(client.receive(false).status, 304);
  EXPECT_EQ(client.get(kMar, "If-None-Match: \"x\"\r\n").status, 200);
}

TEST(Http, CorsIsOffUntilAnOriginIsNamed) {
  const std::string allow = "access-control-allow-origin";
  const std::string origin = "Origin: https://example.org\r\n";
  EXPECT_FALSE(Running("mar").get(kMar, origin).headers.contains(allow));
  EXPECT_EQ(Running("mar", {"--cors=*"}).get(kMar, origin).headers[allow], "*");

  const Running server("mar", {"--cors", "https://example.org/"});
  EXPECT_EQ(server.get(kMar, origin).headers["vary"], "Accept-Encoding, Origin");
  EXPECT_EQ(server.get("/nada", origin).headers[allow], "https://example.org");
  EXPECT_FALSE(
      server.get(kMar, "Origin: https://example.org.example.net\r\n").headers.contains(allow));
  Client client(server.port());
  client.send("OPTIONS /v1/lexicon HTTP/1.1\r\nHost: a\r\n" + origin +
              "Access-Control-Request-Method: POST\r\n\r\n");
  EXPECT_THAT(client.receive(false).headers["access-control-allow-methods"], HasSubstr("POST"));
}

TEST(Http, NeedsOneHostSinceVersionOnePointOne) {
  const Running server("mar");
  for (const std::string hosts : {"", "Host: a\r\nHost: a\r\n", "Host: a b\r\n"})
    EXPECT_THAT(server.exchange("GET /healthz HTTP/1.1\r\n" + hosts + "\r\n").body,
                HasSubstr("one Host"));
  EXPECT_EQ(server.exchange("GET /healthz HTTP/1.0\r\n\r\n").status, 200);
}

TEST(Http, RoutesAWholeUrlWhateverItsHost) {
  const Running server("mar");
  for (const std::string host : {"[::1]:8080", "example.org", "127.0.0.1:1"})
    EXPECT_THAT(server.get("http://" + host + "/v1/word?q=mar").body, HasSubstr("\"total\":1"));
  EXPECT_THAT(server.get("http://[::1]").body, HasSubstr("<html"));
}

TEST(Http, NotModifiedHasTheTagOfTheReplyThatItStandsFor) {
  const Running server(repeat("mar ", 100));
  for (const std::string target : {"/v1/word?q=mar", "/v1/word?q=sol", "/app.js"}) {
    for (const std::string offer : {"", "Accept-Encoding: gzip\r\n"}) {
      const std::string etag = server.get(target, offer).headers["etag"];
      EXPECT_EQ(etag.starts_with("W/"), !offer.empty());
      for (const std::string& held : {etag, std::string("*")}) {
        Reply reply = server.get(target, offer + "If-None-Match: " + held + "\r\n");
        EXPECT_EQ(reply.status, 304);
        EXPECT_EQ(reply.headers["etag"], etag);
      }
    }
  }
  EXPECT_EQ(server.get("/v1/document?id=nada", "If-None-Match: *\r\n").status, 404);
  EXPECT_EQ(server.get("/v1/word?q=,", "If-None-Match: *\r\n").status, 400);
}

}  // namespace
}  // namespace verbete
