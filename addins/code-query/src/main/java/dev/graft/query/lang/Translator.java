package dev.graft.query.lang;

import dev.graft.query.api.Element;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks the names and sorts of a parsed query, and turns it into code. It needs no model. */
final class Translator {
  private record Variable(String name, Sort sort, int slot, @Nullable Variable outer) {}

  /** A lambda's body, and the slot that its variable has. */
  record Body(int slot, Code code) {
    Code at(Run run, @Nullable Object item) {
      run.step();
      run.slots[slot] = item;
      return code;
    }
  }

  private static final List<String> DOMAINS =
      List.of("Assemblies", "Packages", "Types", "Methods", "Fields");
  private static final Map<String, String> SCOPES =
      Map.of(
          "Application", "The code that was built or named.",
          "ThirdParty", "What the application uses of libraries and the JDK.",
          "MyCode",
              "The application without generated code, and without what notmycode queries find.",
          "Baseline", "The application as it was in the older build.");

  /** What runs before the query, such as the look-up of its names. */
  final List<Consumer<Run>> preparations = new ArrayList<>();

  /** Where each need first shows. */
  final Map<Need, Token> needs = new EnumMap<>(Need.class);

  int slots;
  private final ElementMembers elements;
  private @Nullable Variable variables;

  Translator(Vocabulary vocabulary) {
    elements = new ElementMembers(this, vocabulary);
  }

  Code compile(Node node) {
    if (node instanceof Node.Literal literal) {
      Object value = literal.value();
      if (value instanceof String text && text.length() > Run.MAX_TEXT) {
        throw new QueryException(node, "a text may have 10,000 characters");
      }
      return new Code(
          value == null
              ? Sort.NULL
              : value instanceof Double
                  ? Sort.NUMBER
                  : value instanceof String ? Sort.TEXT : Sort.BOOLEAN,
          run -> value);
    } else if (node instanceof Node.Unsure unsure) {
      return compile(new Node.Literal(unsure.value(), node.start(), node.end()));
    } else if (node instanceof Node.Name name) {
      return name(name.name());
    } else if (node instanceof Node.Member member) {
      return member(member);
    } else if (node instanceof Node.Unary unary) {
      return Operators.unary(this, unary);
    } else if (node instanceof Node.Binary binary) {
      if (binary.operator().is("==") || binary.operator().is("!=")) {
        elements.checkFilter(binary.left(), binary.right(), String::equals);
      }
      return Operators.binary(this, binary);
    } else if (node instanceof Node.Choice choice) {
      return Operators.choice(this, choice);
    } else if (node instanceof Node.From from) {
      return new Rows(this, from).asList();
    }
    throw new QueryException(
        node,
        "a lambda cannot stand here; only members of lists, such as 'any' and 'where', take one");
  }

  Code compile(Node node, Sort wanted) {
    return require(node, compile(node), wanted);
  }

  static Code require(Node node, Code code, Sort wanted) {
    if (code.sort() == wanted || code.sort() == Sort.NULL) {
      return code;
    }
    String advice =
        !code.sort().isList()
            ? wanted == Sort.BOOLEAN ? "; compare it with something" : ""
            : wanted == Sort.NUMBER
                ? "; add '.count'"
                : wanted == Sort.BOOLEAN ? "; add '.any'" : "";
    throw new QueryException(
        node,
        "this is "
            + code.sort().described()
            + ", but "
            + wanted.described()
            + " is needed"
            + advice);
  }

  static Sort listOf(Node node, Sort item) {
    Sort list = item.list();
    if (list == null) {
      throw new QueryException(
          node,
          "there are no lists of "
              + (item.isList() ? "lists; use 'selectMany', or a further 'from'" : "null"));
    }
    return list;
  }

  Body lambda(Node.Lambda lambda, Sort item) {
    return scoped(() -> new Body(declare(lambda.variable(), item), compile(lambda.body())));
  }

  /** Runs {@code work}, and then forgets the variables that it declared. */
  <T> T scoped(Supplier<T> work) {
    Variable before = variables;
    T result = work.get();
    variables = before;
    return result;
  }

  int declare(Token name, Sort sort) {
    if (variable(name.text()) != null
        || DOMAINS.contains(name.text())
        || SCOPES.containsKey(name.text())) {
      throw new QueryException(
          name, name.describe() + " already has a meaning here; choose another name");
    }
    variables = new Variable(name.text(), sort, slots, variables);
    return slots++;
  }

  private @Nullable Variable variable(String name) {
    Variable variable = variables;
    while (variable != null && !variable.name().equals(name)) {
      variable = variable.outer();
    }
    return variable;
  }

