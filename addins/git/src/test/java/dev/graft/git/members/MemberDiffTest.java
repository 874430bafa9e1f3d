package dev.graft.git.members;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.java.structure.JavaGrammar;
import dev.graft.language.api.Document;
import dev.graft.language.api.SyntaxTree;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;

class MemberDiffTest {
  private static final String LONG =
      "{ int sum = 0; for (int each : values) { sum += each * factor; } log(sum); return sum; }";

  private static List<String> diff(String older, String newer) {
    Function<String, SyntaxTree> parse =
        text -> new JavaGrammar().parse(new Document(Path.of("A.java"), text));
    return MemberDiff.between(parse.apply(older), parse.apply(newer)).stream()
        .map(String::valueOf)
        .toList();
  }

  private static List<String> members(String older, String newer) {
    return diff("class A {\n" + older + "\n}", "class A {\n" + newer + "\n}");
  }

  @Test
  @EnabledForJreRange(min = JRE.JAVA_21)
  void aCompactFileHasMembersToo() {
    String older = "import a.B;\nint count;\nrecord Pair(int a) {}\nvoid main() { one(); }\n";
    assertThat(diff(older, older.replace("one", "two")))
        .containsExactly("body changed: method main()");
    assertThat(diff(older, older.replace("int count;", "")))
        .containsExactly("removed: field count");
  }

  @Test
  void eachEventIsTold() {
    assertThat(members("int a; void m() {}", "int a; void m() {}")).isEmpty();
    assertThat(
            members("void m() { a(); }", "int n(final @B List<String> b, int... c) { return 1; }"))
        .containsExactly("added: method A.n(List, int...)", "removed: method A.m()");
    assertThat(members("int m(int n) { return m(n - 1); }", "int k(int n) { return k(n - 1); }"))
        .containsExactly("renamed: method A.k(int) (was A.m(int))");
    assertThat(members("void m(int a) {}", "void m(long a) {}"))
        .containsExactly("signature changed: method A.m(long) (was A.m(int))");
    assertThat(members("void m() {}", "public void m() {}"))
        .containsExactly("signature changed: method A.m()");
    assertThat(members("void m() { a(); }\nint x = 1;", "void m() { b(); }\nint x = 2;"))
        .containsExactly("body changed: method A.m()", "body changed: field A.x");
    assertThat(members("/** One. */\nvoid m() {}", "/** Two. */\nvoid m() {}"))
        .containsExactly("comments only: method A.m()");
    assertThat(
            members("/** A b. */\nvoid m(){a();}", "/**\n * A\n * b.\n */\nvoid m() {\n  a();\n}"))
        .containsExactly("formatting only: method A.m()");
    assertThat(members("int a; int b; int c; int d;", "int b; int c; int d; int a;"))
        .containsExactly("moved: field A.a");
    assertThat(members("String s = \"a b\";", "String s = \"a  b\";"))
        .containsExactly("body changed: field A.s");
  }

  @Test
  void severalEventsShareALine() {
    assertThat(members("int m() " + LONG, "int n() " + LONG.replace("log", "say")))
        .containsExactly("renamed, body changed: method A.n() (was A.m())");
  }

  @Test
  void overloadsAreToldApart() {
    assertThat(
            members(
                "int m(int a) " + LONG + " int m() { return 0; }",
                "int m(char c) { return 0; } int m(long a) " + LONG))
        .anyMatch(line -> line.endsWith("A.m(long) (was A.m(int))"))
        .anyMatch(line -> line.endsWith("A.m(char) (was A.m())"));
  }

  @Test
  void membersAreFollowedIntoOtherTypes() {
    assertThat(members("int m() " + LONG, "class B { int m() " + LONG + " }"))
        .containsExactly("added: class A.B", "moved: method A.B.m() (was A.m())");
    assertThat(
            diff(
                "class A { A() {} int m() " + LONG + " }",
                "class B { B() {} int m() " + LONG + " }"))
        .containsExactly("renamed: class B (was A)");
  }

  @Test
  void whatIsNoMemberIsToldToo() {
    assertThat(
            diff(
                "package a; import b.C; enum E { X(1), Y }",
                "package b; import static d.E.*; enum E { X(2), Y }"))
        .containsExactly(
            "renamed: package b (was a)",
            "added: import static d.E.*",
            "body changed: constant E.X",
            "removed: import b.C");
    assertThat(diff("// One\n\nclass A {}", "// Two\n\nclass A {}"))
        .containsExactly("comments only: file");
    assertThat(diff("class A {}", "class A {}\n\n")).containsExactly("formatting only: file");
  }
}
