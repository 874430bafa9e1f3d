package dev.graft.query;

import static dev.graft.query.Fixtures.compile;
import static dev.graft.query.Fixtures.read;
import static dev.graft.query.Fixtures.rows;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.core.api.Diagnostic;
import dev.graft.core.api.Location;
import dev.graft.core.api.Progress;
import dev.graft.query.api.Dependencies;
import dev.graft.query.api.Element;
import dev.graft.query.api.Verdict;
import dev.graft.query.api.Violation;
import dev.graft.query.model.CodeElement;
import dev.graft.query.model.Model;
import dev.graft.query.model.Origin;
import dev.graft.query.service.Analysis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** What is read out of class files. */
class ModelTest {
  private static final String APP =
      """
      package app;
      import java.util.*;
      import java.util.function.*;
      public class App {
        class Referenced { static void go() {} }
        static class Cast {}
        static class Literal {}
        static class Argument {}
        static class Limits { static final int MAX = 3; }
        record Point(int x, long y) {}
        @interface Generated {}
        @Generated static class Made { class Within {} }
        static class Base<T> { private long id; private boolean on; void put(T item) {} }
        static class Derived extends Base<String> { private int more; @Override void put(String item) { more++; } }

        private List<Argument> arguments;
        private int late;
        private int early = 1;
        private final Runnable setter = () -> late = 2;

        Runnable refers() { return Referenced::go; }
        Object casts(Object o) { return (Cast) o; }
        Object names() { return Literal[].class; }
        Supplier<Runnable> nests(int n) {
          return () -> () -> {
            if (n > 0) { casts(new Cast()); }
          };
        }
        int switches(Colour c) { switch (c) { case RED: return 1; case BLUE: return 2; default: return 0; } }
        int switchesToo(Colour c) { switch (c) { case GREEN: return 1; default: return 0; } }
        void inherits(Derived d) { d.toString(); }
        void overloaded(int a) {}
        void overloaded(Map<String, int[]> a, String... b) {}
      }
      class User { int max() { return App.Limits.MAX; } }
      """;
  private static final String BRANCHES =
      """
      package app;
      abstract class Branches {
        enum E { A, B, C }
        abstract void none();
        void plain() {}
        boolean conditions(int a) { return a > 0 && a < 9 || a == 20; }
        void loops(int[] all) { for (int a : all) { while (a > 0) { a--; } } }
        int shared(int a) { switch (a) { case 1: case 2: return 1; case 5: return 2; default: return 0; } }
        int strings(String s) { switch (s) { case "Aa": return 1; case "BB": return 2; default: return 0; } }
        int exhaustive(E e) { return switch (e) { case A -> 1; case B -> 2; case C -> 3; }; }
        void asserts(int a) { assert a > 0; }
        void resources(AutoCloseable c) throws Exception { try (AutoCloseable d = c) { plain(); } }
        int finishes(int a) {
          try { if (a > 0) { return 1; } plain(); }
          catch (IllegalStateException e) { plain(); }
          finally { if (a > 5) { plain(); } }
          return 0;
        }
      }
      """;

  @TempDir static Path shared;
  private static Analysis code;
  @TempDir Path folder;

  @BeforeAll
  static void readTheApp() {
    code =
        read(
            compile(
                shared.resolve("app"),
                APP,
                BRANCHES,
                "package app; enum Colour { RED, GREEN, BLUE }"));
  }

  private static List<String> named(String list, String filter) {
    return rows(code, "from e in " + list + " where " + filter + " select e.name");
  }

  @Test
  void everyKindOfMentionIsAUse() {
    assertThat(named("Methods", "e.uses(\"app.App.Referenced\")")).containsExactly("refers");
    assertThat(named("Methods", "e.uses(\"app.App$Cast\")")).containsExactly("casts", "nests");
    assertThat(named("Methods", "e.uses(\"app.App.Literal\")")).containsExactly("names");
    assertThat(named("Fields", "e.uses(\"app.App.Argument\")")).containsExactly("arguments");
  }

  @Test
  void lambdasAndSwitchHelpersBelongToTheirMethod() {
    assertThat(
            named(
                "Methods",
                "e.calls(\"app.App.casts\") && e.creates(\"app.App.Cast\") && e.lambdas == 2 && e.complexity == 2"))
        .containsExactly("nests");
    assertThat(
            rows(
                code,
                "from m in Methods where m.name.startsWith(\"switches\") select m.fieldsRead"))
        .containsExactly("Colour.RED, Colour.BLUE", "Colour.GREEN");
    assertThat(
            named(
                "Application.Methods.concat(Application.Fields).concat(Application.Types)",
                "e.name.contains(\"$\")"))
        .isEmpty();
  }

