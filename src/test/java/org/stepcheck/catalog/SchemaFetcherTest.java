package org.stepcheck.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every address here is that of a server which the test starts on the loopback interface. */
class SchemaFetcherTest implements SchemaFetcher.Listener {
  private static final byte[] TEXT =
      Lookalikes.schema("kiln", "bowl").getBytes(StandardCharsets.UTF_8);
  private static final Duration PATIENT = Duration.ofSeconds(30);

  @TempDir Path home;
  private HttpServer server;
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final CountDownLatch testEnded = new CountDownLatch(1);
  private final List<String> requests = new CopyOnWriteArrayList<>();
  private final List<String> failures = new ArrayList<>();
  private long progress;

  @BeforeEach
  void start() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext("/", this::answer);
    server.setExecutor(threads);
    server.start();
  }

  @AfterEach
  void stop() {
    testEnded.countDown();
    server.stop(0);
    threads.shutdownNow();
  }

  @Override
  public void progress(PublishedSchema schema, long bytesSoFar) {
    progress = bytesSoFar;
  }

  @Override
  public void failed(URI address, String reason) {
    failures.add(reason);
  }

  private void answer(HttpExchange exchange) throws IOException {
    requests.add(exchange.getRequestURI().toString());
    try (exchange) {
      switch (exchange.getRequestURI().getPath()) {
        case "/good", "/mirror/kiln.exp" -> send(exchange, TEXT);
        case "/corrupt" -> send(exchange, new byte[TEXT.length]);
        case "/long" -> send(exchange, new byte[TEXT.length * 100]);
        case "/moved" -> redirect(exchange, "good");
        case "/circle" -> redirect(exchange, "/circle");
        case "/local" -> redirect(exchange, home.toUri().toString());
        case "/cut" -> sendHalf(exchange);
        case "/stalled" -> {
          sendHalf(exchange);
          testEnded.await();
        }
        case "/busy" -> {
          if (requests.size() == 1) {
            exchange.sendResponseHeaders(503, -1);
          } else {
            send(exchange, TEXT);
          }
        }
        default -> exchange.sendResponseHeaders(404, -1);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void send(HttpExchange exchange, byte[] body) throws IOException {
    exchange.sendResponseHeaders(200, body.length);
    exchange.getResponseBody().write(body);
  }

  private static void sendHalf(HttpExchange exchange) throws IOException {
    exchange.sendResponseHeaders(200, TEXT.length);
    exchange.getResponseBody().write(TEXT, 0, TEXT.length / 2);
    exchange.getResponseBody().flush();
  }

  private static void redirect(HttpExchange exchange, String target) throws IOException {
    exchange.getResponseHeaders().add("Location", target);
    exchange.sendResponseHeaders(302, -1);
  }

  private String url(String path) {
    return "http://127.0.0.1:" + server.getAddress().getPort() + path;
  }

  private PublishedSchema at(String... paths) throws Exception {
    String sha256 = HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(TEXT));
    var fingerprint = new PublishedSchema.Fingerprint(TEXT.length, 0, sha256, 1, List.of());
    List<String> addresses = Stream.of(paths).map(this::url).toList();
    return new PublishedSchema(
        "kiln", "kiln", "kiln", "1", 1, List.of(), fingerprint, addresses, "");
  }

  private SchemaFetcher fetcher(URI mirror, Duration timeout, Map<String, String> environment) {
    var options = new SchemaFetcher.Options(mirror, timeout, Duration.ZERO, environment);
    return new SchemaFetcher(new SchemaStore(home), options, this);
  }

  private LocalSchema fetch(String... paths) throws Exception {
    return fetcher(null, PATIENT, Map.of()).fetch(at(paths));
  }

  @ParameterizedTest
  @ValueSource(strings = {"/good", "/moved", "/busy"})
  void installsWhatHasTheRightHash(String path) throws Exception {
    Path file = fetch(path).file();

    assertThat(file).isEqualTo(home.resolve("schemas/v1/kiln.exp")).hasBinaryContent(TEXT);
    assertThat(file.getParent().toFile().list()).containsExactly("kiln.exp");
    assertThat(new SchemaStore(home).has(at(path))).isTrue();
    assertThat(progress).isEqualTo(TEXT.length);
  }

  @ParameterizedTest
  @CsvSource({
    "/corrupt, 1, SHA-256 differs",
    "/long, 1, longer than",
    "/absent, 1, status 404",
    "/circle, 1, too many redirects",
    "/local, 1, no web address",
    "/cut, 3, ended after"
  })
  void leavesNothingBehindOnABadReply(String path, int attempts, String reason) {
    assertThatThrownBy(() -> fetch(path)).hasMessageContaining("cannot download kiln");

    assertThat(failures).hasSize(attempts).allMatch(failure -> failure.contains(reason));
    assertThat(home).isEmptyDirectory();
  }

  @Test
  void givesUpOnAStalledServer() {
    SchemaFetcher fetcher = fetcher(null, Duration.ofMillis(100), Map.of());

    assertThatThrownBy(() -> fetcher.fetch(at("/stalled"))).isInstanceOf(CatalogException.class);
    assertThat(failures).hasSize(3).containsOnly("the server stopped answering");
    assertThat(home).isEmptyDirectory();
  }

  @Test
  void turnsToTheNextAddress() throws Exception {
    assertThat(fetch("/corrupt", "/good").file()).hasBinaryContent(TEXT);
    assertThat(requests).containsExactly("/corrupt", "/good");
  }

  @Test
  void aMirrorIsTheOnlyAddressTried() throws Exception {
    fetcher(URI.create(url("/mirror")), PATIENT, Map.of()).fetch(at("/good"));

    assertThat(requests).containsExactly("/mirror/kiln.exp");
  }

  @Test
  void goesThroughTheProxyUnlessTheHostIsExempt() throws Exception {
    fetcher(null, PATIENT, Map.of("http_proxy", url(""))).fetch(at("/good"));
    fetcher(null, PATIENT, Map.of("HTTP_PROXY", url(""), "no_proxy", "a.test, 127.0.0.1"))
        .fetch(at("/good"));

    // A proxy is asked for the whole address, and a server for the path alone.
    assertThat(requests).containsExactly(url("/good"), "/good");
  }
}
