package dev.graft.java.complete;

import java.util.ArrayList;
import java.util.List;

/** The keywords and snippets for each kind of place. */
final class Keywords {
  static final List<String> MODIFIERS =
      List.of(
          "public",
          "protected",
          "private",
          "static",
          "final",
          "abstract",
          "default",
          "synchronized",
          "transient",
          "volatile",
          "native");
  static final List<String> PRIMITIVES =
      List.of("boolean", "int", "long", "double", "char", "byte", "float", "short");
  static final List<String> VALUES = List.of("new", "null", "true", "false");

  /** A piece of code with tab stops, and the name by which it is found. */
  record Snippet(String name, String summary, String code) {}

  static final List<Snippet> STATEMENT_SNIPPETS =
      List.of(
          new Snippet("sout", "System.out.println()", "System.out.println($0);"),
          new Snippet("serr", "System.err.println()", "System.err.println($0);"),
          new Snippet(
              "fori",
              "for (int i = 0; …)",
              "for (int ${1:i} = 0; ${1:i} < ${2:count}; ${1:i}++) {\n\t$0\n\\}"),
          new Snippet(
              "foreach",
              "for (item : items)",
              "for (${3:Object} ${2:item} : ${1:items}) {\n\t$0\n\\}"),
          new Snippet("if", "if (…) {…}", "if (${1:condition}) {\n\t$0\n\\}"),
          new Snippet(
              "ifelse",
              "if (…) {…} else {…}",
              "if (${1:condition}) {\n\t$2\n\\} else {\n\t$0\n\\}"),
          new Snippet("while", "while (…) {…}", "while (${1:condition}) {\n\t$0\n\\}"),
          new Snippet("switch", "switch (…) {…}", "switch (${1:value}) {\n\t$0\n\\}"),
          new Snippet(
              "try",
              "try {…} catch (…) {…}",
              "try {\n\t$1\n\\} catch (${2:Exception} e) {\n\t$0\n\\}"),
          new Snippet("trywith", "try (resource) {…}", "try (${1:resource}) {\n\t$0\n\\}"));

  static final List<Snippet> MEMBER_SNIPPETS =
      List.of(
          new Snippet(
              "main",
              "public static void main(…)",
              "public static void main(String[] args) {\n\t$0\n\\}"),
          new Snippet(
              "psvm",
              "public static void main(…)",
              "public static void main(String[] args) {\n\t$0\n\\}"),
          new Snippet(
              "const",
              "private static final …",
              "private static final ${1:String} ${2:NAME} = $0;"));

  private Keywords() {}

  static List<String> statements(int level) {
    List<String> words =
        new ArrayList<>(
            List.of(
                "return",
                "if",
                "else",
                "for",
                "while",
                "do",
                "switch",
                "case",
                "default",
                "break",
                "continue",
                "throw",
                "try",
                "catch",
                "finally",
                "final",
                "assert",
                "synchronized",
                "class"));
    words.addAll(level >= 14 ? List.of("var", "yield") : level >= 10 ? List.of("var") : List.of());
    return words;
  }

  static List<String> declarations(int level) {
    List<String> words = new ArrayList<>(MODIFIERS);
    words.addAll(List.of("class", "interface", "enum"));
    words.addAll(
        level >= 17
            ? List.of("record", "sealed", "non-sealed")
            : level == 16 ? List.of("record") : List.of());
    return words;
  }
}
