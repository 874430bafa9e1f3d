package dev.graft.explorer.pad;

import dev.graft.core.api.Codon;
import dev.graft.core.api.DiagnosticException;
import dev.graft.explorer.History;
import dev.graft.explorer.OpenSolution;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Coordinates;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Edits;
import dev.graft.solution.api.FileSet;
import dev.graft.solution.api.Item;
import dev.graft.solution.api.Solution;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Form;
import dev.graft.workbench.api.Workbench;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JComboBox;
import javax.swing.JTextField;

/** The items of the Add menu. Each is named by its codon's id. */
record AddCommand(
    Codon codon,
    SolutionTree tree,
    OpenSolution open,
    History history,
    Dialogs dialogs,
    Workbench workbench)
    implements Runnable {
  /** In the selection while the row has a folder for new files. */
  record OnDisk() {}

  static final List<String> SCOPES = List.of("compile", "runtime", "provided", "test", "processor");

  @Override
  public void run() {
    switch (codon.id()) {
      case "NewFile", "NewFolder" -> newFile(codon.id().equals("NewFolder"));
      case "NewSolutionFolder" ->
          askName(
              List.of(), name -> history.add(title(), edits -> edits.addFolder(container(), name)));
      case "NewAssembly" -> askName(assemblies(), this::newAssembly);
      case "NewDeployment" -> askName(deployments(), this::newDeployment);
      case "NewLocation" -> newLocation();
      case "ExistingFolder" ->
          dialogs.chooseFolder("Add Existing Folder", start()).ifPresent(this::addExisting);
      case "Directory" -> addDirectory();
      case "AssemblyReference" ->
          pickOther(assemblies(), assembly().name())
              .ifPresent(name -> refer(Item.ASSEMBLY, name, "compile"));
      case "MavenReference" -> referToLibrary();
      case "JarReference" ->
          dialogs
              .chooseFile("Add Jar Reference", start())
              .ifPresent(jar -> refer(Item.JAR, jar.toString(), "compile"));
      case "AssemblyItem" ->
          pickOther(assemblies(), "").ifPresent(name -> addItem(Item.ASSEMBLY, name));
      case "DeploymentItem" ->
          pickOther(deployments(), address().owner())
              .ifPresent(name -> addItem(Item.DEPLOYMENT, name));
      case "MavenItem" ->
          dialogs
              .prompt(
                  title(),
                  "group:artifact, or group:artifact:version",
                  "",
                  text ->
                      Coordinates.parse(text).isPresent()
                          ? Optional.empty()
                          : Optional.of("Such as com.google.code.gson:gson"))
              .ifPresent(library -> addItem(Item.MAVEN, library));
      case "FileItem" ->
          dialogs
              .chooseFile("Deploy File", start())
              .ifPresent(
                  file ->
                      addItem(
                          file.toString().toLowerCase(Locale.ROOT).endsWith(".jar")
                              ? Item.JAR
                              : Item.FILE,
                          file.toString()));
      case "FolderItem" ->
          dialogs
              .chooseFolder("Deploy Folder", start())
              .ifPresent(folder -> addItem(Item.FOLDER, folder.toString()));
      default ->
          throw new DiagnosticException(
              codon.location(), codon.id() + " is nothing that can be added");
    }
  }

  private void newFile(boolean folder) {
    Row row = row();
    Path base =
        row.kind() == Row.Kind.ASSEMBLY
            ? assembly().main().sources().stream().map(FileSet::folder).findFirst().orElse(start())
            : start();
    boolean packages =
        folder
            && EnumSet.of(
                    Row.Kind.ASSEMBLY, Row.Kind.SOURCES, Row.Kind.TEST_SOURCES, Row.Kind.PACKAGE)
                .contains(row.kind());
    Function<String, String> path =
        text -> packages ? text.strip().replace('.', '/') : text.strip();
    dialogs
        .prompt(
            title(),
            "Name, in " + shortened(base),
            "",
            text -> FileNames.problem(base, path.apply(text), true))
        .map(path)
        .map(base::resolve)
        .ifPresent(
            target ->
                history.edit(
                    title(),
                    edits -> {
                      if (folder) {
                        edits.createFolder(target);
                      } else {
                        edits.createFile(target, new byte[0]);
                      }
                      return Optional.of(Address.file(target));
                    },
                    made ->
                        Optional.of(target).filter(file -> !folder).ifPresent(workbench::open)));
  }

  /** A last name such as "java" would not tell which folder is meant. */
  private Path shortened(Path folder) {
    return open.folder()
        .filter(home -> folder.startsWith(home) && !folder.equals(home))
        .map(home -> home.relativize(folder))
        .orElse(folder);
  }

  private void newAssembly(String name) {
    Address parent = container();
    Path home = open.folder().orElseThrow();
    history.add(
        title(),
        edits -> {
          Address assembly = edits.addAssembly(parent, name);
          Path sources = home.resolve(FileNames.after(name)).resolve("src");
          edits.createFolder(sources);
          edits.addDirectory(name, Edits.Role.SOURCES, sources);
          return assembly;
        });
  }

  private void newDeployment(String name) {
    Address parent = container();
    history.add(
        title(),
        edits ->
            edits.addLocation(edits.addDeployment(parent, name, "").name(), Proposals.LIBRARIES));
  }

  private void newLocation() {
    String deployment = address().owner();
    dialogs
        .prompt(
            title(),
            "A folder below ${AppDir} or ${UserDir}, or a .zip file there",
            "${AppDir}/bin",
            text -> text.isBlank() ? Optional.of("It needs a path.") : Optional.empty())
        .ifPresent(
            path ->
                history.add(
                    title(),
                    edits ->
                        edits.addLocation(deployment, path.strip().replaceFirst("(?<=.)/+$", ""))));
  }

  private void addExisting(Path folder) {
    Row row = row();
    Address parent =
        row.kind() == Row.Kind.ASSEMBLY && assembly().definition().endsWith(Solution.FILE_NAME)
            ? Address.assembly(assembly().name())
            : container();
    history.edit(
        "Add Existing Folder",
        edits -> {
          List<String> known = edits.solution().assemblies().stream().map(Assembly::name).toList();
          edits.addExistingFolder(parent, folder);
          return edits.solution().assemblies().stream()
              .map(Assembly::name)
              .filter(name -> !known.contains(name))
              .findFirst()
              .map(Address::assembly);
        },
        part -> {});
  }

  private void addDirectory() {
    String assembly = assembly().name();
    dialogs
        .pick(
            "Use a Folder For",
            List.of(Edits.Role.values()),
            role ->
                role.name().charAt(0)
                    + role.name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' '))
        .ifPresent(
            role ->
                dialogs
                    .chooseFolder("Choose the Folder", start())
                    .ifPresent(
                        folder ->
                            history.add(
                                "Add Folder",
                                edits -> {
                                  edits.addDirectory(assembly, role, folder);
                                  return Address.directory(assembly, folder);
                                })));
  }

  private void referToLibrary() {
    JTextField library = new JTextField(36);
    library.putClientProperty("JTextField.placeholderText", "group:artifact:version");
    JComboBox<String> scope = new JComboBox<>(SCOPES.toArray(String[]::new));
    Form form = new Form().add("Library", library).add("Scope", scope);
    if (dialogs.form(
        "Add Maven Reference",
        form.component(),
        () ->
            Coordinates.parse(library.getText()).isPresent()
                ? Optional.empty()
                : Optional.of("Such as com.google.code.gson:gson:2.11.0"))) {
      refer(Item.MAVEN, library.getText(), SCOPES.get(scope.getSelectedIndex()));
    }
  }

  private void refer(String kind, String value, String scope) {
    String assembly = assembly().name();
    history.add(
        "Add Reference", edits -> Checked.addReference(edits, assembly, kind, value, scope));
  }

  private void addItem(String kind, String value) {
    open.solution()
        .flatMap(solution -> Drops.placeIn(row(), solution))
        .ifPresent(
            place ->
                history.add(
                    "Add Item", edits -> Checked.addItem(edits, place.apply(edits), kind, value)));
  }

  private void askName(List<String> taken, Consumer<String> then) {
    dialogs
        .prompt(
            title(),
            "Name",
            "",
            text ->
                text.isBlank()
                    ? Optional.of("It needs a name.")
                    : Optional.of("That name is taken.")
                        .filter(words -> taken.contains(text.strip())))
        .map(String::strip)
        .ifPresent(then);
  }

  private Optional<String> pickOther(List<String> names, String own) {
    return dialogs.pick(
        title(), names.stream().filter(name -> !name.equals(own)).toList(), Function.identity());
  }

  private List<String> assemblies() {
    return open.solution().stream()
        .flatMap(solution -> solution.assemblies().stream())
        .map(Assembly::name)
        .toList();
  }

  private List<String> deployments() {
    return open.solution().stream()
        .flatMap(solution -> solution.deployments().stream())
        .map(Deployment::name)
        .toList();
  }

  private String title() {
    return codon.required("label").replaceAll("[&…]", "");
  }

  private Row row() {
    return tree.selected()
        .orElseThrow(
            () -> new DiagnosticException(null, "select a row of the Solution Explorer first"));
  }

  private Address address() {
    return Objects.requireNonNullElse(row().address(), Address.SOLUTION);
  }

  private Assembly assembly() {
    return Objects.requireNonNull(row().assembly());
  }

  private Address container() {
    return tree.selected()
        .filter(row -> row.is(Address.Kind.FOLDER))
        .map(Row::address)
        .orElse(Address.SOLUTION);
  }

  /** The folder of the selected row, or else the solution's. */
  private Path start() {
    return tree.selected()
        .flatMap(
            row ->
                Optional.ofNullable(row.path())
                    .map(
                        path ->
                            row.kind().expands()
                                ? path
                                : row.kind() == Row.Kind.FILE ? path.getParent() : null))
        .or(open::folder)
        .orElseThrow();
  }
}
