package dev.graft.maven;

import static dev.graft.maven.MavenFixture.dependencies;
import static dev.graft.maven.MavenFixture.modules;
import static dev.graft.maven.MavenFixture.names;
import static dev.graft.maven.MavenFixture.parent;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Resources;
import dev.graft.solution.api.SourceSet;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportTest {
  private MavenFixture maven;

  @BeforeEach
  void makeProject(@TempDir Path root) throws IOException {
    maven = new MavenFixture(root);
  }

  @Test
  void classPathsFollowMavensScopesMediationAndOrder() throws IOException {
    for (String name : List.of("common", "driver", "servlet", "unit", "unwanted")) {
      maven.publish(name, "1", "");
    }
    maven.publish("common", "2", "");
    maven.publish("deep", "1", dependencies("common:1"));
    maven.publish(
        "web", "1", dependencies("deep:1", "unwanted:1", "absent:1:<optional>true</optional>"));
    maven.publish("json", "1", dependencies("common:2", "driver:1:<scope>runtime</scope>"));
    maven.pom(
        ".",
        "app",
        dependencies(
            "unit:1:<scope>test</scope>",
            "web:1:<exclusions><exclusion><groupId>t</groupId><artifactId>unwanted</artifactId></exclusion></exclusions>",
            "json:1",
            "servlet:1:<scope>provided</scope>"));

    Assembly app = maven.app();
    assertThat(names(app.main().compilePath()))
        .containsExactly("t:web:1", "t:deep:1", "t:json:1", "t:common:2", "t:servlet:1");
    assertThat(names(app.main().runtimePath()))
        .containsExactly("t:web:1", "t:deep:1", "t:json:1", "t:common:2", "t:driver:1");
    assertThat(names(app.test().compilePath())).startsWith("app", "t:unit:1", "t:web:1").hasSize(8);
    assertThat(app.main().compilePath().get(0))
        .isEqualTo(new Reference.Library("t:web:1", maven.root.resolve("local/t/web/1/web-1.jar")));
  }

  @Test
  void siblingsTheirTestJarsAndBomsNeedNoInstall() throws IOException {
    maven.publish("json", "3", "");
    maven.options("-Drevision=4.5");
    String child =
        "<project><modelVersion>4.0.0</modelVersion><parent>"
            + MavenFixture.coordinates("shop", "${revision}")
            + "</parent><artifactId>%s</artifactId>%s</project>";
    maven.write(
        "pom.xml", MavenFixture.pomText("shop", "${revision}", modules("app", "core", "bom")));
    maven.pom(
        "bom",
        "bom",
        "<packaging>pom</packaging><dependencyManagement>"
            + dependencies("json:3")
            + "</dependencyManagement>");
    maven.write(
        "core/pom.xml",
        child.formatted(
            "core",
            "<dependencyManagement>"
                + dependencies("bom:1:<type>pom</type><scope>import</scope>")
                + "</dependencyManagement>"
                + dependencies("json")));
    maven.write(
        "app/pom.xml",
        child.formatted(
            "app",
            dependencies(
                "core:${project.version}", "core:4.5:<type>test-jar</type><scope>test</scope>")));

    assertThat(names(maven.app().test().compilePath()))
        .containsExactly("app", "core", "t:json:3", "core (tests)");
    assertThat(maven.load().assemblies()).extracting(Assembly::name).containsExactly("app", "core");
  }

  @Test
  void profilesComeFromOptionsSettingsAndFiles() throws IOException {
    StringBuilder profiles = new StringBuilder();
    Map<String, String> activations =
        Map.of(
            "named", "",
            "refused", "<jdk>[9,)</jdk>",
            "property", "<property><name>fromSettings</name></property>",
            "file", "<file><exists>${maven.multiModuleProjectDirectory}/flag</exists></file>");
    for (String name : activations.keySet()) {
      maven.publish(name, "1", "");
      profiles.append(
          "<profile><id>%s</id><activation>%s</activation>%s</profile>"
              .formatted(name, activations.get(name), dependencies(name + ":1")));
    }
    maven.pom(".", "app", "<profiles>" + profiles + "</profiles>");
    maven.options("-P named,!refused");
    maven.settings(
        maven.root.resolve("remote").toUri().toString(),
        "<profiles><profile><id>mine</id><properties><fromSettings>yes</fromSettings></properties></profile></profiles>"
            + "<activeProfiles><activeProfile>mine</activeProfile></activeProfiles>");

    assertThat(names(maven.app().main().compilePath()))
        .containsExactlyInAnyOrder("t:named:1", "t:property:1");
    assertThat(maven.inputs).contains(maven.project.resolve("flag"));
    maven.write("flag", "");
    assertThat(names(maven.app().main().compilePath())).contains("t:file:1");
  }

  @Test
  void compilerSettingsAreMergedFromAParentItsManagementAndExecutions() throws IOException {
    maven.publish("helper", "1", "");
    maven.publish("maker", "1", dependencies("helper:1"));
    maven.publish(
        "base",
        "1",
        """
        <packaging>pom</packaging>
        <properties><project.build.sourceEncoding>ISO-8859-1</project.build.sourceEncoding></properties>
        <build><pluginManagement><plugins><plugin>
          <artifactId>maven-compiler-plugin</artifactId><version>3</version>
          <configuration>
            <release>${unset}</release>
            <compilerArgs><arg>-Xlint:all</arg><arg/></compilerArgs>
            <excludes><exclude>**/Old*</exclude></excludes>
          </configuration>
          <executions><execution><id>default-compile</id><configuration>
            <parameters>true</parameters>
            <annotationProcessorPaths>
              <path><groupId>t</groupId><artifactId>maker</artifactId></path>
            </annotationProcessorPaths>
          </configuration></execution></executions>
        </plugin></plugins></pluginManagement></build>
        """);
    maven.pom(
        ".",
        "app",
        parent("base")
            + "<dependencyManagement>"
            + dependencies("maker:1")
            + "</dependencyManagement><properties>"
            + "<maven.compiler.source>8</maven.compiler.source><maven.compiler.target>11</maven.compiler.target>"
            + "<maven.compiler.testRelease>17</maven.compiler.testRelease></properties>");

    Assembly app = maven.app();
    assertThat(app.main().compiler().arguments())
        .containsExactly("-g", "-source", "8", "-target", "11", "-parameters", "-Xlint:all");
    assertThat(app.test().compiler().arguments())
        .containsExactly("-g", "--release", "17", "-Xlint:all");
    assertThat(app.main().compiler().encoding()).isEqualTo(StandardCharsets.ISO_8859_1);
    assertThat(names(app.main().compiler().processorPath()))
        .containsExactly("t:maker:1", "t:helper:1");
    assertThat(app.test().compiler().processorPath()).isEmpty();
    assertThat(app.main().sources())
        .containsExactly(
            new FileSet(maven.project.resolve("src/main/java"), List.of(), List.of("**/Old*")));
  }

  @Test
  void addedAndGeneratedSourcesAndResourcesAreFound() throws IOException {
    maven.write("target/generated-sources/parser/Parser.java", "");
    maven.write("target/generated-sources/annotations/Made.java", "");
    maven.pom(
        ".",
        "app",
        """
        <build>
          <resources>
            <resource><directory>.</directory><targetPath>META-INF</targetPath></resource>
            <resource><directory>conf</directory><filtering>true</filtering></resource>
            <resource><directory>bin</directory><targetPath>../bin</targetPath></resource>
          </resources>
          <plugins><plugin>
            <groupId>org.codehaus.mojo</groupId><artifactId>build-helper-maven-plugin</artifactId>
            <version>3</version>
            <executions><execution><goals><goal>add-source</goal></goals>
              <configuration><sources><source>more</source></sources></configuration>
            </execution></executions>
          </plugin></plugins>
        </build>
        """);

    SourceSet main = maven.app().main();
    assertThat(main.sources())
        .extracting(FileSet::folder)
        .containsExactlyElementsOf(
            Stream.of("src/main/java", "more", "target/generated-sources/parser")
                .map(maven.project::resolve)
                .toList());
    assertThat(main.resources()).extracting(Resources::prefix).containsExactly("", "META-INF");
    assertThat(main.resources().get(0).replacements())
        .containsEntry("${project.version}", "1")
        .containsEntry("@project.name@", "app");
  }

  @Test
  void everyInputIsNamedForTheCache() throws IOException {
    maven.publish("json", "1", "<description>${env.IN_A_LIBRARY}</description>");
    maven.publish("base", "1", "<packaging>pom</packaging>");
    Path pom =
        maven.pom(
            ".", "app", parent("base") + "<name>${env.IN_THE_POM}</name>" + dependencies("json:1"));

    assertThat(maven.load().definitions()).contains(pom, maven.root.resolve("settings.xml"));
    assertThat(maven.inputs)
        .contains(
            pom,
            "IN_THE_POM",
            "IN_A_LIBRARY",
            "java.version",
            maven.project.resolve(".mvn/maven.config"))
        .containsAll(
            Stream.of(
                    "settings.xml",
                    "pom.xml",
                    "local/t/base/1/base-1.pom",
                    "local/t/json/1/json-1.pom",
                    "local/t/json/1/json-1.jar")
                .map(maven.root::resolve)
                .toList())
        .doesNotContain(Duration.ofDays(1));
  }

  @Test
  void aVersionRangeTakesTheHighestAndExpires() throws IOException {
    maven.publish("json", "2", "");
    maven.publish("json", "1", "");
    maven.write(
        "../remote/t/json/maven-metadata.xml",
        "<metadata><versioning><versions><version>1</version><version>2</version></versions></versioning></metadata>");
    maven.pom(".", "app", dependencies("json:[1,3)"));
    assertThat(names(maven.app().main().compilePath())).containsExactly("t:json:2");
    assertThat(maven.inputs).contains(Duration.ofDays(1));
  }

  @Test
  void modulesWithOneArtifactIdAreToldApart() throws IOException {
    maven.pom(".", "shop", modules("a", "b"));
    maven.pom("a", "core", "");
    maven.write("b/pom.xml", MavenFixture.pomText("core", "1", "").replace(">t<", ">u<"));
    assertThat(maven.load().assemblies())
        .extracting(Assembly::name)
        .containsExactly("t:core", "u:core");
  }

  @Property(tries = 200, seed = "30")
  void optionsReadTheSameOnOneLineOrMany(
      @ForAll("options") List<String> options, @ForAll("gaps") String gap) {
    assertThat(MavenConfig.words(String.join(gap, options))).isEqualTo(options);
  }

  @Provide
  Arbitrary<List<String>> options() {
    return Arbitraries.of("-o", "-Da=b", "-Dc", "-Pone,!two", "--define=d=é", "-T1C")
        .list()
        .ofMaxSize(5);
  }

  @Provide
  Arbitrary<String> gaps() {
    return Arbitraries.of(" ", "\t ", "\n", "\r\n", " \n# a comment\n\n");
  }

  @Test
  void aDefinitionMayHaveSpaces() {
    assertThat(MavenConfig.words("-Dname=my shop\n-Da=\"b c\" -o"))
        .containsExactly("-Dname=my shop", "-Da=b c", "-o");
  }
}
