package dev.graft.solution.build;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Report;
import dev.graft.solution.api.BuildListener;
import dev.graft.solution.api.CompilerOptions;
import dev.graft.solution.api.Jdk;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Target;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IncrementalBuildTest {
  private record Edit(Variants.File file, int version) {}

  private static final List<Edit> EDITS =
      Variants.FILES.stream()
          .filter(file -> file.versions().size() > 1)
          .flatMap(
              file -> IntStream.range(0, file.versions().size()).mapToObj(i -> new Edit(file, i)))
          .toList();

  @Property(tries = 6, seed = "20", shrinking = ShrinkingMode.OFF)
  void afterAnySeriesOfEditsABuildEqualsACleanOne(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    Path root = Files.createTempDirectory("graft");
    try {
      Workspace shop = start(root);
      Map<Variants.File, Integer> good = new HashMap<>();
      for (int step = 0; step < 8; step++) {
        List<Edit> edits =
            random.ints(1 + random.nextInt(3), 0, EDITS.size()).mapToObj(EDITS::get).toList();
        for (Edit edit : edits) {
          write(shop, edit.file(), edit.version());
        }
        if (random.nextInt(4) == 0) {
          // The others then have several changes to catch up with.
          shop.builder.build(shop.solution(), List.of(Workspace.main("core")), Progress.NONE);
        } else if (buildsLikeACleanOne(shop, root, edits.toString())) {
          edits.forEach(edit -> good.put(edit.file(), edit.version()));
        } else {
          for (Variants.File file : Variants.FILES) {
            write(shop, file, good.getOrDefault(file, Variants.first(file)));
          }
        }
      }
    } finally {
      FileTree.delete(root);
    }
  }

  @Test
  void eachSingleEditBuildsLikeACleanOne(@TempDir Path root) throws IOException {
    Workspace shop = start(root);
    int good = 0;
    for (Edit edit : EDITS) {
      int first = Variants.first(edit.file());
      if (edit.version() != first) {
        write(shop, edit.file(), edit.version());
        good += buildsLikeACleanOne(shop, root, edit.toString()) ? 1 : 0;
        write(shop, edit.file(), first);
        assertThat(shop.build().allDiagnostics()).isEmpty();
      }
    }
    assertThat(good).isGreaterThan(15);
  }

  @Test
  void aFieldThatIsAboutToBecomeAConstantCausesNoError(@TempDir Path root) throws IOException {
    Workspace shop = start(root);
    write(shop, Variants.FILES.get(0), 2);
    shop.build();
    write(shop, Variants.FILES.get(0), 3);
    assertThat(buildsLikeACleanOne(shop, root, "a constant again")).isTrue();
  }

  @Test
  void onlyWhatAChangeConcernsIsCompiled(@TempDir Path root) throws IOException {
    Workspace shop = start(root);
    String open =
        "package c; public class Shop { public static Middle open() { return new Middle(); }";
    shop.write("core/src/c/Shop.java", open + "}");
    assertThat(compiled(shop)).containsExactly("core DONE 1");
    shop.write("core/src/c/Shop.java", open + " public void sell() {} }");
    assertThat(compiled(shop)).containsExactly("core DONE 1");
    write(shop, Variants.FILES.get(0), 1);
    assertThat(compiled(shop)).containsExactly("core DONE 2", "app DONE 1");
  }

  @Test
  void aChangeReachesItsUsersThroughALibrary(@TempDir Path root) throws IOException {
    Workspace shop = new Workspace(root).assembly("core").assembly("lib", "core");
    shop.write("core/src/Tax.java", "public class Tax { public static final int RATE = 1000; }");
    shop.write("lib/src/Duty.java", "public class Duty extends Tax {}");
    shop.build();
    Path library = Files.move(shop.classes("lib"), root.resolve("library"));
    List<Reference> path = new ArrayList<>(Workspace.built("core"));
    path.add(new Reference.Library("library", library));
    shop.assembly("app", path, CompilerOptions.DEFAULT);
    shop.write("app/src/App.java", "class App { int rate() { return Duty.RATE; } }");
    shop.write("app/src/Other.java", "class Other {}");
    shop.build();
    shop.write("core/src/Tax.java", "public class Tax { public static final int RATE = 0x1234; }");
    assertThat(shop.steps()).contains("app DONE 1 of 2 sources");
    assertThat(shop.output("app").get("App.class")).contains("111234");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void modulesAreCompiledFileByFileOnAnyJdk(boolean forked, @TempDir Path root) throws IOException {
    Workspace shop = new Workspace(root).assembly("core").assembly("app", "core");
    if (forked) {
      assumeTrue(File.separatorChar == '/', "making links needs a privilege");
      shop.jdks.choose(shop.folder, shop.jdks.at(secondJdk(shop, root)));
    }
    shop.write("core/src/module-info.java", "module core { exports c; exports d; }");
    shop.write("core/src/c/A.java", "package c; public class A extends B {}");
    Path b = shop.write("core/src/c/B.java", "package c; public class B {} class Gone {}");
    shop.write("core/src/d/D.java", "package d; public class D {}");
    shop.write(
        "app/src/module-info.java", "/* requires x; */ module app { requires transitive core; }");
    shop.write("app/src/a/App.java", "package a; class App extends d.D {}");
    assertThat(shop.build().allDiagnostics()).isEmpty();

    shop.write("core/src/c/B.java", "package c; public class B {\n\tA a; Gone gône; }");
    assertThat(shop.build().allDiagnostics())
        .containsExactly(
            Diagnostic.error(
                new Location(b, 2, 7),
                "cannot find symbol; symbol: class Gone; location: class "
                    + (forked ? "B" : "c.B")));
    shop.write("core/src/c/B.java", "package c; public class B { private d.D d; }");
    assertThat(shop.steps()).containsExactly("core DONE 3 of 4 sources", "app DONE up to date");
    assertThat(shop.output("core")).doesNotContainKey("c/Gone.class");
    if (!forked) {
      shop.write("core/src/module-info.java", "module core { exports c; }");
      assertThat(shop.steps()).contains("app FAILED");
    }
  }

  @Test
  void processorsSeeEverySourceAgainOnlyWhenADeclarationChanges(@TempDir Path root)
      throws IOException {
    Workspace shop = new Workspace(root).assembly("core");
    shop.trust.set(shop.folder, true);
    shop.assembly("maker", List.of(), new CompilerOptions(UTF_8, List.of("-proc:none"), List.of()));
    shop.assembly(
        "app",
        Workspace.built("core"),
        new CompilerOptions(UTF_8, List.of("-g"), Workspace.built("maker")));
    shop.write("maker/res/META-INF/services/javax.annotation.processing.Processor", "Lister");
    shop.write(
        "maker/src/Lister.java",
        """
        import javax.annotation.processing.*;
        import javax.lang.model.element.TypeElement;
        @SupportedAnnotationTypes("java.lang.SuppressWarnings")
        public class Lister extends AbstractProcessor {
          public boolean process(java.util.Set<? extends TypeElement> types, RoundEnvironment round) {
            if (types.isEmpty()) return false;
            try (var out = processingEnv.getFiler()
                .createResource(javax.tools.StandardLocation.CLASS_OUTPUT, "", "list").openWriter()) {
              out.write(round.getElementsAnnotatedWith(SuppressWarnings.class).toString());
            } catch (java.io.IOException e) {
              throw new IllegalStateException(e);
            }
            return false;
          }
        }
        """);
    String core = "public class Core { void f(int %s) { %s } }";
    String listed = "@SuppressWarnings(\"all\") ";
    shop.write("core/src/Core.java", core.formatted("n", ""));
    shop.write("app/src/A.java", "class A {}");
    shop.write("app/src/B.java", "class B {}");
    shop.write("app/src/C.java", "class C { int f() { return 1; } }");
    shop.build();
    shop.write("app/src/A.java", "class A { int n; }");
    assertThat(compiled(shop)).containsExactly("app DONE 1");

    shop.write("app/src/A.java", listed + "class A {}");
    shop.build();
    shop.write("app/src/B.java", listed + "class B {}");
    assertThat(compiled(shop)).containsExactly("app DONE 3 sources");
    shop.write("app/src/C.java", "class C { int f() { return 2; } }");
    shop.write("core/src/Core.java", core.formatted("n", "Runnable r = () -> new Object() {};"));
    assertThat(compiled(shop)).containsExactly("core DONE 1 source", "app DONE 1");
    assertThat(shop.classes("app").resolve("list")).hasContent("[A, B]");

    shop.write("app/src/A.java", "class A {}");
    shop.build();
    assertThat(shop.classes("app").resolve("list")).hasContent("[B]");
    shop.write("core/src/Core.java", core.formatted("renamed", ""));
    assertThat(compiled(shop)).contains("app DONE 3 sources");
  }

  @Test
  void independentAssembliesAreCompiledAtOnceAndListenersHearOfIt(@TempDir Path root)
      throws IOException {
    Workspace shop = new Workspace(root).assembly("one").assembly("two");
    shop.write("one/src/One.java", "class One {}");
    shop.write("two/src/Two.java", "class Two {}");
    CompletableFuture<String> first = new CompletableFuture<>();
    CompletableFuture<String> second = new CompletableFuture<>();
    Progress meeting =
        new Progress() {
          @Override
          public void update(String text, double fraction) {
            (text.endsWith("one") ? first : second).complete(text);
            CompletableFuture.allOf(first, second).orTimeout(1, TimeUnit.MINUTES).join();
          }
        };
    List<String> heard = new CopyOnWriteArrayList<>();
    shop.builder.listen(
        new BuildListener() {
          @Override
          public void beforeBuild(Solution solution, List<Target> targets) {
            heard.add("before " + Files.exists(shop.classes("one")));
          }

          @Override
          public void afterTarget(Solution solution, Target target, Report report) {
            heard.add(report.detail());
          }

          @Override
          public void afterBuild(Solution solution, Report report) {
            heard.add("after " + report.outcome());
          }
        });
    shop.builder.build(shop.solution(), shop.solution().targets(Scope.MAIN), meeting);
    assertThat(heard).containsExactly("before false", "1 source", "1 source", "after DONE");
  }

  /** Graft's own compiler in another folder, so that the test needs no second installation. */
  private static Path secondJdk(Workspace shop, Path root) throws IOException {
    Jdk own = shop.jdks.own();
    Path bin = Files.createDirectories(root.resolve("other jdk/bin"));
    Files.writeString(bin.resolveSibling("release"), "JAVA_VERSION=\"" + own.version() + "\"\r\n");
    Files.createSymbolicLink(bin.resolve("javac"), own.tool("javac"));
    return bin.getParent();
  }

  private static List<String> compiled(Workspace shop) {
    return shop.steps().stream()
        .filter(step -> !step.endsWith("up to date"))
        .map(step -> step.replaceFirst(" of .*", ""))
        .toList();
  }

  private static Workspace open(Path root, String user) {
    return new Workspace(root, user)
        .assembly("core")
        .assembly("app", "core")
        .testsUse("app", "core");
  }

  private static Workspace start(Path root) throws IOException {
    Workspace shop = open(root, "user");
    for (Variants.File file : Variants.FILES) {
      write(shop, file, Variants.first(file));
    }
    assertThat(shop.build().allDiagnostics()).isEmpty();
    return shop;
  }

  private static void write(Workspace shop, Variants.File file, int version) throws IOException {
    String text = file.versions().get(version);
    if (text.isEmpty()) {
      Files.deleteIfExists(shop.folder.resolve(file.name()));
    } else {
      shop.write(file.name(), text);
    }
  }

  /** Checks each target's outcome, bytes and warnings, and tells whether all were built. */
  private static boolean buildsLikeACleanOne(Workspace shop, Path root, String why)
      throws IOException {
    Report incremental = shop.build();
    Workspace fresh = open(root, "clean");
    FileTree.delete(fresh.directories.cache());
    Report clean = fresh.build();
    assertThat(incremental.steps())
        .as("%s: %s", why, incremental.allDiagnostics())
        .extracting(Report::outcome)
        .isEqualTo(clean.steps().stream().map(Report::outcome).toList());
    for (int i = 0; i < clean.steps().size(); i++) {
      if (clean.steps().get(i).outcome() == Report.Outcome.DONE) {
        Target target = shop.solution().targets().get(i);
        assertThat(shop.output(target)).as(why).isEqualTo(fresh.output(target));
        assertThat(incremental.steps().get(i).diagnostics())
            .as(why)
            .isEqualTo(clean.steps().get(i).diagnostics());
      }
    }
    return clean.outcome() == Report.Outcome.DONE;
  }
}
