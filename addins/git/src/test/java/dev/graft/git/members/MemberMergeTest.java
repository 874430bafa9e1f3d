package dev.graft.git.members;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graft.java.structure.JavaGrammar;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

class MemberMergeTest {
  private static final String BASE =
      """
      package a;

      import b.B;

      class A {
        int x = 1;

        // Section

        /** First. */
        void m() {
          one();
          two();
          three();
        }
      }
      """;

  private static Merged merge(String base, String ours, String theirs) {
    return MemberMerge.merge(new JavaGrammar(), Path.of("A.java"), base, ours, theirs);
  }

  private static String atEnd(String text, String member) {
    return text.replaceFirst("}\n\\z", "\n  " + member + "\n}\n");
  }

  @Test
  void differentAdditionsAtOnePlaceAreBothKept() {
    String ours = atEnd(BASE, "void n() {\n  }").replace("B;", "B;\nimport d.D;");
    String theirs = atEnd(BASE, "void o() {\n  }").replace("B;", "B;\nimport c.C;");
    assertThat(merge(BASE, ours, theirs))
        .isEqualTo(new Merged(atEnd(ours, "void o() {\n  }").replace("B;", "B;\nimport c.C;"), 0));
    assertThat(
            merge(
                "class A {\n}",
                "import b.B;\n\nclass A {\n  void m() {\n  }\n}",
                "import a.C;\n\nclass A {\n  void n() {\n  }\n}"))
        .isEqualTo(
            new Merged(
                "import a.C;\nimport b.B;\n\nclass A {\n  void m() {\n  }\n\n  void n() {\n  }\n}",
                0));
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21)
  void aCompactFileIsMergedByMemberToo() {
    String base = "int x = 1;\n\nvoid main() {\n  one();\n}\n";
    String ours = base.replace("one", "two") + "\nvoid n() {\n}\n";

    assertThat(merge(base, ours, base + "\nvoid o() {\n}\n"))
        .isEqualTo(new Merged(ours + "\nvoid o() {\n}\n", 0));
    assertThat(merge(base, "int y;\n" + base, base + "long y;\n").conflicts()).isOne();
  }

  @Test
  void rivalMembersOutsideAnyClassConflict() {
    String base = "package shop;\n\nclass A {\n}\n";

    Merged merged = merge(base, "// Ours\n" + base.replace("package", "ours"), "broken" + base);

    assertThat(merged.conflicts()).isEqualTo(1);
    assertThat(merged.text()).containsOnlyOnce("class A");
  }

  @Test
  void aChangeFollowsAMovedOrRenamedMember() {
    String moved = atEnd(BASE.replace("  int x = 1;\n\n", ""), "int x = 1;");
    assertThat(merge(BASE, BASE.replace("= 1", "= 2"), moved).text())
        .containsOnlyOnce("int x")
        .contains("  }\n\n  int x = 2;")
        .doesNotContain("<<<");
    assertThat(
            merge(
                BASE,
                atEnd(BASE.replace("m()", "k()"), "int y;"),
                atEnd(BASE.replace("three", "four"), "int z;")))
        .isEqualTo(
            new Merged(
                atEnd(
                    atEnd(BASE.replace("m()", "k()").replace("three", "four"), "int y;"), "int z;"),
                0));
  }

  @Test
  void realConflictsAreShown() {
    assertThat(merge(BASE, BASE.replace("two", "zwei"), BASE.replace("two", "deux")).text())
        .contains("    one();\n<<<<<<< ours\n    zwei();\n=======\n    deux();\n>>>>>>> theirs\n");
    assertThat(
            merge(BASE, BASE.replace("  int x = 1;\n", ""), BASE.replace("= 1", "= 2")).conflicts())
        .isOne();
    assertThat(
            merge(
                    BASE,
                    BASE.replace("Section", "Section one"),
                    BASE.replace("Section", "Section two"))
                .conflicts())
        .isOne();
    assertThat(
            merge(
                    BASE,
                    BASE.replace("B;", "B;\nimport java.awt.List;"),
                    BASE.replace("B;", "B;\nimport java.util.List;"))
                .conflicts())
        .isPositive();
    assertThat(
            merge(
                    "enum E {\n  A,\n  ;\n}",
                    "enum E {\n  A,\n  B,\n  ;\n}",
                    "enum E {\n  A,\n  C,\n  ;\n}")
                .conflicts())
        .isOne();
    assertThat(
            merge("class A {\n int a;\n}", "class A {\n int a; (\n}", "class A {\n long a;\n}")
                .conflicts())
        .isOne();
  }

  /** Git's merge is clean here, and declares the member twice. */
  @Test
  void oneMemberAddedInTwoPlacesIsKeptOnceOrConflicts() {
    String early = BASE.replace("class A {\n", "class A {\n  int y = 1;\n");
    assertThat(merge(BASE, early, atEnd(BASE, "int y = 1;"))).isEqualTo(new Merged(early, 0));
    assertThat(merge(BASE, early, atEnd(BASE, "int y = 2;")).text())
        .contains("<<<<<<< ours\n  int y = 1;\n=======\n  int y = 2;\n>>>>>>> theirs");
  }

  @Test
  void oneMemberMovedToTwoPlacesConflicts() {
    Function<String, String> inOrder =
        names ->
            names
                .chars()
                .mapToObj(name -> "  int " + (char) name + ";\n")
                .collect(Collectors.joining("", "class A {\n", "}\n"));
    assertThat(
            merge(inOrder.apply("abcdefg"), inOrder.apply("dabcefg"), inOrder.apply("abcefgd"))
                .conflicts())
        .isPositive();
  }

