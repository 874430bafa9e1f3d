package dev.graft.codeview.figures;

import dev.graft.codeview.api.NodeRenderer;
import dev.graft.editor.api.CodeLook;
import dev.graft.language.api.Span;
import dev.graft.language.api.SyntaxNode;
import dev.graft.workbench.api.Widgets;
import java.awt.Color;
import java.awt.FlowLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.UIManager;

/**
 * A switch as a table, if each case is a few one-line statements that do not fall into the next.
 */
record SwitchTable(CodeLook look) implements NodeRenderer {
  private static final int MAX_STATEMENTS = 3;
  private static final Set<String> ENDINGS =
      Set.of("BREAK", "RETURN", "THROW", "YIELD", "CONTINUE");
  private static final Set<String> BODY = Set.of("statements", "body");

  private record Line(List<JComponent> when, List<JComponent> then) {}

  @Override
  public Optional<JComponent> render(SyntaxNode node, Site site) {
    List<SyntaxNode> cases = node.children("cases");
    List<Line> lines = new ArrayList<>();
    List<JComponent> when = new ArrayList<>();
    for (SyntaxNode each : cases) {
      List<SyntaxNode> labels =
          each.children().stream().filter(child -> !BODY.contains(child.role())).toList();
      List<SyntaxNode> body =
          each.children().stream().filter(child -> BODY.contains(child.role())).toList();
      int from =
          labels.isEmpty() ? each.span().start() : labels.get(labels.size() - 1).span().end();
      boolean arrow =
          each.tree()
              .text(new Span(from, body.isEmpty() ? each.span().end() : body.get(0).span().start()))
              .contains("->");
      boolean last = each.equals(cases.get(cases.size() - 1));
      // Only newer JDKs have a node for the default label.
      List<SyntaxNode> values =
          labels.stream().filter(label -> !label.kind().equals("DEFAULT_CASE_LABEL")).toList();
      values.forEach(label -> when.add(site.label(label)));
      if (values.isEmpty() || values.size() < labels.size()) {
        when.add(Widgets.muted("otherwise"));
      }
      if (arrow || last || !body.isEmpty()) {
        if (body.size() > MAX_STATEMENTS + 1
            || body.stream().anyMatch(statement -> statement.text().contains("\n"))
            || !(arrow || last || ENDINGS.contains(body.get(body.size() - 1).kind()))) {
          return Optional.empty();
        }
        lines.add(
            new Line(
                List.copyOf(when),
                body.stream()
                    .filter(statement -> !statement.text().equals("break;"))
                    .map(site::label)
                    .toList()));
        when.clear();
      }
    }
    return lines.isEmpty() ? Optional.empty() : Optional.of(table(lines));
  }

  private JComponent table(List<Line> lines) {
    JPanel table = Widgets.named(new JPanel(new GridBagLayout()), "Switch table");
    table.setBackground(UIManager.getColor("Component.borderColor"));
    table.setBorder(BorderFactory.createEmptyBorder(0, 0, 1, 1));
    GridBagConstraints place = new GridBagConstraints();
    place.fill = GridBagConstraints.BOTH;
    place.insets = new Insets(1, 1, 0, 0);
    place.gridy = 0;
    table.add(
        cell(List.of(Widgets.muted("When")), UIManager.getColor("Panel.background"), ""), place);
    table.add(
        cell(List.of(Widgets.muted("Then")), UIManager.getColor("Panel.background"), ""), place);
    for (Line line : lines) {
      place.gridy++;
      table.add(cell(line.when(), look.background(), ", "), place);
      table.add(
          cell(
              line.then().isEmpty() ? List.of(Widgets.muted("nothing")) : line.then(),
              look.background(),
              ";  "),
          place);
    }
    return table;
  }

  private JComponent cell(List<JComponent> parts, Color background, String separator) {
    JPanel cell = new JPanel(new FlowLayout(FlowLayout.LEADING, 0, 0));
    int pad = look.font().getSize() / 4;
    cell.setBorder(BorderFactory.createEmptyBorder(pad, 3 * pad, pad, 3 * pad));
    cell.setBackground(background);
    for (JComponent part : parts) {
      if (cell.getComponentCount() > 0) {
        cell.add(Widgets.muted(separator));
      }
      cell.add(part);
    }
    return cell;
  }
}
