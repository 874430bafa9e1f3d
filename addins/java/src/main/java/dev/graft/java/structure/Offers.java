package dev.graft.java.structure;

import dev.graft.language.api.Grammar.Template;
import dev.graft.language.api.SyntaxNode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The Java that can be added at each place, and wrapped around each thing. */
final class Offers {
  private static final List<Template> TYPES =
      List.of(
          new Template("class", "class ${Name} {\n}"),
          new Template("interface", "interface ${Name} {\n}"),
          new Template("enum", "enum ${Name} {\n}"),
          new Template("record", "record ${Name}(${int value}) {\n}"));
  private static final List<Template> AROUND_STATEMENTS =
      List.of(
          new Template("if", "if (${true}) {\n\t$0\n}"),
          new Template("for each", "for (var ${item} : ${items}) {\n\t$0\n}"),
          new Template("for", "for (int ${i} = 0; ${i} < ${count}; ${i}++) {\n\t$0\n}"),
          new Template("while", "while (${true}) {\n\t$0\n}"),
          new Template("do while", "do {\n\t$0\n} while (${true});"),
          new Template(
              "try catch",
              "try {\n\t$0\n} catch (${Exception} e) {\n\tthrow new IllegalStateException(e);\n}"),
          new Template("try finally", "try {\n\t$0\n} finally {\n}"),
          new Template("synchronized", "synchronized (${this}) {\n\t$0\n}"),
          new Template("block", "{\n\t$0\n}"));
  private static final List<Template> STATEMENTS =
      List.of(
          new Template("variable", "var ${name} = ${0};"),
          new Template("return", "return ${null};"),
          new Template("throw", "throw new ${IllegalStateException}();"),
          new Template("switch", "switch (${value}) {\n\tdefault -> {}\n}"));
  private static final List<Template> AROUND_EXPRESSIONS =
      List.of(
          new Template("call", "${method}($0)"),
          new Template("parentheses", "($0)"),
          new Template("not", "!$0"),
          new Template("and", "$0 && ${true}"),
          new Template("or", "$0 || ${false}"),
          new Template("conditional", "${true} ? $0 : ${null}"),
          new Template("cast", "(${Object}) $0"),
          new Template("lambda", "() -> $0"));

  private Offers() {}

  static List<Template> templates(SyntaxNode parent, String role) {
    return switch (role) {
      case "typeDecls" -> isCompact(parent) ? members(parent) : TYPES;
      case "imports" -> List.of(new Template("import", "import ${java.util.List};"));
      case "members" -> members(parent);
      case "statements", "statement", "thenStatement" ->
          Stream.concat(
                  AROUND_STATEMENTS.stream()
                      .map(each -> new Template(each.label(), each.code().replace("\n\t$0", ""))),
                  STATEMENTS.stream())
              .toList();
      case "elseStatement" ->
          List.of(new Template("else", "{\n}"), new Template("else if", "if (${true}) {\n}"));
      case "finallyBlock" -> List.of(new Template("finally", "{\n}"));
      case "catches" -> List.of(new Template("catch", "catch (${Exception} e) {\n}"));
      case "cases" -> cases(parent);
      case "parameters" -> List.of(new Template("parameter", "${int value}"));
      case "constants" -> List.of(new Template("constant", "${NAME}"));
      case "arguments" -> List.of(new Template("argument", "${null}"));
      case "initializer", "initializers", "expression", "operands" ->
          List.of(new Template("value", "${null}"));
      case "annotations" -> List.of(new Template("annotation", "@${Deprecated}"));
      case "throws" -> List.of(new Template("throws", "${Exception}"));
      case "extendsClause" -> List.of(new Template("extends", "${Object}"));
      case "implementsClause" ->
          List.of(
              new Template(
                  parent.kind().equals("INTERFACE") ? "extends" : "implements", "${Runnable}"));
      default -> List.of();
    };
  }

  /** Whether a file has members with no class around them, as Java 21 and newer read it. */
  private static boolean isCompact(SyntaxNode file) {
    return file.children("typeDecls").stream()
        .anyMatch(
            each ->
                each.category() == SyntaxNode.Category.METHOD
                    || each.category() == SyntaxNode.Category.VARIABLE);
  }

  private static List<Template> members(SyntaxNode type) {
    List<Template> members = new ArrayList<>();
    if (type.kind().equals("INTERFACE") || type.kind().equals("ANNOTATION_TYPE")) {
      members.add(new Template("method", "${int method}();"));
      members.add(new Template("field", "${int NAME} = ${0};"));
    } else {
      members.add(new Template("method", "${void method}() {\n}"));
      members.add(
          new Template(
              "field",
              type.kind().equals("RECORD")
                  ? "private static ${int field};"
                  : "private ${int field};"));
      if (type.category() == SyntaxNode.Category.TYPE) {
        members.add(
            new Template(
                "constructor", type.name() + (type.kind().equals("RECORD") ? " {\n}" : "() {\n}")));
      }
    }
    members.addAll(TYPES);
    return members;
  }

  /** The compiler refuses a switch with both kinds of case. */
  private static List<Template> cases(SyntaxNode choice) {
    boolean colons =
        choice.children("cases").stream()
            .limit(1)
            .anyMatch(
                each ->
                    Slots.of(each).stream()
                        .anyMatch(
                            slot ->
                                choice
                                    .tree()
                                    .document()
                                    .text()
                                    .startsWith(":", slot.span().start() - 1)));
    String body = colons ? ":\n\tbreak;" : " -> {\n}";
    return List.of(
        new Template("case", "case ${0}" + body), new Template("default", "default" + body));
  }

  static List<Template> wrappers(SyntaxNode node) {
    return switch (node.role()) {
      case "members", "typeDecls" -> List.of(new Template("class", "class ${Name} {\n\t$0\n}"));
      case "statements", "statement", "thenStatement", "elseStatement" -> AROUND_STATEMENTS;
      default -> node.category() == SyntaxNode.Category.EXPRESSION ? AROUND_EXPRESSIONS : List.of();
    };
  }
}
