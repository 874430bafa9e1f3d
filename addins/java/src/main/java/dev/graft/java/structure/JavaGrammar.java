package dev.graft.java.structure;

import dev.graft.java.api.SourceFile;
import dev.graft.java.model.ParsedFile;
import dev.graft.language.api.Document;
import dev.graft.language.api.Grammar;
import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.SyntaxNode.Category;
import dev.graft.language.api.SyntaxTree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Java's structure. A node's kind is the name of its {@code Tree.Kind}. */
public final class JavaGrammar implements Grammar {
  private static final Set<String> DECLARATIONS = Set.of("members", "typeDecls");
  private static final Set<String> LONE_STATEMENTS =
      Set.of("statement", "thenStatement", "elseStatement");

  @Override
  public SyntaxTree parse(Document document) {
    SourceFile file = new ParsedFile(document);
    return new SyntaxTree(
        document, Shaping.of(file.root()), Tokens.of(document.text()), file.syntaxErrors());
  }

  @Override
  public List<Slot> slots(SyntaxNode node) {
    return Slots.of(node);
  }

  @Override
  public List<Template> templates(SyntaxNode parent, String role) {
    return Offers.templates(parent, role);
  }

  @Override
  public List<String> readings(SyntaxNode parent, String role, String typed) {
    boolean declaration = DECLARATIONS.contains(role) && !parent.kind().equals("INTERFACE");
    // Without a body, a method would parse and yet not compile.
    return (declaration && typed.endsWith(")")) || typed.matches("(if|for|while)\\b.*\\)")
        ? List.of(typed + " {\n}", typed + ";", typed)
        : List.of(typed, typed + ";", typed + " {\n}", "import " + typed + ";");
  }

  @Override
  public List<Template> wrappers(SyntaxNode node) {
    return Offers.wrappers(node);
  }

  @Override
  public Optional<String> grouping(SyntaxNode node) {
    return LONE_STATEMENTS.contains(node.role())
        ? Optional.of("{\n\t$0\n}")
        : node.category() == Category.EXPRESSION ? Optional.of("($0)") : Optional.empty();
  }

  @Override
  public List<Span> contents(SyntaxNode node) {
    List<Span> kept = new ArrayList<>();
    if (node.category() == Category.EXPRESSION) {
      List<SyntaxNode> arguments = node.children("arguments");
      (arguments.isEmpty() ? node.children() : arguments)
          .stream()
              .filter(child -> child.category() == Category.EXPRESSION)
              .forEach(child -> kept.add(child.span()));
    } else if (!DECLARATIONS.contains(node.role()) || node.category() == Category.TYPE) {
      for (Slot slot : slots(node)) {
        if (slot.role().equals("statements") || slot.role().equals("members")) {
          kept.add(slot.span());
        }
      }
      for (SyntaxNode child : node.children()) {
        if (LONE_STATEMENTS.contains(child.role()) || child.role().equals("finallyBlock")) {
          kept.addAll(child.kind().equals("BLOCK") ? contents(child) : List.of(child.extent()));
        }
      }
      kept.sort(Comparator.comparingInt(Span::start));
    }
    return kept;
  }

  @Override
  public Optional<Leaf> leaf(SyntaxNode node) {
    if (node.kind().equals("STRING_LITERAL") || node.kind().equals("CHAR_LITERAL")) {
      return Literals.leaf(node);
    }
    return node.nameSpan()
        .filter(
            name ->
                node.category() != Category.OTHER
                    && !(node.category() == Category.EXPRESSION
                        && node.children().isEmpty()
                        && !node.kind().equals("METHOD_INVOCATION")))
        .map(name -> new Leaf(List.of(name), node.name(), String::strip));
  }
}
