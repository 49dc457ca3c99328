package org.stepcheck.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpsServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every address here is that of a server which the test starts on the loopback interface. */
class TlsTest implements SchemaFetcher.Listener {
  private static final String PASSWORD = "made-up";

  @TempDir Path home;
  private final List<String> failures = new ArrayList<>();

  @Override
  public void progress(PublishedSchema schema, long bytesSoFar) {}

  @Override
  public void failed(URI address, String reason) {
    failures.add(reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"https", "HTTPS", "ftp"})
  void aProxyThatExpectsAnythingButClearTextIsSentNothing(String scheme) throws IOException {
    try (ServerSocketChannel proxy = ServerSocketChannel.open().bind(loopback())) {
      String host = "127.0.0.1:" + proxy.socket().getLocalPort();
      Map<String, String> environment =
          Map.of("all_proxy", scheme + "://ann:" + PASSWORD + "@" + host);

      assertThatThrownBy(() -> fetch("http://" + host, environment))
          .hasMessageContaining("only http:// and socks5:// proxies")
          .hasMessageNotContaining(PASSWORD);

      proxy.configureBlocking(false);
      assertThat(proxy.accept()).isNull();
    }
  }

  @Test
  void anUntrustedCertificateIsExplainedAndNotTriedAgain() throws Exception {
    HttpsServer server = SelfSignedServer.start(home.resolve("server.p12"));
    try {
      assertThatThrownBy(
              () -> fetch("https://127.0.0.1:" + server.getAddress().getPort(), Map.of()))
          .hasMessageContaining("cannot download");
    } finally {
      server.stop(0);
    }

    assertThat(failures)
        .singleElement()
        .asString()
        .contains("certificate is not trusted", "trustStore")
        .doesNotContain("PKIX");
  }

  @Test
  void otherFaultsOfACertificateHaveTheirOwnWords() {
    Exception expired = new CertificateException(new CertificateExpiredException());

    assertThat(TlsFaults.ofCertificate(new SSLException(expired))).contains("out of date");
    assertThat(TlsFaults.ofCertificate(new SSLException(new CertificateException("no name"))))
        .contains("another host");
    assertThat(TlsFaults.ofCertificate(new SSLException("connection reset"))).isNull();
  }

  private void fetch(String mirror, Map<String, String> environment) {
    var options =
        new SchemaFetcher.Options(
            URI.create(mirror), Duration.ofSeconds(30), Duration.ZERO, environment);
    new SchemaFetcher(new SchemaStore(home), options, this).fetch(PublishedSchemas.all().get(0));
  }

  private static InetSocketAddress loopback() throws IOException {
    return new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0);
  }
}
