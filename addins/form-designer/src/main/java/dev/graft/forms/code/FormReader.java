package dev.graft.forms.code;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.graft.forms.model.Grids;
import dev.graft.forms.model.Handler;
import dev.graft.forms.model.Layout;
import dev.graft.forms.model.Node;
import dev.graft.forms.model.Place;
import dev.graft.forms.model.Place.Cell;
import dev.graft.forms.model.Value;
import java.beans.Introspector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Reads what {@link FormWriter} writes, and sets aside whatever else it meets. */
final class FormReader {
  private static final Pattern PLAIN_TRACKS =
      Pattern.compile(
          "grid\\.((columnWidths|rowHeights)=newint\\[]\\{(0|32|,)*+}|(column|row)Weights=newdouble\\[]\\{(1\\.0E-4|0|1|,)*+});?");

  private final Map<StatementTree, String> preludes = new HashMap<>();
  private final TypeNames types;
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Map<String, String> parents = new LinkedHashMap<>();
  private final ValueReader values;
  private final List<StatementTree> foreign = new ArrayList<>();

  /** The statements that fill in {@code cell} or {@code grid}, until a call uses it. */
  private final List<StatementTree> pending = new ArrayList<>();

  private final Map<String, ExpressionTree> fields = new HashMap<>();
  private String filling = "";

  FormReader(TypeNames types, String superclass) {
    this.types = types;
    nodes.put(Node.FORM, Node.of(Node.FORM, superclass));
    values = new ValueReader(types, nodes.keySet());
  }

  /** Whether the member is the field of a component. */
  boolean declare(Tree member) {
    if (member instanceof VariableTree field
        && field.getModifiers().getAnnotations().isEmpty()
        && field.getModifiers().getFlags().equals(Set.of(Modifier.PRIVATE, Modifier.FINAL))
        && field.getInitializer() instanceof NewClassTree made
        && made.getArguments().isEmpty()
        && made.getClassBody() == null) {
      String type = types.resolve(field.getType());
      String arguments =
          field.getType() instanceof ParameterizedTypeTree generic
              ? generic.getTypeArguments().toString()
              : "";
      if (type.equals(types.resolve(made.getIdentifier()))
          && arguments.equals(FormWriter.holdsTexts(type) ? "String" : "")) {
        String name = field.getName().toString();
        return nodes.putIfAbsent(name, Node.of(name, type).at(new Place.Aside())) == null;
      }
    }
    return false;
  }

  int size() {
    return nodes.size();
  }

  /** Takes in the statements, and returns those that are no part of the form, in order. */
  List<StatementTree> read(List<? extends StatementTree> statements) {
    for (StatementTree statement : statements) {
      Tree expression =
          statement instanceof ExpressionStatementTree plain ? plain.getExpression() : statement;
      if (expression instanceof AssignmentTree assignment && assign(assignment)) {
        pending.add(statement);
      } else if (!isOurVariable(statement)
          && !(expression instanceof MethodInvocationTree call && call(call))) {
        if (Token.in(statement.toString()).stream()
            .anyMatch(token -> token.text().equals(filling))) {
          giveUpPending();
        }
        foreign.add(statement);
      }
    }
    giveUpPending();
    return foreign;
  }

  /** The code that must come before a foreign statement once that is moved. */
  String preludeOf(StatementTree statement) {
    return preludes.getOrDefault(statement, "");
  }

  private static boolean isOurVariable(StatementTree statement) {
    return statement.toString().matches("(java\\.awt\\.)?GridBag(Layout grid|Constraints cell);?");
  }

  private void giveUpPending() {
    foreign.addAll(pending);
    clearPending();
  }

  private void clearPending() {
    pending.clear();
    fields.clear();
    filling = "";
  }

  private boolean assign(AssignmentTree assignment) {
    if (assignment.getVariable() instanceof MemberSelectTree field) {
      return field.getExpression().toString().equals(filling)
          && fields.putIfAbsent(field.getIdentifier().toString(), assignment.getExpression())
              == null;
    }
    if (assignment
        .toString()
        .matches(
            "(grid = new (java\\.awt\\.)?GridBagLayout|cell = new (java\\.awt\\.)?GridBagConstraints)\\(\\)")) {
      giveUpPending();
      filling = assignment.getVariable().toString();
      return true;
    }
    return false;
  }