  @Test
  void encodingsAndLineEndsAreKept() {
    for (Charset charset :
        List.of(
            UTF_8,
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE,
            StandardCharsets.ISO_8859_1)) {
      Function<String, byte[]> saved =
          text ->
              ((charset.name().startsWith("UTF") ? "\uFEFF" : "")
                      + text.replace("First", "Größe").replace("\n", "\r\n"))
                  .getBytes(charset);
      FileMerge merged =
          FileMerge.of(
              new JavaGrammar(),
              Path.of("A.java"),
              saved.apply(BASE),
              saved.apply(atEnd(BASE, "int y;")),
              saved.apply(atEnd(BASE, "int z;")));
      assertThat(merged.bytes())
          .as(charset.name())
          .isEqualTo(saved.apply(atEnd(atEnd(BASE, "int y;"), "int z;")));
    }
    assertThatThrownBy(
            () ->
                FileMerge.of(
                    new JavaGrammar(),
                    Path.of("A.java"),
                    new byte[] {1},
                    new byte[] {0},
                    new byte[] {2}))
        .hasMessageContaining("not text");
  }

  /** A class as lists of lines, each of which is unique, so that one can see what became of it. */
  private record Model(List<String> imports, List<List<String>> members) {
    static Model base() {
      return new Model(
          new ArrayList<>(List.of("import a.A;", "import m.M;")),
          IntStream.range(0, 6)
              .mapToObj(i -> method("m" + i))
              .collect(Collectors.toCollection(ArrayList::new)));
    }

    static List<String> method(String name) {
      return new ArrayList<>(
          List.of(
              "  void " + name + "() {",
              "    " + name + "a();",
              "    " + name + "b();",
              "    " + name + "c();",
              "  } // " + name));
    }

    /** Notes the members that it touches, and whether it moves one. */
    void change(Random random, String side, Set<String> touched) {
      for (int i = random.nextInt(4); i >= 0; i--) {
        int at = random.nextInt(members.size());
        int kind = random.nextInt(6);
        if (kind >= 2) {
          touched.add(members.get(at).get(members.get(at).size() - 1));
        }
        switch (kind) {
          case 0 -> members.add(random.nextBoolean() ? members.size() : at, method(side + i));
          case 1 -> imports.add(random.nextInt(imports.size() + 1), "import x." + side + i + ";");
          case 2 -> members.remove(at);
          case 3 -> members.get(at).set(1 + random.nextInt(3), "    " + side + "Set" + i + "();");
          case 4 -> members.get(at).add(1 + random.nextInt(4), "    " + side + "Add" + i + "();");
          default -> {
            touched.add("order");
            members.add(random.nextInt(members.size()), members.remove(at));
          }
        }
      }
    }

    String text() {
      return String.join("\n", imports)
          + "\n\nclass A {\n"
          + members.stream()
              .map(lines -> String.join("\n", lines) + "\n")
              .collect(Collectors.joining("\n"))
          + "}\n";
    }
  }

  private static Merged byRealGit(String base, String ours, String theirs) throws Exception {
    List<Path> files = new ArrayList<>();
    try {
      for (String text : List.of(ours, base, theirs)) {
        files.add(Files.writeString(Files.createTempFile("merge", ".java"), text));
      }
      Process git =
          new ProcessBuilder(
                  Stream.concat(
                          Stream.of("git", "merge-file", "--stdout"),
                          files.stream().map(String::valueOf))
                      .toList())
              .start();
      return new Merged(new String(git.getInputStream().readAllBytes(), UTF_8), git.waitFor());
    } finally {
      files.forEach(file -> file.toFile().delete());
    }
  }

  @Property(tries = 60, seed = "11")
  void aMergeLosesNeitherSideAndAgreesWithGit(@ForAll long seed) throws Exception {
    Random random = new Random(seed);
    List<Model> sides = List.of(Model.base(), Model.base());
    Set<String> ourMembers = new HashSet<>();
    Set<String> theirMembers = new HashSet<>();
    sides.get(0).change(random, "Ours", ourMembers);
    sides.get(1).change(random, "Theirs", theirMembers);
    String base = Model.base().text();
    Merged merged = merge(base, sides.get(0).text(), sides.get(1).text());
    Merged git = byRealGit(base, sides.get(0).text(), sides.get(1).text());

    List<String> result = merged.text().lines().filter(line -> !line.isEmpty()).toList();
    List<String> baseLines = base.lines().toList();
    for (Model side : sides) {
      assertThat(result)
          .containsAll(side.text().lines().filter(line -> !baseLines.contains(line)).toList());
    }
    if (merged.conflicts() == 0) {
      Stream<String> expected =
          Stream.concat(sides.get(0).text().lines(), sides.get(1).text().lines())
              .distinct()
              .filter(
                  line ->
                      !line.isEmpty()
                          && (!baseLines.contains(line)
                              || sides.stream()
                                  .allMatch(side -> side.text().lines().anyMatch(line::equals))));
      boolean moved = ourMembers.contains("order") || theirMembers.contains("order");
      // Where one side moves what the other deletes, Git's clean merge keeps it.
      if (git.conflicts() > 0 || !moved) {
        assertThat(result).containsExactlyInAnyOrderElementsOf(expected.toList());
      }
    }
    if (git.conflicts() == 0
        && git.text().lines().filter(line -> !line.isEmpty()).distinct().count()
            == git.text().lines().filter(line -> !line.isEmpty()).count()) {
      assertThat(merged.conflicts()).isZero();
      assertThat(result).isEqualTo(git.text().lines().filter(line -> !line.isEmpty()).toList());
    }
    if (Collections.disjoint(ourMembers, theirMembers)) {
      assertThat(merged.conflicts()).isZero();
    }
  }
}
