package dev.graft.maven;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.graft.solution.api.Reference;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The settings of mirrors, servers and proxies, against a server on the loopback interface. */
class RepositoryAccessTest {
  private static final String LOGIN =
      "<servers><server><id>all</id><username>u</username><password>p</password></server></servers>";

  private final List<String> requests = new CopyOnWriteArrayList<>();
  private MavenFixture maven;
  private HttpServer server;
  private String address;

  @BeforeEach
  void serve(@TempDir Path root) throws IOException {
    maven = new MavenFixture(root);
    maven.publish("json", "1", "");
    maven.pom(".", "app", MavenFixture.dependencies("json:1"));
    server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
    server.createContext("/", this::answer);
    server.start();
    address = "http://127.0.0.1:" + server.getAddress().getPort() + "/";
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private void answer(HttpExchange exchange) throws IOException {
    requests.add(exchange.getRequestURI().toString());
    Path file = maven.root.resolve("remote" + exchange.getRequestURI().getPath());
    if (!"Basic dTpw".equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
      exchange.getResponseHeaders().add("WWW-Authenticate", "Basic realm=\"test\"");
      exchange.sendResponseHeaders(401, -1);
    } else if (Files.exists(file)) {
      exchange.sendResponseHeaders(200, 0);
      Files.copy(file, exchange.getResponseBody());
    } else {
      exchange.sendResponseHeaders(404, -1);
    }
    exchange.close();
  }

  @Test
  void aMirrorNeedsItsServersLogin() throws IOException {
    maven.settings(address, "");
    assertThat(maven.load().allProblems())
        .singleElement()
        .asString()
        .contains("pom.xml:2:", "t:json:1", "401");
    maven.settings(address, LOGIN);
    assertThat(maven.app().main().compilePath())
        .hasOnlyElementsOfType(Reference.Library.class)
        .hasSize(1);
  }

  @Test
  void requestsGoThroughTheProxy() throws IOException {
    // The one server plays both parts, under two names.
    String mirror = address.replace("127.0.0.1", "localhost");
    maven.settings(
        mirror,
        LOGIN
            + "<proxies><proxy><host>127.0.0.1</host><port>"
            + server.getAddress().getPort()
            + "</port></proxy></proxies>");
    maven.app();
    // Only a proxy is asked for a whole address.
    assertThat(requests).contains(mirror + "t/json/1/json-1.jar");
  }

  @Test
  void offlineAsksNobody() throws IOException {
    maven.settings(address, LOGIN + "<offline>true</offline>");
    assertThat(maven.load().allProblems())
        .singleElement()
        .asString()
        .contains("t:json:1", "offline");
    assertThat(requests).isEmpty();
  }
}