  /** The sort of a variable, or of a chain of properties on one; else null. Nothing is compiled. */
  @Nullable Sort sortOf(Node node) {
    if (node instanceof Node.Member member) {
      Sort target = sortOf(member.target());
      Property property =
          target == null || !target.isElement()
              ? null
              : elements.property(target, member.name().text());
      return property == null ? null : property.sort();
    }
    Variable variable = node instanceof Node.Name name ? variable(name.name().text()) : null;
    return variable == null ? null : variable.sort();
  }

  private Code name(Token name) {
    Variable variable = variable(name.text());
    if (variable != null) {
      int slot = variable.slot();
      return new Code(variable.sort(), run -> run.slots[slot]);
    } else if (DOMAINS.contains(name.text())) {
      return domain("", name);
    } else if (SCOPES.containsKey(name.text())) {
      throw new QueryException(
          name,
          name.describe()
              + " needs a domain; write '"
              + name.text()
              + ".Types', or another of "
              + String.join(", ", DOMAINS));
    }
    List<Proposal> known = new ArrayList<>();
    for (Variable each = variables; each != null; each = each.outer()) {
      known.add(new Proposal(each.name(), Proposal.Role.VARIABLE, "", each.sort().toString(), ""));
    }
    known.addAll(domains());
    new TreeMap<>(SCOPES)
        .forEach(
            (scope, meaning) ->
                known.add(new Proposal(scope, Proposal.Role.DOMAIN, "", "", meaning)));
    known.addAll(Proposal.keywords("from", "true", "false", "null", "optional"));
    boolean member =
        variables != null
            && variables.sort().isElement()
            && elements.property(variables.sort(), name.text()) != null;
    String advice =
        member && variables != null
            ? "write '" + variables.name() + "." + name.text() + "'"
            : "the domains are " + String.join(", ", DOMAINS);
    throw QueryException.unexpected(
        name, "there is no variable or domain " + name.describe(), known, advice);
  }

  private static List<Proposal> domains() {
    return DOMAINS.stream()
        .map(
            name ->
                new Proposal(
                    name,
                    Proposal.Role.DOMAIN,
                    "",
                    String.valueOf(Sort.of(kindOf(name)).list()),
                    "All " + name.toLowerCase(Locale.ROOT) + "."))
        .toList();
  }

  private static Element.Kind kindOf(String domain) {
    return List.of(Element.Kind.values()).get(DOMAINS.indexOf(domain));
  }

  private static Code domain(String scope, Token name) {
    if (!DOMAINS.contains(name.text())) {
      throw QueryException.unexpected(
          name,
          scope + " has no domain " + name.describe(),
          domains(),
          "there are " + String.join(", ", DOMAINS));
    }
    Element.Kind kind = kindOf(name.text());
    return new Code(
        Objects.requireNonNull(Sort.of(kind).list()), run -> run.universe.domain(scope, kind));
  }

  private Code member(Node.Member member) {
    if (member.target() instanceof Node.Name scope && SCOPES.containsKey(scope.name().text())) {
      if (scope.name().is("Baseline")) {
        needs.putIfAbsent(Need.BASELINE, scope.name());
      }
      Code domain = domain(scope.name().text(), member.name());
      noArgument(member);
      return domain;
    }
    Code target = compile(member.target());
    if (target.sort().isList()) {
      return new ListMembers(this, member, target).compile();
    } else if (target.sort().isElement()) {
      return elements.compile(member, target);
    } else if (target.sort() == Sort.TEXT) {
      Code code = TextMembers.compile(this, member, target);
      BiPredicate<String, String> test = TextMembers.test(member.name().text());
      if (test != null && member.argument() != null) {
        elements.checkFilter(member.target(), member.argument(), test);
      }
      return code;
    }
    throw new QueryException(member.name(), target.sort().described() + " has no members");
  }

  static void noArgument(Node.Member member) {
    if (member.argument() != null) {
      throw new QueryException(
          member.name(), member.name().describe() + " takes no argument; remove the brackets");
    }
  }

  static Node argument(Node.Member member, String example) {
    if (member.argument() == null) {
      throw new QueryException(
          member.name(),
          member.name().describe()
              + " needs an argument; write "
              + member.name().text()
              + "("
              + example
              + ")");
    }
    return member.argument();
  }

  static QueryException noSuchMember(
      Node.Member member, Sort sort, List<Proposal> members, String advice) {
    return QueryException.unexpected(
        member.name(),
        sort.described() + " has no member " + member.name().describe(),
        members,
        !advice.isEmpty()
            ? advice
            : "it has "
                + members.stream().map(Proposal::name).sorted().collect(Collectors.joining(", ")));
  }
}
