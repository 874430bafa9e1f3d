package dev.graft.explorer.pad;

import dev.graft.solution.api.Address;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Item;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the Properties pad shows of a row. */
final class PropertySheet {
  /**
   * One line.
   *
   * @param property what {@link Edits#set} calls it; empty when it cannot be changed here
   * @param choices when there are any, the only values
   */
  record Field(String label, String value, Address part, String property, List<String> choices) {}

  private final List<Field> fields = new ArrayList<>();
  private Address part = Address.SOLUTION;

  private PropertySheet() {}

  static List<Field> of(Row row, @Nullable Solution solution) {
    PropertySheet sheet = new PropertySheet();
    sheet.part = Objects.requireNonNullElse(row.address(), Address.SOLUTION);
    Assembly assembly = row.assembly();
    if (row.kind() == Row.Kind.ASSEMBLY && assembly != null) {
      sheet.assembly(assembly);
    } else if (row.kind() == Row.Kind.SOLUTION || row.kind() == Row.Kind.SOLUTION_FOLDER) {
      sheet.editable("Name", "name", row.label());
    } else if (solution != null && row.kind() == Row.Kind.DEPLOYMENT) {
      row.deployment(solution).ifPresent(sheet::deployment);
    } else if (row.is(Address.Kind.LOCATION)) {
      sheet.editable("Path", "path", row.label());
      sheet.choice(
          "Archive",
          "archive",
          String.valueOf(row.kind() == Row.Kind.ARCHIVE),
          row.label().toLowerCase(Locale.ROOT).endsWith(".zip")
              ? List.of()
              : List.of("false", "true"));
    } else if (solution != null && row.is(Address.Kind.ITEM)) {
      row.item(solution)
          .ifPresent(
              item ->
                  item.attributes()
                      .forEach(
                          (name, value) ->
                              sheet.editable(
                                  Character.toUpperCase(name.charAt(0)) + name.substring(1),
                                  name,
                                  value)));
    } else if (row.reference() != null && assembly != null) {
      sheet.reference(assembly, row.reference());
    } else {
      sheet.fixed("Name", row.label());
    }
    if (row.path() != null) {
      sheet.fixed("Path", row.path().toString());
    }
    if (row.problem() != null) {
      sheet.fixed("Problem", row.problem().message());
    }
    return sheet.fields;
  }

  private void assembly(Assembly assembly) {
    part = Address.assembly(assembly.name());
    boolean plain = assembly.definition().endsWith(Solution.FILE_NAME);
    editable("Name", plain ? "name" : "", assembly.name());
    editable("Jar name", "jar", assembly.jarName());
    List<String> arguments = assembly.main().compiler().arguments();
    int release = arguments.indexOf("--release") + 1;
    editable(
        "Release",
        "release",
        release > 0 && release < arguments.size() ? arguments.get(release) : "");
    editable("Encoding", plain ? "encoding" : "", assembly.main().compiler().encoding().name());
    if (plain) {
      editable(
          "Compiler options",
          "compilerOptions",
          assembly.properties().getOrDefault("compilerOptions", ""));
    } else {
      fixed("Group", assembly.properties().getOrDefault("groupId", ""));
      fixed("Version", assembly.properties().getOrDefault("version", ""));
    }
    fixed("Defined in", String.valueOf(assembly.definition().getFileName()));
  }

  private void deployment(Deployment deployment) {
    editable("Name", "name", deployment.name());
    editable("Main class", "main", deployment.main());
    editable("Left out", "omit", String.join(", ", deployment.omitted()));
  }

  private void reference(Assembly assembly, Reference reference) {
    List<String> chain = assembly.chainTo(reference.name());
    boolean own = chain.size() == 1 && assembly.definition().endsWith(Solution.FILE_NAME);
    editable(
        "Name",
        own && Item.kindFor(reference).equals(Item.MAVEN) ? Item.MAVEN : "",
        reference.name());
    String use = PartRows.references(assembly).getOrDefault(reference, "");
    choice("Scope", "scope", use.isEmpty() ? "compile" : use, own ? AddCommand.SCOPES : List.of());
    if (chain.size() > 1) {
      fixed("Needed by", chain.get(chain.size() - 2));
    }
  }

  private void choice(String label, String property, String value, List<String> choices) {
    fields.add(new Field(label, value, part, choices.isEmpty() ? "" : property, choices));
  }

  private void editable(String label, String property, String value) {
    fields.add(new Field(label, value, part, property, List.of()));
  }

  private void fixed(String label, String value) {
    editable(label, "", value);
  }
}