  @Test
  void anInlinedConstantStillTiesItsTypes() {
    assertThat(named("Types", "e.uses(\"app.App.Limits\")")).contains("User");
    assertThat(code.check(Progress.NONE).open())
        .noneMatch(each -> each.rule().id().startsWith("dead") && each.text().contains("Limits"));
  }

  @Test
  void callsLinkToTheDeclarationAndOverridesGoThroughBridges() {
    assertThat(named("Application.Methods", "e.calls(\"java.lang.Object.toString()\")"))
        .containsExactly("inherits");
    assertThat(
            rows(
                code,
                "from m in Methods where m.name == \"put\" select m, m.overrides, m.overriders"))
        .containsExactly(
            "App.Base.put(Object) |  | App.Derived.put(String)",
            "App.Derived.put(String) | App.Base.put(Object) | ");
  }

  @Test
  void accessorsOfOldClassFilesAreSeenThrough() {
    Analysis old =
        read(
            compile(
                folder,
                List.of("--release", "8"),
                List.of(
                    "package a; class A { private int n; private A() {} static class B { void set() { new A().n = 1; } } }")));
    assertThat(
            rows(
                old,
                "from m in Methods where m.name == \"set\" select m.methodsCalled, m.fieldsAssigned"))
        .containsExactly("A.<init>() | A.n");
  }

  @ParameterizedTest
  @CsvSource({
    "none,0",
    "plain,1",
    "conditions,4",
    "loops,3",
    "shared,3",
    "strings,3",
    "exhaustive,3",
    "asserts,2",
    "resources,1",
    "finishes,3",
    "<clinit>,1"
  })
  void complexityCountsTheDecisionsOfTheSource(String method, String expected) {
    assertThat(
            rows(
                code,
                "from m in Methods where m.declaringType.name == \"Branches\" && m.name == \""
                    + method
                    + "\" select m.complexity"))
        .containsExactly(expected);
  }

  @Test
  void theHandlersOfResourcesAreNoCatchClauses() {
    assertThat(
            rows(
                code,
                "from m in Application.Methods where m.typesCaught.any select m.name, m.typesCaught"))
        .containsExactly("finishes | IllegalStateException");
  }

  @Test
  void typesHaveTheirMetrics() {
    assertThat(
            rows(
                code,
                "from t in Types where t.matches(\"app.App.Base\") || t.name == \"Derived\" || t.name == \"Point\""
                    + " select t.name, t.depthOfInheritance, t.children, t.instanceSize, t.isImmutable, t.cohesion"))
        .containsExactly(
            "Base | 1 | 1 | 24 | true | 0",
            "Derived | 2 | 0 | 32 | false | 0.50",
            "Point | 2 | 0 | 24 | true | 0.83");
    assertThat(named("Fields", "e.declaringType.name == \"App\" && !e.isImmutable"))
        .containsExactly("late");
    assertThat(
            rows(
                code,
                "from m in Methods where m.name == \"nests\" select m.linesOfCode, m.parameters"))
        .containsExactly("3 | 1");
    assertThat(
            named(
                "Methods",
                "e.isConstructor && e.parameters == 0 && e.descriptor != \"()V\" && !e.isThirdParty"))
        .hasSize(4);
  }

  @Test
  void myCodeLeavesOutWhatWasGenerated() {
    assertThat(named("Application.Types.except(MyCode.Types)", "true"))
        .containsExactly("Made", "Within");
    assertThat(named("MyCode.Methods", "e.isIn(\"app.App.Point\") || e.isIn(\"app.Colour\")"))
        .doesNotContain("values", "valueOf", "hashCode")
        .contains("x");
    assertThat(rows(code, "ThirdParty.Assemblies")).containsExactly("java.base");
  }

  @Test
  void packagesHaveMartinsMetrics() {
    Analysis layers =
        read(
            compile(
                folder,
                "package ui; class A { core.Port p; core.Impl i; } class B { core.Port p; }",
                "package core; public interface Port {} public class Impl implements Port { base.Util u; }",
                "package base; public class Util {}"));
    assertThat(
            rows(
                layers,
                "from p in MyCode.Packages select p, p.afferentCoupling, p.efferentCoupling, p.instability, p.abstractness, p.distance, p.cohesion"))
        .containsExactly(
            "base | 1 | 0 | 0 | 0 | 1 | 1",
            "core | 2 | 1 | 0.33 | 0.50 | 0.17 | 1",
            "ui | 0 | 2 | 1 | 0 | 0 | 0.50");
    Dependencies graph =
        layers.dependencies(List.copyOf(layers.model().assemblies().get(0).parts()));
    assertThat(graph.nodes()).extracting(Element::label).containsExactly("ui", "core", "base");
    assertThat(graph.edges())
        .hasSize(2)
        .allMatch(
            edge ->
                !edge.cyclic()
                    && edge.weight()
                        == layers
                            .explain(graph.nodes().get(edge.user()), graph.nodes().get(edge.used()))
                            .rows()
                            .size());
  }