  private boolean call(MethodInvocationTree call) {
    String callee =
        call.getMethodSelect()
            .toString()
            .replace("getRootPane().setDefaultButton", "setDefaultButton");
    int dot = callee.lastIndexOf('.');
    Node node = nodes.get(dot < 0 ? Node.FORM : callee.substring(0, dot));
    String method = callee.substring(dot + 1);
    List<? extends ExpressionTree> arguments = call.getArguments();
    if (node == null || arguments.isEmpty() || arguments.size() > 2) {
      return false;
    }
    ExpressionTree first = arguments.get(0);
    if (arguments.size() == 2) {
      return method.equals("addTab")
          ? first instanceof LiteralTree title
              && title.getValue() instanceof String text
              && adopt(node, arguments.get(1), new Place.Tab(text))
          : method.equals("add") && addWithConstraint(node, first, arguments.get(1));
    }
    for (Place.Slot slot : Place.Slot.values()) {
      if (slot.setter().equals(method)) {
        return adopt(node, first, slot);
      }
    }
    if (method.equals("add")) {
      Node button = nodes.get(first.toString());
      return node.type().equals("javax.swing.ButtonGroup")
          ? button != null && store(button.with(Node.GROUP, new Value.Ref(node.name())))
          : adopt(
              node,
              first,
              node.layout() instanceof Layout.Border ? new Place.Side("CENTER") : new Place.Next());
    } else if (method.equals("setLayout")) {
      return !parents.containsValue(node.name())
          && layout(node, first).map(layout -> store(node.with(layout))).orElse(false);
    } else if (method.matches("add\\w+Listener")) {
      return handler(method, first)
          .map(
              handler ->
                  store(
                      node.withHandlers(
                          Stream.concat(node.handlers().stream(), Stream.of(handler)).toList())))
          .orElse(false);
    }
    // What would be written back as another call stays handwritten.
    String property = Introspector.decapitalize(method.replaceFirst("^set", ""));
    return method.matches("set\\p{Lu}.*")
        && !property.equals(Node.GROUP)
        && property.equals(Node.DEFAULT_BUTTON)
            == call.getMethodSelect().toString().contains("getRootPane()")
        && !(property.equals("selectedIndex") && parents.containsValue(node.name()))
        && values.read(first).map(value -> store(node.with(property, value))).orElse(false);
  }

  private boolean store(Node node) {
    nodes.put(node.name(), node);
    return true;
  }

  private boolean addWithConstraint(Node parent, ExpressionTree child, ExpressionTree constraint) {
    if (filling.equals("cell") && constraint.toString().equals(filling)) {
      boolean adopted = cell().filter(cell -> adopt(parent, child, cell)).isPresent();
      if (adopted) {
        clearPending();
      }
      return adopted;
    }
    return values.read(constraint).orElse(null) instanceof Value.Constant side
        && side.type().equals(LayoutValues.BORDER)
        && Place.Side.NAMES.contains(side.field())
        && adopt(parent, child, new Place.Side(side.field()));
  }

  private Optional<Cell> cell() {
    Map<String, Value> settings =
        new HashMap<>(Map.of("gridwidth", Value.of(1), "gridheight", Value.of(1)));
    for (Map.Entry<String, ExpressionTree> field : fields.entrySet()) {
      Optional<Value> value = values.read(field.getValue());
      if (value.isEmpty()) {
        return Optional.empty();
      }
      settings.put(field.getKey(), value.get());
    }
    int[] box =
        Stream.of("gridx", "gridy", "gridwidth", "gridheight")
            .mapToInt(
                name ->
                    settings.remove(name) instanceof Value.Literal literal
                            && literal.value() instanceof Integer number
                        ? number
                        : -1)
            .toArray();
    boolean sound =
        IntStream.of(box).allMatch(number -> number >= 0 && number <= Grids.MAX_TRACKS)
            && Math.min(box[2], box[3]) > 0
            && Math.max(box[0] + box[2], box[1] + box[3]) <= Grids.MAX_TRACKS;
    return sound
        ? Optional.of(new Cell(box[0], box[1], box[2], box[3], settings))
        : Optional.empty();
  }

