package dev.graft.java;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.core.api.Progress;
import dev.graft.java.compiler.Syntax;
import dev.graft.java.display.JavaOutliner;
import dev.graft.java.index.SourceFiles;
import dev.graft.java.index.SourceIndex;
import dev.graft.java.index.Summary;
import dev.graft.java.text.Skeleton;
import dev.graft.language.api.Document;
import dev.graft.language.api.Lines;
import dev.graft.language.api.Outliner;
import dev.graft.language.api.Request;
import dev.graft.language.api.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds the quick reader of declarations to what the compiler's parser finds. All choices are
 * seeded.
 */
class SkeletonTest {
  private static final String TRICKY =
      """
      @Deprecated package a.b;
      import static java.util.Map.*;
      @SuppressWarnings({"a", "}"}) sealed interface I<T extends Comparable<T>> permits R { int A = 1 < 2 ? 3 : 4, record = '}'; }
      record R<@N X>(@N(v = {1}) java.util.Map<X, X> map, int... rest) implements I<String> { R { } }
      enum E { @N ONE(new int[] {1}, () -> { }) { void f() {} }, TWO,; static { } java.util.Map<E, E> m = new java.util.HashMap<E, E>(), n[]; }
      @interface N { int[] v() default {1}; Class<?> c() default E.class; String s = \"""
          } " \\\""" \"""; }
      """;

  static List<Document> ownSources(Random random, int count) throws IOException {
    try (Stream<Path> all = Files.walk(Path.of("src/main/java").toAbsolutePath())) {
      List<Path> files =
          new ArrayList<>(all.filter(file -> file.toString().endsWith(".java")).sorted().toList());
      Collections.shuffle(files, random);
      return files.stream().limit(count).map(file -> Document.read(file, UTF_8)).toList();
    }
  }

  @Test
  void typesAloneKeepTheirHeadersAndNothingOfTheirMembers() {
    String text =
        """
      import a.Gone; import a.Kept;
      class A extends Kept {
        /** @deprecated */ Gone f() { return null; }
        class B { int x = 1, y; }
        A() {}
        /** @deprecated */ enum C { ONE, TWO; Gone gone; }
      }
      """;
    assertThat(Skeleton.of(text).typesAlone().replaceAll(" +", " "))
        .isEqualTo(
            "import a.Kept; class A extends Kept { class B { }/** @deprecated */ enum C { ONE, TWO; } }");
  }

  @Test
  void typesAloneLoseNoTypeAndStillParse() throws IOException {
    List<Document> documents = new ArrayList<>(ownSources(new Random(5), 20));
    documents.add(new Document(Path.of("Tricky.java").toAbsolutePath(), TRICKY));
    for (Document document : documents) {
      String alone = Skeleton.of(document.text()).typesAlone();
      assertThat(typesIn(alone)).isEqualTo(typesIn(document.text()));
      assertThat(Syntax.parse(document, alone).diagnostics()).as(alone).isEmpty();
    }
  }

  private static List<String> typesIn(String text) {
    return Skeleton.of(text).declarations().stream()
        .filter(each -> each.kind().isType())
        .map(each -> each.owner() + "." + each.name())
        .toList();
  }

  private static List<String> outline(Document document) {
    List<String> names = new ArrayList<>();
    Deque<Outliner.Node> open =
        new ArrayDeque<>(
            new JavaOutliner()
                .outline(
                    new Request(document, new Workspace(null, Map.of(), false), Progress.NONE)));
    while (!open.isEmpty()) {
      Outliner.Node node = open.pop();
      names.add(node.symbol().name() + "@" + node.name().start());
      open.addAll(node.children());
    }
    return names;
  }

  @Test
  void itFindsTheDeclarationsThatTheCompilerFindsAndItsStubsParse() throws IOException {
    List<Document> documents = new ArrayList<>(ownSources(new Random(1), 40));
    documents.add(new Document(Path.of("I.java").toAbsolutePath(), TRICKY.replace(" R { }", "")));
    for (Document document : documents) {
      Skeleton skeleton = Skeleton.of(document.text());
      assertThat(skeleton.declarations())
          .as(document.file().toString())
          .extracting(each -> each.name() + "@" + each.offset())
          .isSubsetOf(outline(document))
          .hasSizeGreaterThanOrEqualTo(
              outline(document).size()
                  - (int)
                      Pattern.compile("(?m)^ +public \\w+ \\{")
                          .matcher(document.text())
                          .results()
                          .count());
      assertThat(Syntax.parse(document, skeleton.stub()).diagnostics())
          .as(skeleton.stub())
          .noneMatch(each -> each.getKind() == javax.tools.Diagnostic.Kind.ERROR);
    }
  }

  @Test
  void aLostBraceCostsNoDeclarationAndNoDamageThrows() throws IOException {
    Random random = new Random(2);
    for (Document document : ownSources(random, 200)) {
      String text = document.text();
      Skeleton whole = Skeleton.of(text);
      for (Skeleton.Body body :
          whole.bodies().stream()
              .filter(
                  each -> Lines.startsLine(text, each.end()) && text.startsWith("}\n", each.end()))
              .limit(2)
              .toList()) {
        Skeleton broken =
            Skeleton.of(text.substring(0, body.end()) + " " + text.substring(body.end() + 1));
        assertThat(broken.declarations())
            .as(document.locate(body.end()).toString())
            .isEqualTo(whole.declarations());
      }
      String damaged =
          text.substring(0, random.nextInt(text.length()))
              + TRICKY.substring(random.nextInt(TRICKY.length()));
      assertThat(Skeleton.of(damaged).keeping(body -> random.nextBoolean())).hasSameSizeAs(damaged);
      assertThat(Summary.of(new Document(document.file(), damaged), 0).stub()).isNotNull();
    }
  }

  @Test
  void theIndexIsKeptBetweenRunsAndRebuiltWhenDamaged(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("A.java"), "class Old {}");
    FileTime time = FileTime.fromMillis(1_000_000);
    Files.setLastModifiedTime(file, time);
    Path store = folder.resolve("index");
    Supplier<List<String>> types =
        () ->
            new SourceIndex(store)
                .update(SourceFiles.loose(folder, 1, Progress.NONE), Progress.NONE)
                .get(file)
                .topLevelTypes();
    assertThat(types.get()).containsExactly("Old");
    Files.setLastModifiedTime(Files.writeString(file, "class New {}"), time);
    assertThat(types.get())
        .as("from the store, since size and time are the same")
        .containsExactly("Old");
    byte[] bytes = Files.readAllBytes(store);
    bytes[bytes.length / 2] ^= 1;
    Files.write(store, bytes);
    assertThat(types.get()).containsExactly("New");
    Progress cancelled =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThatThrownBy(
            () ->
                new SourceIndex(null)
                    .update(SourceFiles.loose(folder, 1, Progress.NONE), cancelled))
        .isInstanceOf(CancellationException.class);
  }
}