  @Test
  void nestedTypesMakeNoCyclesInPictures() {
    Dependencies graph = code.dependencies(List.copyOf(code.model().assemblies().get(0).types()));
    assertThat(graph.nodes())
        .extracting(Element::label)
        .containsExactly("Branches", "User", "App", "Colour");
    assertThat(graph.tangles()).isEmpty();
    assertThat(graph.edges()).hasSize(2);
  }

  @Test
  void declarationsAreFoundInTheSource() throws IOException {
    Files.writeString(
        Files.createDirectories(folder.resolve("app")).resolve("App.java"),
        APP.replace("\n", "\r\n"));
    Path classes = shared.resolve("app");
    Model model =
        Model.read(
            List.of(
                new Origin("app", classes, false, List.of(classes), List.of(folder), List.of())),
            Progress.NONE);
    List<String> lines = APP.lines().toList();
    List<CodeElement> all = new ArrayList<>();
    model.assemblies().get(0).types().stream()
        .filter(type -> type.sourcePath().equals("app/App.java"))
        .forEach(type -> type.walk(all::add));
    assertThat(all)
        .filteredOn(
            each ->
                !each.name().startsWith("<")
                    && !each.isGenerated()
                    && !each.label().matches("App.Point.[xy]\\(\\)"))
        .hasSizeGreaterThan(30)
        .allSatisfy(
            each -> {
              Location place = each.location().orElseThrow();
              assertThat(lines.get(place.line() - 1).substring(place.column() - 1))
                  .startsWith(each.name());
            });
    assertThat(all)
        .filteredOn(each -> each.name().equals("overloaded"))
        .extracting(each -> each.location().orElseThrow().line())
        .containsExactly(32, 33);
  }

  @Test
  void sourcesTellWhatWasGenerated() throws IOException {
    List<String> sources =
        List.of(
            "package g; class Own {}",
            "package g;\n@javax.annotation.processing.Generated(\"x\")\nclass Marked {}",
            "package g; class Placed {}");
    Path classes = compile(folder.resolve("classes"), List.of(), sources);
    Files.writeString(
        Files.createDirectories(folder.resolve("src/g")).resolve("Own.java"),
        "// Not @Generated\n" + sources.get(0));
    Files.writeString(folder.resolve("src/g/Marked.java"), sources.get(1));
    Files.writeString(
        Files.createDirectories(folder.resolve("gen/g")).resolve("Placed.java"), sources.get(2));
    Origin origin =
        new Origin(
            "g",
            classes,
            false,
            List.of(classes),
            List.of(folder.resolve("src"), folder.resolve("gen")),
            List.of(folder.resolve("gen")));
    assertThat(Model.read(List.of(origin), Progress.NONE).assemblies().get(0).types())
        .filteredOn(CodeElement::isGenerated)
        .extracting(CodeElement::name)
        .containsExactly("Marked", "Placed");
  }

  @Test
  void aClassInTwoJarsIsKeptTwiceAndLinksToTheFirst() {
    Path one = compile(folder.resolve("one"), "package d; class Twin {}");
    Path two = compile(folder.resolve("two"), "package d; class Twin {} class User { Twin t; }");
    assertThat(
            rows(
                read(one, two),
                "from t in Types where t.name == \"Twin\" select t.assembly, t.typesUsingMe"))
        .containsExactly("one | User", "two | ");
  }

  @Test
  void unreadableClassesAreNamedAndNothingIsClean() throws IOException {
    compile(folder, "package a; public class Good {} class Newer {}");
    byte[] bytes = Files.readAllBytes(folder.resolve("a/Newer.class"));
    Files.write(folder.resolve("a/Cut.class"), Arrays.copyOf(bytes, 40));
    Files.writeString(folder.resolve("a/Text.class"), "no class at all");
    bytes[7] = 120;
    Files.write(folder.resolve("a/Newer.class"), bytes);
    Analysis broken = read(folder);
    assertThat(broken.gaps())
        .extracting(Diagnostic::message)
        .containsExactly(
            "cannot read a/Cut.class: it is damaged",
            "cannot read a/Newer.class: its version, 120 (Java 76), is newer than Graft reads",
            "cannot read a/Text.class: it is no class file");
    Verdict verdict = broken.check(Progress.NONE);
    assertThat(verdict.failed()).isTrue();
    assertThat(verdict.summary()).startsWith("incomplete");
  }

