package dev.graft.solution.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.core.api.Severity;
import dev.graft.solution.api.CompilerOptions;
import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.Launcher;
import dev.graft.solution.api.MainClass;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Resources;
import dev.graft.solution.api.RunSettings;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.SourceSet;
import dev.graft.solution.api.Target;
import dev.graft.solution.api.Trust;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class BuilderTest {
  private Workspace shop;

  @BeforeEach
  void makeShop(@TempDir Path root) throws IOException {
    shop = new Workspace(root).assembly("app", "core").assembly("core");
    shop.write("core/src/Tax.java", "public class Tax { public static final int RATE = 7; }");
    shop.write("app/src/App.java", "class App { int rate = Tax.RATE; }");
  }

  @Test
  void buildsInOrderOutsideTheProjectAndThenRests() throws IOException {
    assertThat(shop.steps()).containsExactly("core DONE 1 source", "app DONE 1 source");
    assertThat(shop.steps()).containsExactly("core DONE up to date", "app DONE up to date");
    assertThat(FileTree.list(shop.folder)).hasSize(2);
    assertThat(shop.classes("app")).startsWith(shop.directories.cache());
  }

  @Test
  void aChangedConstantReachesDependentsEvenWithTheSameSizeAndTime() throws IOException {
    shop.build();
    Map<String, String> before = shop.output("app");
    Path tax = shop.folder.resolve("core/src/Tax.java");
    FileTime time = Files.getLastModifiedTime(tax);
    Files.writeString(tax, Files.readString(tax).replace('7', '9'));
    Files.setLastModifiedTime(tax, time);

    assertThat(shop.steps()).containsExactly("core DONE 1 source", "app DONE 1 source");
    assertThat(shop.output("app")).isNotEqualTo(before);
  }

  @Test
  void aCommentLeavesDependentsAlone() throws IOException {
    shop.build();
    shop.write(
        "core/src/Tax.java",
        "public class Tax { public static final int RATE = 7; } // in percent");
    assertThat(shop.steps()).containsExactly("core DONE 1 source", "app DONE up to date");
  }

  @Test
  void resourcesAreFilledInAndRemovedWithoutCompiling() throws IOException {
    Path old = shop.write("core/res/old/a.txt", "a");
    shop.build();
    Files.delete(old);
    shop.write("core/res/about.txt", "ü @version@ @other@");

    assertThat(shop.steps()).containsExactly("core DONE 1 resource", "app DONE up to date");
    assertThat(shop.output("core")).containsOnlyKeys("Tax.class", "about.txt");
    assertThat(shop.classes("core").resolve("about.txt"))
        .content(UTF_8)
        .isEqualTo("ü 1.$2 é @other@");
    assertThat(shop.classes("core").resolve("old")).doesNotExist();
  }

  @Test
  void aFilteredResourceIsWrittenInItsOwnEncodingOrLeftAlone() throws IOException {
    Path folder = shop.write("core/res/a.properties", "@v@ \\@v@").getParent();
    shop.write("core/res/a.PDF", "@v@");
    Resources group =
        new Resources(
            FileSet.of(folder),
            "",
            Map.of("@v@", "é", "\\@", "@"),
            Map.of("properties", "ISO-8859-1", "pdf", ""));
    new TargetResources(
            new SourceSet(List.of(), List.of(group), List.of(), List.of(), CompilerOptions.DEFAULT))
        .copyTo(shop.folder);
    assertThat(shop.folder.resolve("a.properties"))
        .content(StandardCharsets.ISO_8859_1)
        .isEqualTo("é @v@");
    assertThat(shop.folder.resolve("a.PDF")).hasContent("@v@");
  }

  @Test
  void mavenInATerminalAndABuildLeaveEachOthersClassesAlone() throws IOException {
    shop.build();
    Path mavens = shop.write("core/target/classes/Tax.class", "half written");
    assertThat(shop.steps()).containsExactly("core DONE up to date", "app DONE up to date");
    shop.builder.rebuild(shop.solution(), shop.solution().targets(), Progress.NONE);
    assertThat(mavens).hasContent("half written");
    assertThat(shop.output("core").get("Tax.class")).startsWith("cafebabe");
  }

  @Test
  void anErrorHasItsPlaceSkipsDependentsAndKeepsTheLastOutput() throws IOException {
    shop.build();
    Path tax = shop.write("core/src/Tax.java", "public class Tax {\r\n\t\tint rate = oops;\r\n}");

    assertThat(shop.build().allDiagnostics())
        .containsExactly(
            Diagnostic.error(
                new Location(tax, 2, 14),
                "cannot find symbol; symbol: variable oops; location: class Tax"));
    assertThat(shop.steps()).contains("core FAILED", "app SKIPPED needs core");
    assertThat(shop.output("core")).containsOnlyKeys("Tax.class");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "making links needs a privilege")
  void placesKeepTheLinksThatTheProjectWasOpenedThrough() throws IOException {
    Path sources = shop.folder.resolve("core/src");
    Files.createSymbolicLink(sources, Files.move(sources, shop.folder.resolve("elsewhere")));
    Files.createSymbolicLink(sources.resolve("loop"), sources);
    Path broken = shop.write("core/src/Broken.java", "class Broken {");
    assertThat(shop.build().allDiagnostics()).singleElement().asString().startsWith(broken + ":1:");
  }

  @Test
  void warningsOutliveTheBuildThatFoundThem() throws IOException {
    shop.write("app/src/Old.java", "class Old { Object o = new Integer(1); }");
    shop.assembly(
        "app",
        Workspace.built("core"),
        new CompilerOptions(UTF_8, List.of("-deprecation"), List.of()));
    List<Diagnostic> first = shop.build().allDiagnostics();
    assertThat(first).singleElement().extracting(Diagnostic::severity).isEqualTo(Severity.WARNING);
    assertThat(shop.build().allDiagnostics()).isEqualTo(first);
  }

  @Test
  void aByteOrderMarkOrUtf16IsNamedAsTheCause() throws IOException {
    Path marked = shop.write("core/src/Marked.java", "\ufeffclass Marked {}");
    Path wide =
        Files.writeString(
            marked.resolveSibling("Wide.java"), "class Wide {}", StandardCharsets.UTF_16);
    assertThat(shop.build().allDiagnostics())
        .extracting(Diagnostic::toString)
        .satisfiesExactlyInAnyOrder(
            text ->
                assertThat(text).startsWith(marked + ":1:1: error:").contains("byte-order mark"),
            text -> assertThat(text).startsWith(wide + ":1:1: error:").contains("UTF-16"));
  }

  @Test
  void bytesOfAnotherEncodingAreAWarningWithItsPlace() throws IOException {
    Path file =
        Files.writeString(
            shop.folder.resolve("core/src/Old.java"),
            "class Old {}\n// é",
            StandardCharsets.ISO_8859_1);
    Report report = shop.build();
    assertThat(report.outcome()).isEqualTo(Report.Outcome.DONE);
    assertThat(report.allDiagnostics())
        .singleElement()
        .asString()
        .startsWith(file + ":2:4: warning: unmappable character");
  }

  @Test
  void damagedOutputOrStateIsMadeAgain() throws IOException {
    shop.build();
    Map<String, String> whole = shop.output("core");
    Files.writeString(shop.classes("core").resolve("Tax.class"), "half");
    Files.writeString(shop.classes("core").resolve("Orphan.class"), "");
    Files.writeString(
        new Layout(shop.directories, shop.solution()).state(Workspace.main("app")),
        "cut short here");

    assertThat(shop.steps()).containsExactly("core DONE 1 source", "app DONE 1 source");
    assertThat(shop.output("core")).isEqualTo(whole);
  }

  @Test
  void cancellingAtAnyPointLeavesTheNextBuildRight() throws IOException {
    shop.build();
    int cancelled = 0;
    for (int limit = 0; ; limit += 3) {
      shop.write(
          "core/src/Tax.java",
          "public class Tax { public static final int RATE = " + (1000 + limit) + "; }");
      AtomicInteger left = new AtomicInteger(limit);
      Progress impatient =
          new Progress() {
            @Override
            public boolean isCancelled() {
              return left.getAndDecrement() <= 0;
            }
          };
      Report report = shop.builder.build(shop.solution(), shop.solution().targets(), impatient);
      assertThat(report.allDiagnostics()).isEmpty();
      shop.build();
      assertThat(shop.output("app").get("App.class"))
          .contains("11" + HexFormat.of().toHexDigits((short) (1000 + limit)));
      if (report.outcome() != Report.Outcome.CANCELLED) {
        break;
      }
      cancelled++;
    }
    assertThat(cancelled).isGreaterThan(3);
  }

  @Test
  void anEditDuringTheBuildIsNotTakenForBuilt() throws IOException {
    Path tax = shop.folder.resolve("core/src/Tax.java");
    String original = Files.readString(tax);
    Progress editing =
        new Progress() {
          @Override
          public void update(String text, double fraction) {
            try {
              Files.writeString(tax, original + " class Passing {}");
            } catch (IOException e) {
              throw new UncheckedIOException(e);
            }
          }
        };
    shop.builder.build(shop.solution(), List.of(Workspace.main("core")), editing);
    Files.writeString(tax, original);
    shop.build();
    assertThat(shop.output("core")).containsOnlyKeys("Tax.class");
  }

  @Test
  void aCycleIsNamedAndTheRestIsBuilt() throws IOException {
    shop.assembly("core", "app").assembly("tool").write("tool/src/Tool.java", "class Tool {}");
    Report report = shop.build();
    assertThat(report.outcome()).isEqualTo(Report.Outcome.FAILED);
    assertThat(report.allDiagnostics())
        .extracting(Diagnostic::message)
        .containsExactly("the references form a cycle: app -> core -> app");
    assertThat(shop.output("tool")).containsOnlyKeys("Tool.class");
  }

  @Test
  void aMissingLibraryDoesNotHideACycle() {
    Reference gone = new Reference.Missing("gone.jar", Diagnostic.error(null, "no gone.jar"));
    shop.assembly("core", "app")
        .assembly(
            "app",
            List.of(new Reference.Built(new Target("core", Scope.MAIN)), gone),
            CompilerOptions.DEFAULT);
    assertThat(shop.build().allDiagnostics())
        .extracting(Diagnostic::message)
        .containsExactlyInAnyOrder(
            "the references form a cycle: app -> core -> app", "no gone.jar");
  }

  @Test
  void refusedOptionsAreBlamedOnTheDefinitionAndOutputOptionsAreDropped() {
    Path elsewhere = shop.folder.resolve("out");
    shop.assembly(
        "core",
        List.of(),
        new CompilerOptions(UTF_8, List.of("-d", elsewhere.toString(), "-J-Xmx1g"), List.of()));
    shop.assembly(
        "app",
        Workspace.built("core"),
        new CompilerOptions(UTF_8, List.of("--release", "99"), List.of()));
    assertThat(shop.build().allDiagnostics())
        .singleElement()
        .asString()
        .startsWith(shop.folder.resolve("app/definition") + ": error:")
        .contains("99");
    assertThat(elsewhere).doesNotExist();
  }

  @Test
  void modulesCompileAgainstEachOtherAndTestsOnTheClassPath() throws IOException {
    Files.delete(shop.folder.resolve("core/src/Tax.java"));
    Files.delete(shop.folder.resolve("app/src/App.java"));
    shop.write("core/src/module-info.java", "module core { exports core; }");
    shop.write("core/src/core/Tax.java", "package core; public class Tax {}");
    shop.write("app/src/module-info.java", "module app { requires core; }");
    shop.write("app/src/app/App.java", "package app; class App extends core.Tax {}");
    shop.write("core/test/module-info.java", "open module core { requires junit; }");
    shop.write("core/test/core/TaxTest.java", "package core; public class TaxTest extends Tax {}");
    shop.testsUse("app", "core")
        .write(
            "app/test/app/AppTest.java",
            "package app; class AppTest extends core.TaxTest { App app; }");
    assertThat(shop.build().allDiagnostics()).isEmpty();
    assertThat(shop.output("app")).containsOnlyKeys("module-info.class", "app/App.class");
  }

  @Test
  void aSiblingsProcessorRunsAgainForResourcesAndIsNamedWhenItCrashes() throws IOException {
    shop.assembly("maker", List.of(), new CompilerOptions(UTF_8, List.of("-proc:none"), List.of()));
    shop.write("maker/res/META-INF/services/javax.annotation.processing.Processor", "Maker");
    shop.write(
        "maker/src/Maker.java",
        """
        import javax.lang.model.element.TypeElement;
        @javax.annotation.processing.SupportedAnnotationTypes("*")
        public class Maker extends javax.annotation.processing.AbstractProcessor {
          boolean done;
          public boolean process(java.util.Set<? extends TypeElement> types,
              javax.annotation.processing.RoundEnvironment round) {
            if (done) return false;
            done = true;
            var filer = processingEnv.getFiler();
            try {
              var name = filer.getResource(javax.tools.StandardLocation.CLASS_OUTPUT, "", "name")
                  .getCharContent(true);
              try (var out = filer.createSourceFile(name).openWriter()) {
                out.write("class " + name + " {}");
              }
            } catch (java.io.IOException e) {
              throw new IllegalStateException("no name");
            }
            return false;
          }
        }
        """);
    shop.assembly(
        "core", List.of(), new CompilerOptions(UTF_8, List.of("-g"), Workspace.built("maker")));
    shop.write("core/res/name", "First");
    List<Trust.Request> asked = new ArrayList<>();
    shop.trust.onRequest(asked::add);
    assertThat(shop.build().allDiagnostics()).singleElement().asString().contains("is not trusted");
    assertThat(asked).containsExactly(new Trust.Request(shop.folder, "annotation processors"));
    assertThat(shop.classes("core")).doesNotExist();
    shop.trust.set(shop.folder, true);
    shop.build();
    Path name = shop.write("core/res/name", "Second");
    shop.build();
    assertThat(shop.output("core")).containsOnlyKeys("Tax.class", "Second.class", "name");

    Files.delete(name);
    assertThat(shop.build().allDiagnostics())
        .extracting(Diagnostic::message)
        .contains("Maker failed: java.lang.IllegalStateException: no name");
  }

  @Test
  void findsMainClassesAndRunsThemThroughAnArgumentFile() throws Exception {
    Path source =
        shop.write(
            "app/src/shop/Main.java",
            """
            package shop;
            public class Main {
              public static void main(String... args) throws Exception {
                System.out.print(Class.forName("Tax").getName() + String.join("|", args));
              }
              static class Heir extends Main {}
              static class Wrong { public static int main(String[] args) { return 0; } }
            }
            """);
    shop.build();
    Launcher launcher = new JavaLauncher(shop.directories, shop.jdks, shop.trust);
    List<MainClass> mains = launcher.mainClasses(shop.solution(), shop.solution().targets());
    assertThat(mains).extracting(MainClass::name).containsExactly("shop.Main", "shop.Main$Heir");
    assertThat(mains.get(1).source()).isEqualTo(source);

    Process process =
        launcher
            .command(
                shop.solution(),
                mains.get(1),
                new RunSettings(List.of("@a", "b c"), List.of(), Map.of(), "", ""))
            .start();
    assertThat(process.getInputStream()).hasContent("Tax@a|b c");
    assertThat(process.waitFor()).isZero();
  }
}
