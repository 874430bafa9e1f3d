package dev.graft.codeview.figures;

import dev.graft.codeview.api.NodeRenderer;
import dev.graft.editor.api.CodeLook;
import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.SyntaxNode.Category;
import dev.graft.workbench.api.Widgets;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.geom.CubicCurve2D;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** An expression as a tree: what is evaluated last stands at the top. */
record PrecedenceTree(CodeLook look) implements NodeRenderer {
  private static final int MAX_LEAVES = 60;

  /** A node's label, and the width that it and all below it take. */
  private record Branch(JComponent label, List<Branch> below, int width) {}

  @Override
  public Optional<JComponent> render(SyntaxNode node, Site site) {
    if (operands(bare(node)).isEmpty() || node.tree().tokens(node.span()).size() > 4 * MAX_LEAVES) {
      return Optional.empty();
    }
    return Optional.of(Widgets.named(new Figure(branch(node, site)), "Precedence tree"));
  }

  /** The tree says what parentheses say. */
  private static SyntaxNode bare(SyntaxNode node) {
    return node.children().size() == 1
            && node.text().startsWith("(")
            && node.text().endsWith(")")
            && node.kind().equals("PARENTHESIZED")
        ? bare(node.children().get(0))
        : node;
  }

  private static List<SyntaxNode> operands(SyntaxNode node) {
    boolean simple =
        node.children().stream()
            .allMatch(
                child ->
                    child.category() == Category.EXPRESSION || child.category() == Category.OTHER);
    return node.category() == Category.EXPRESSION && simple
        ? node.children().stream().filter(child -> child.category() == Category.EXPRESSION).toList()
        : List.of();
  }

  private Branch branch(SyntaxNode written, Site site) {
    SyntaxNode node = bare(written);
    List<SyntaxNode> operands = operands(node);
    // A call on plain names reads better as it is written.
    boolean leaf =
        operands.isEmpty()
            || (!node.name().isEmpty()
                && operands.stream().allMatch(each -> each.children().isEmpty()));
    List<Branch> below =
        leaf ? List.of() : operands.stream().map(operand -> branch(operand, site)).toList();
    JComponent label = leaf ? site.label(node) : operator(node, operands, site);
    int pad = look.font().getSize() / 4;
    label.setBorder(BorderFactory.createEmptyBorder(pad, 2 * pad, pad, 2 * pad));
    label.setSize(label.getPreferredSize());
    return new Branch(
        label,
        below,
        Math.max(label.getWidth() + 3 * pad, below.stream().mapToInt(Branch::width).sum()));
  }

  /** What is left of a node without its operands. */
  private JComponent operator(SyntaxNode node, List<SyntaxNode> operands, Site site) {
    Set<String> parts = new LinkedHashSet<>();
    int from = node.span().start();
    for (SyntaxNode operand : operands) {
      parts.add(node.tree().text(new Span(from, operand.span().start())).strip());
      from = operand.span().end();
    }
    parts.add(node.tree().text(new Span(from, node.span().end())).strip());
    parts.remove(",");
    JLabel label =
        new JLabel(Widgets.plain(String.join(" ", parts).strip().replaceAll("\\s+", " ")));
    label.setFont(look.font().deriveFont(Font.BOLD));
    label.setForeground(look.colour(CodeLook.Ink.KEYWORD));
    label.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mousePressed(MouseEvent event) {
            site.select(node);
          }
        });
    return label;
  }

  @SuppressWarnings("serial")
  private final class Figure extends JPanel {
    private final transient Branch root;
    private final Dimension size = new Dimension();

    Figure(Branch root) {
      super(null);
      this.root = root;
      setOpaque(false);
      place(root, 0, 1);
      setPreferredSize(size);
    }

    private void place(Branch branch, int left, int top) {
      JComponent label = branch.label();
      int x = left + (branch.width() - branch.below().stream().mapToInt(Branch::width).sum()) / 2;
      for (Branch below : branch.below()) {
        place(below, x, top + label.getHeight() * 8 / 5);
        x += below.width();
      }
      label.setLocation(left + (branch.width() - label.getWidth()) / 2, top);
      add(label);
      size.setSize(root.width(), Math.max(size.height, top + label.getHeight() + 1));
    }

    @Override
    protected void paintComponent(Graphics graphics) {
      Graphics2D g = (Graphics2D) graphics.create();
      g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      draw(g, root);
      g.dispose();
    }

    private void draw(Graphics2D g, Branch branch) {
      Rectangle box = branch.label().getBounds();
      for (Branch below : branch.below()) {
        Rectangle other = below.label().getBounds();
        double middle = (box.getMaxY() + other.y) / 2;
        g.setColor(look.colour(CodeLook.Ink.NUMBERS));
        g.draw(
            new CubicCurve2D.Double(
                box.getCenterX(),
                box.getMaxY(),
                box.getCenterX(),
                middle,
                other.getCenterX(),
                middle,
                other.getCenterX(),
                other.y));
        draw(g, below);
      }
      int arc = branch.below().isEmpty() ? box.height / 3 : box.height;
      g.setColor(look.background());
      g.fillRoundRect(box.x, box.y, box.width, box.height, arc, arc);
      g.setColor(
          look.colour(branch.below().isEmpty() ? CodeLook.Ink.NUMBERS : CodeLook.Ink.KEYWORD));
      g.drawRoundRect(box.x, box.y, box.width - 1, box.height - 1, arc, arc);
    }
  }
}
