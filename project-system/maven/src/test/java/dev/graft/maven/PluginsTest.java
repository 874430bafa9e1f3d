package dev.graft.maven;

import static dev.graft.maven.MavenFixture.dependencies;
import static dev.graft.maven.MavenFixture.modules;
import static dev.graft.maven.MavenFixture.names;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.Location;
import dev.graft.solution.api.Jdk;
import dev.graft.solution.api.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the import makes of plugins that it does not run. */
class PluginsTest {
  private MavenFixture maven;

  @BeforeEach
  void makeProject(@TempDir Path root) throws IOException {
    maven = new MavenFixture(root);
  }

  /** Publishes a plugin with the one goal {@code go}, and declares it. */
  private String plugin(String name, String phase, String defaults, String configuration)
      throws IOException {
    maven.publish(name, "1", "");
    Path jar = maven.root.resolve("remote/t/" + name + "/1/" + name + "-1.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("META-INF/maven/plugin.xml"));
      out.write(
          "<plugin><mojos><mojo><goal>go</goal><phase>%s</phase><configuration>%s</configuration></mojo></mojos></plugin>"
              .formatted(phase, defaults)
              .getBytes(UTF_8));
    }
    return "<build><plugins><plugin>"
        + MavenFixture.coordinates(name, "1")
        + "<executions><execution><goals><goal>go</goal></goals></execution></executions><configuration>"
        + configuration
        + "</configuration></plugin></plugins></build>";
  }

  @Test
  void aGeneratorIsKnownByItsDescriptorAndAFormatterIsNone() throws IOException {
    Path grammar = maven.write("grammar/Sum.g", "");
    maven.pom(
        ".",
        "app",
        plugin("parser", "generate-sources", "<from default-value=\"${basedir}/grammar\"/>", ""));
    assertThat(maven.app().properties())
        .containsEntry(Generators.PHASE, "generate-sources")
        .containsEntry(Generators.INPUTS, grammar.getParent().toString());

    maven.pom(".", "app", plugin("parser", "generate-sources", "", "<skip>true</skip>"));
    assertThat(maven.app().properties()).doesNotContainKey(Generators.PHASE);
    maven.pom(
        ".",
        "app",
        plugin("tidy", "process-sources", "", "<exclude>target/generated-sources/**</exclude>"));
    assertThat(maven.app().properties()).doesNotContainKey(Generators.PHASE);
  }

  @Test
  void filteringKnowsFilterFilesEscapesAndEncodings() throws IOException {
    Path filter = maven.write("live.properties", "host=shop-${project.version}\nport=1");
    maven.pom(
        ".",
        "app",
        """
        <properties><port>2</port></properties>
        <build>
          <filters><filter>live.properties</filter></filters>
          <resources><resource><directory>conf</directory><filtering>true</filtering></resource></resources>
          <plugins><plugin><artifactId>maven-resources-plugin</artifactId><version>3</version><configuration>
            <escapeString>\\</escapeString><propertiesEncoding>ISO-8859-1</propertiesEncoding>
            <nonFilteredFileExtensions><it>PDF</it></nonFilteredFileExtensions>
          </configuration></plugin></plugins>
        </build>
        """);
    Resources resources = maven.app().main().resources().get(0);
    assertThat(resources.replacements())
        .containsEntry("${host}", "shop-1")
        .containsEntry("@port@", "2")
        .containsEntry("\\${", "${")
        .containsEntry("${java.version}", System.getProperty("java.version"))
        .doesNotContainKey("${env.PATH}");
    assertThat(resources.encodings())
        .containsEntry("properties", "ISO-8859-1")
        .containsEntry("pdf", "");

    Files.delete(filter);
    assertThat(maven.load().allProblems())
        .singleElement()
        .asString()
        .startsWith(filter + ": error: cannot read");
  }

  @Test
  void aSiblingStandsForItsClassifiedJars() throws IOException {
    maven.pom(".", "shop", modules("app", "core"));
    maven.pom("core", "core", "");
    maven.pom(
        "app",
        "app",
        dependencies(
            "core:1:<classifier>client</classifier>",
            "core:1:<type>test-jar</type><classifier>kit</classifier>"));
    assertThat(names(maven.app().main().compilePath())).containsExactly("core", "core (tests)");
  }

  @Test
  void theSolutionsJdkActivatesProfiles() throws IOException {
    maven.pom(
        ".",
        "app",
        "<profiles><profile><id>old</id><activation><jdk>1.8</jdk></activation>"
            + "<properties><maven.compiler.source>7</maven.compiler.source></properties></profile></profiles>");
    assertThat(maven.app().main().compiler().arguments()).doesNotContain("-source");
    maven.jdk = Optional.of(new Jdk(maven.root, "1.8.0_402", 8, ""));
    assertThat(maven.app().main().compiler().arguments()).containsSequence("-source", "7");
  }

  @Test
  void mavensLinesLinkToTheirPlaces() throws IOException {
    Path file = maven.write("My Class.java", "");
    MavenOutput output = new MavenOutput();
    for (String line :
        List.of(
            "\u001b[1m[ERROR]\u001b[m %s:[3,7] oops",
            "[WARN] %s:3:7: hm", "[ERROR] no version @ %s, line 3, column 7")) {
      assertThat(output.read(line.formatted(file)).location()).isEqualTo(new Location(file, 3, 7));
    }
    assertThat(output.read("[ERROR] See /no/such/File.java:3").location()).isNull();
    assertThat(output.causes(file, 1)).hasSize(2);
  }
}