  private boolean adopt(Node parent, ExpressionTree tree, Place place) {
    Node child = nodes.get(tree.toString());
    if (child == null
        || child.isForm()
        || parents.containsKey(child.name())
        || (parent.layout() instanceof Layout.Grid) != (place instanceof Cell)
        || (parent.layout() instanceof Layout.Border) != (place instanceof Place.Side)) {
      return false;
    }
    for (String above = parent.name(); above != null; above = parents.get(above)) {
      if (above.equals(child.name())) {
        return false;
      }
    }
    parents.put(child.name(), parent.name());
    return store(child.at(place));
  }

  private Optional<Layout> layout(Node node, ExpressionTree tree) {
    if (filling.equals("grid") && tree.toString().equals(filling)) {
      // Sizes and weights that the designer has no words for stay handwritten, on this panel's
      // grid.
      for (StatementTree statement : pending.subList(1, pending.size())) {
        if (!PLAIN_TRACKS.matcher(statement.toString().replace(" ", "")).matches()) {
          foreign.add(statement);
          preludes.put(
              statement, "grid = (java.awt.GridBagLayout) " + node.name() + ".getLayout(); ");
        }
      }
      Layout grid = new Layout.Grid(tracks("columnWeights"), tracks("rowWeights"));
      clearPending();
      return Optional.of(grid);
    }
    if (tree instanceof NewClassTree made
        && made.getArguments().size() == 2
        && types.resolve(made.getIdentifier()).equals(LayoutValues.BOX)
        && made.getArguments().get(0).toString().equals(node.name())) {
      return values
          .read(made.getArguments().get(1))
          .flatMap(axis -> LayoutValues.layoutOf(Value.create(LayoutValues.BOX, axis)));
    }
    return values.read(tree).orElse(null) instanceof Value.Make make && make.factory().isEmpty()
        ? LayoutValues.layoutOf(make)
        : Optional.empty();
  }

  private List<Boolean> tracks(String field) {
    return fields.get(field) instanceof NewArrayTree array
        ? ValueReader.literals(array).stream()
            .filter(weight -> !weight.equals(Grids.FILLER))
            .limit(Grids.MAX_TRACKS)
            .map(weight -> weight instanceof Number number && number.doubleValue() > 0)
            .toList()
        : List.of();
  }

  private Optional<Handler> handler(String adder, ExpressionTree tree) {
    if (tree instanceof MemberReferenceTree reference
        && reference.getQualifierExpression().toString().equals("this")) {
      return Optional.of(new Handler(adder, "", "", "", reference.getName().toString()));
    }
    if (tree instanceof NewClassTree made
        && made.getArguments().isEmpty()
        && made.getClassBody() != null
        && made.getClassBody().getMembers().size() == 1
        && made.getClassBody().getMembers().get(0) instanceof MethodTree method
        && method.getParameters().size() == 1
        && method.getBody() != null
        && method.getBody().getStatements().size() == 1
        && method.getBody().getStatements().get(0) instanceof ExpressionStatementTree statement
        && statement.getExpression() instanceof MethodInvocationTree call
        && call.getMethodSelect() instanceof IdentifierTree target
        && call.getArguments()
            .toString()
            .equals(method.getParameters().get(0).getName().toString())) {
      return Optional.of(
          new Handler(
              adder,
              types.resolve(made.getIdentifier()),
              method.getName().toString(),
              types.resolve(method.getParameters().get(0).getType()),
              target.toString()));
    }
    return Optional.empty();
  }

  /** The form. What was never added to anything lies aside. */
  Node form() {
    nodes.keySet().stream().skip(1).forEach(name -> parents.putIfAbsent(name, Node.FORM));
    return assemble(Node.FORM);
  }

  private Node assemble(String name) {
    Node node =
        Objects.requireNonNull(nodes.get(name))
            .withChildren(
                parents.entrySet().stream()
                    .filter(link -> link.getValue().equals(name))
                    .map(link -> assemble(link.getKey()))
                    .toList());
    return node.layout() instanceof Layout.Grid ? Grids.tidy(node) : node;
  }
}
