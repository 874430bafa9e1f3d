package dev.graft.forms.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.forms.model.FormEdits;
import dev.graft.forms.model.Node;
import dev.graft.forms.model.Place;
import dev.graft.forms.model.Refusal;
import java.util.List;
import java.util.Optional;

/** Components on the clipboard. They travel as the source of a panel, which any editor can take. */
public final class Clippings {
  private static final String EMPTY =
      """
      import javax.swing.JPanel;

      class Copied extends JPanel {
          // <designer format="1">
          private void initComponents() {
          }
          // </designer>
      }
      """;

  private Clippings() {}

  public static String write(List<Node> nodes) {
    Node panel =
        Node.of(Node.FORM, "javax.swing.JPanel")
            .withChildren(
                nodes.stream()
                    .map(node -> node.isAside() ? node : node.at(new Place.Next()))
                    .toList());
    try {
      // References to what was not copied would not compile, nor be read again.
      return Rewrite.apply(
          EMPTY,
          Rewrite.keeping(
              FormSource.read(EMPTY, type -> false),
              FormEdits.dropLooseRefs(panel),
              Rewrite.Extras.NONE,
              UTF_8));
    } catch (Unreadable e) {
      throw new Refusal(String.valueOf(e.getMessage()));
    }
  }

  /** A panel that holds the components; empty for any other text. */
  public static Optional<Node> read(String text) {
    try {
      return text.contains("class Copied extends")
          ? Optional.of(FormSource.read(text, type -> false).form())
          : Optional.empty();
    } catch (Unreadable e) {
      return Optional.empty();
    }
  }
}
