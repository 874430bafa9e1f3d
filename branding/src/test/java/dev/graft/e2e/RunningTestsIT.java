package dev.graft.e2e;

import static dev.graft.e2e.EditorSteps.awaitCaret;
import static dev.graft.e2e.EditorSteps.awaitReady;
import static dev.graft.e2e.EditorSteps.editor;
import static dev.graft.e2e.Widget.has;
import static dev.graft.e2e.Widget.is;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Runs tests with the JUnit that Graft's own build has fetched. */
class RunningTestsIT extends EndToEnd {
  private static final String JUPITER = Test.class.getPackage().getImplementationVersion();
  private static final String CART =
      """
      package shop;
      import static org.junit.jupiter.api.Assertions.*;
      import org.junit.jupiter.api.*;
      import org.junit.jupiter.params.*;
      class CartTest {
        @Test void settings() {
          assertEquals("late|two words|red|", System.getProperty("a") + "|" + System.getProperty("b")
              + "|" + System.getenv("COLOUR") + "|" + System.getProperty("unset", ""));
          assertThrows(AssertionError.class, () -> { assert false; });
        }
        @Test void fails() {
          System.out.println("printed");
          assertEquals("one\\nhallo", "one\\nhello");
        }
        @Test @Disabled void off() {}
        @Test @Tag("slow") void tagged() { fail(); }
        @Nested class Sums {
          @ParameterizedTest @org.junit.jupiter.params.provider.ValueSource(ints = {11, 22})
          void adds(int n) {}
          @Test void other() {}
        }
      }
      """;

  private Path folder;
  private Path cart;

  @BeforeEach
  void writeProject() throws Exception {
    folder = scratch.toRealPath().resolve("my shop");
    Path repository =
        Path.of(Test.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .resolve("../../../../../..")
            .normalize();
    Graft.write(folder.resolve(".mvn/maven.config"), "--offline\n-Dmaven.repo.local=" + repository);
    pom(
        "",
        "shop",
        "<packaging>pom</packaging><modules><module>new</module><module>old</module></modules>");
    pom(
        "new/",
        "new",
        """
        <properties><agent>-Da=late</agent></properties>
        %s
        <build><plugins><plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version><configuration>
          <argLine>@{argLine} @{agent} -Dunset=${nothing} -XX:TieredStopAtLevel=1</argLine>
          <systemPropertyVariables><b>two words</b></systemPropertyVariables>
          <environmentVariables><COLOUR>red</COLOUR></environmentVariables>
          <excludedGroups>slow</excludedGroups>
        </configuration></plugin></plugins></build>
        """
            .formatted(dependency("org.junit.jupiter", "junit-jupiter", JUPITER)));
    pom("old/", "old", dependency("junit", "junit", "4.13.2"));
    cart = Graft.write(folder.resolve("new/src/test/java/shop/CartTest.java"), CART);
    Graft.write(
        folder.resolve("new/src/test/java/shop/Exits.java"),
        "package shop; class Exits { @org.junit.jupiter.api.Test void exits() { System.exit(3); } }");
    Graft.write(
        folder.resolve("old/src/test/java/OldTest.java"),
        "public class OldTest { @org.junit.Test public void runs() {} @org.junit.Ignore @org.junit.Test public void off() {} }");
  }

  @Test
  void theCommandLineFollowsSurefiresSettings() {
    Graft.Result all = graft.run("test", folder.toString());
    assertThat(all.out())
        .as(all.err())
        .contains("CartTest: failed", "OldTest: done")
        .endsWith("\n5 passed, 1 failed, 2 skipped\n");
    assertThat(all.err())
        .contains(cart + ":13:1: error: CartTest > fails(): expected: <one", "| printed")
        .doesNotContain("org.junit.platform");
    assertThat(all.status()).isOne();

    Graft.Result crash = graft.run("test", folder.toString(), "--filter", "Ex?ts");
    assertThat(crash.err())
        .contains("Exits > exits(): the tests' JVM ended early, with exit status 3");
    assertThat(crash.out()).endsWith("0 passed, 1 failed, 0 skipped\n");
  }

  @Test
  void theWindowRunsOneTestShowsItsDiffAndRerunsTheFailed() throws IOException {
    Ide ide = graft.open(folder.toString(), cart + ":19");
    awaitReady(ide, cart);
    Wait.until(
        "the gutter to start a run",
        () -> {
          ide.press("ctrl alt R");
          return !ide.all(is("Label", "Test summary")).isEmpty();
        });
    ide.await(is("Label", "2 passed, 0 failed, 0 skipped"));
    ide.rightClick(is("Text", "Text of CartTest.java"));
    ide.await(is("MenuItem", "Run Test at Caret"));
    ide.press("ESCAPE");
    ide.awaitGone(is("MenuItem", "Run Test at Caret"));
    ide.await(has("Row", "22, passed"));

    ide.press("ctrl alt A");
    ide.await(is("Label", "5 passed, 1 failed, 2 skipped"));
    ide.await(is("Row", "fails(), failed").and(Widget::selected));
    ide.await(has("Text", "  one\n− hallo\n+ hello\n").and(has("Text", "printed")));
    ide.doubleClick(is("Row", "fails(), failed"));
    awaitCaret(ide, cart, "13:1");

    Files.writeString(cart, CART.replace("hallo", "hello"));
    ide.await(editor(cart).and(text -> !text.text().contains("hallo")));
    ide.click(is("Button", "Rerun Failed Tests"));
    ide.await(is("Label", "1 passed, 0 failed, 0 skipped"));
    assertThat(ide.errors()).isEmpty();
  }

  private void pom(String place, String name, String body) throws IOException {
    Graft.write(
        folder.resolve(place + "pom.xml"),
        "<project><modelVersion>4.0.0</modelVersion><groupId>shop</groupId><artifactId>%s</artifactId><version>1</version>%s</project>"
            .formatted(name, body));
  }

  private static String dependency(String group, String artifact, String version) {
    return "<dependencies><dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version><scope>test</scope></dependency></dependencies>"
        .formatted(group, artifact, version);
  }
}