  @Test
  void damageAnywhereInAClassIsAGapAtWorst() throws IOException {
    Random random = new Random(9);
    for (int i = 0; i < 400; i++) {
      byte[] bytes =
          Files.readAllBytes(
              shared.resolve(i % 2 == 0 ? "app/app/App.class" : "app/app/Branches.class"));
      for (int n = random.nextInt(3); n >= 0; n--) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(i % 3 == 0 ? 256 : 128);
      }
      Files.write(folder.resolve(i + ".class"), bytes);
    }
    Analysis damaged = read(folder);
    assertThat(damaged.gaps()).isNotEmpty();
    assertThat(
            rows(
                damaged, "from m in Methods select m.fullName, m.returnType, m.parameters, m.line"))
        .isNotEmpty();
    assertThat(damaged.html(damaged.check(Progress.NONE))).contains("incomplete");
  }

  private void writeClass(String name, String base, String... used) throws IOException {
    ClassWriter writer = new ClassWriter(0);
    writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name, null, base, null);
    for (int i = 0; i < used.length; i++) {
      writer.visitField(Opcodes.ACC_PUBLIC, "f" + i, "L" + used[i] + ";", null, null);
    }
    Files.write(folder.resolve(name.replace('/', '_') + ".class"), writer.toByteArray());
  }

  @Test
  void aHundredTangledPackagesGiveOneRowWithAShortCycle() throws IOException {
    String[] all = IntStream.range(0, 100).mapToObj(i -> "p" + i + "/A").toArray(String[]::new);
    for (String name : all) {
      writeClass(name, "java/lang/Object", all);
    }
    writeClass("x/A", "java/lang/Object", "y/A");
    writeClass("y/A", "java/lang/Object", "z/A", "p1/A");
    writeClass("z/A", "java/lang/Object", "x/A");
    assertThat(read(folder).check(Progress.NONE).open())
        .filteredOn(each -> each.rule().id().equals("package-cycles"))
        .extracting(Violation::text)
        .containsExactly(
            "p0 (packages: 100; cycle: p0 -> p1 -> p0)",
            "x (packages: 3; cycle: x -> y -> z -> x)");
  }

  @Test
  void inheritanceInACircleIsAGap() throws IOException {
    writeClass("a/A", "a/B");
    writeClass("a/B", "a/A");
    Analysis circular = read(folder);
    assertThat(circular.gaps()).singleElement().asString().contains("form a cycle");
    assertThat(rows(circular, "Application.Types.max(t => t.depthOfInheritance)"))
        .containsExactly("1");
  }

  @Test
  void coverageComesFromJacocosReport() throws IOException {
    Path report =
        Files.writeString(
            folder.resolve("jacoco.xml"),
            """
        <?xml version="1.0"?><!DOCTYPE report PUBLIC "-//JACOCO//DTD Report 1.1//EN" "report.dtd">
        <report name="r"><package name="a"><class name="a/A">
        <method name="m" desc="()V"><counter type="INSTRUCTION" missed="0" covered="3"/><counter type="LINE" missed="9" covered="9"/></method>
        <method name="lambda$m$0" desc="()V"><counter type="INSTRUCTION" missed="1" covered="0"/><counter type="BRANCH" missed="1" covered="1"/></method>
        <method name="&lt;init&gt;" desc="()V"><counter type="INSTRUCTION" missed="2" covered="0"/></method>
        <counter type="INSTRUCTION" missed="99" covered="0"/></class></package></report>""");
    Path classes =
        compile(
            folder.resolve("classes"),
            "package a; class A { void m() { Runnable r = () -> {}; } void fresh() {} }");
    Analysis covered =
        read(Fixtures.inputs(classes), folder.resolve("none.rules"), null, List.of(report));
    assertThat(
            rows(
                covered,
                "from m in Application.Methods select m.name, m.coverage, m.branchCoverage, m.package.coverage"))
        .containsExactly("<init> | 0 |  | 50", "m | 75 | 50 | 50", "fresh |  |  | 50");
    Files.writeString(report, "<project/>");
    assertThat(
            read(Fixtures.inputs(classes), folder.resolve("none.rules"), null, List.of(report))
                .gaps())
        .singleElement()
        .asString()
        .contains("no XML report of JaCoCo");
  }
}
