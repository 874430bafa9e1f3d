package dev.graft.solution.edit;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Coordinates;
import dev.graft.solution.api.Edits;
import dev.graft.solution.api.Item;
import dev.graft.solution.api.RunSettings;
import dev.graft.solution.api.Solution;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The edits of one change. */
final class Editing implements Edits {
  private final Draft draft;
  private final Supplies supplies;
  private final Rearranging rearranging;

  Editing(Draft draft) {
    this.draft = draft;
    supplies = new Supplies(draft);
    rearranging = new Rearranging(draft, supplies);
  }

  @Override
  public Solution solution() {
    return draft.solution();
  }

  @Override
  public Address addFolder(Address parent, String name) {
    Address folder =
        Address.folder(Stream.concat(parent.names().stream(), Stream.of(name.strip())).toList());
    rearranging.requireFree(folder);
    file().container(parent).add("Folder").set("name", folder.name());
    return folder;
  }

  @Override
  public Address addAssembly(Address parent, String name) {
    Address assembly = Address.assembly(name.strip());
    rearranging.requireFree(assembly);
    file().container(parent).add("Assembly").set("name", assembly.name());
    return assembly;
  }

  @Override
  public void addProject(Address parent, Path definition) {
    Path whole = whole(definition);
    if (file().hasProject(whole)
        || solution().assemblies().stream()
            .anyMatch(assembly -> assembly.definition().equals(whole))) {
      throw new DiagnosticException(
          Location.of(whole), "this project is part of the solution already");
    }
    if (!parent.equals(Address.SOLUTION) || !PomEdits.addModule(draft, whole)) {
      file().addProject(file().container(parent), whole);
    }
  }

  @Override
  public void addExistingFolder(Address parent, Path tree) {
    new ExistingFolder(draft, this, whole(tree)).addTo(parent);
  }

  @Override
  public void addDirectory(String assembly, Role role, Path folder) {
    Tag element = rearranging.plain(assembly);
    String tag = SolutionFile.tagOf(role);
    String dir = file().written(folder);
    if (element.children(tag).stream().noneMatch(other -> other.get("dir").equals(dir))) {
      element.add(tag).set("dir", dir);
    }
  }

  @Override
  public void addReference(String assembly, String kind, String value, String scope) {
    if (!List.of(Item.ASSEMBLY, Item.MAVEN, Item.JAR).contains(kind) || value.isBlank()) {
      throw file().refusal("a reference names an assembly, a Maven library or a jar");
    }
    String written = written(kind, value);
    supplies.following(
        () -> {
          Optional<Tag> plain = file().find(Address.assembly(assembly));
          if (plain.isEmpty()) {
            PomEdits.of(draft, solution().assembly(assembly)).addReference(kind, written, scope);
          } else if (file().find(Address.reference(assembly, written)).isPresent()) {
            throw file()
                .refusal(
                    assembly
                        + " refers to "
                        + Coordinates.parse(written)
                            .map(library -> library.withoutVersion().toString())
                            .orElse(written)
                        + " already");
          } else {
            plain
                .get()
                .add("Reference")
                .set(kind, written)
                .set("scope", scope.equals("compile") ? "" : scope);
          }
        });
  }

  @Override
  public Address addDeployment(Address parent, String name, String main) {
    Address deployment = Address.deployment(name.strip());
    rearranging.requireFree(deployment);
    file()
        .container(parent)
        .add("Deployment")
        .set("name", deployment.name())
        .set("main", main.strip());
    return deployment;
  }

  @Override
  public Address addLocation(String deployment, String path) {
    Address location = Address.location(deployment, path.strip().replace('\\', '/'));
    if (file().find(location).isEmpty()) {
      rearranging.requireFree(location);
      file().get(Address.deployment(deployment)).add("Location").set("path", location.name());
    }
    return location;
  }

  @Override
  public Address addItem(Address location, String kind, String value) {
    if (location.kind() != Address.Kind.LOCATION || value.isBlank()) {
      throw file().refusal("an item needs a location and a value");
    }
    Address item = Address.item(location.owner(), location.name(), kind, written(kind, value));
    if (file().find(item).isEmpty()) {
      Runnable add = () -> file().get(location).add("Item").set(kind, item.name());
      if (kind.equals(Item.ASSEMBLY)) {
        supplies.following(add);
      } else {
        add.run();
      }
    }
    return item;
  }

  @Override
  public void complete(String deployment) {
    supplies.complete(deployment);
  }

  @Override
  public void set(Address part, String property, String value) {
    Address.Kind kind = part.kind();
    if (kind != Address.Kind.SOLUTION
        && property.equals(kind == Address.Kind.LOCATION ? "path" : "name")) {
      rename(part, value);
    } else if (kind == Address.Kind.SOLUTION && property.equals("format")) {
      throw file().refusal("the format cannot be changed");
    } else if (kind == Address.Kind.ASSEMBLY && file().find(part).isEmpty()) {
      PomEdits.of(draft, solution().assembly(part.name())).set(property, value);
    } else if (kind == Address.Kind.REFERENCE) {
      rearranging.plain(part.owner());
      supplies.following(() -> file().get(part).set(property, value));
    } else {
      file().get(part).set(property, value);
    }
  }

  @Override
  public void setRun(String deployment, RunSettings settings) {
    RunSettings old = solution().deployment(deployment).run();
    if (old.equals(settings)) {
      return;
    }
    Tag run = file().get(Address.deployment(deployment)).child("Run");
    // Words that have not changed keep the quotes that the user chose.
    if (!old.arguments().equals(settings.arguments())) {
      run.set("arguments", RunSettings.join(settings.arguments()));
    }
    if (!old.jvmOptions().equals(settings.jvmOptions())) {
      run.set("jvmOptions", RunSettings.join(settings.jvmOptions()));
    }
    run.set("dir", settings.workingFolder()).set("jdk", settings.jdk());
    Map<String, String> left = new LinkedHashMap<>(settings.environment());
    for (Tag variable : run.children("Variable")) {
      String value = left.remove(variable.get("name"));
      if (value == null) {
        variable.remove();
      } else {
        variable.set("value", value);
      }
    }
    left.forEach((name, value) -> run.add("Variable").set("name", name).set("value", value));
  }

  @Override
  public void rename(Address part, String name) {
    rearranging.rename(part, name.strip());
  }

  @Override
  public void move(Address part, Address parent) {
    rearranging.move(part, parent);
  }

  @Override
  public void remove(Address part) {
    rearranging.remove(part);
  }

  @Override
  public void createFile(Path file, byte[] content) {
    draft.files().create(whole(file), content);
  }

  @Override
  public void createFolder(Path folder) {
    draft.files().createFolder(whole(folder));
  }

  @Override
  public void copy(Path from, Path to) {
    draft.files().copy(whole(from), whole(to), draft.progress());
  }

  private String written(String kind, String value) {
    try {
      return List.of(Item.JAR, Item.FILE, Item.FOLDER).contains(kind)
          ? file().written(Path.of(value.strip()))
          : value.strip();
    } catch (InvalidPathException e) {
      throw new DiagnosticException(null, "'" + value + "' is no path: " + e.getReason(), e);
    }
  }

  private Path whole(Path path) {
    return draft.folder().resolve(path).normalize();
  }

  private SolutionFile file() {
    return draft.solutionFile();
  }
}
