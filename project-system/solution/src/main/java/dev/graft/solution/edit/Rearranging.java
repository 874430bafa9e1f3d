package dev.graft.solution.edit;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Location;
import dev.graft.solution.api.Address;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Item;
import dev.graft.solution.api.Solution;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Renames, moves and removes the parts of a solution. */
record Rearranging(Draft draft, Supplies supplies) {
  /** The element of a plain assembly. Any other is not edited here. */
  Tag plain(String assembly) {
    return file()
        .find(Address.assembly(assembly))
        .orElseThrow(() -> PomEdits.byHand(draft.solution().assembly(assembly)));
  }

  void requireFree(Address address) {
    String kind = address.kind().name().toLowerCase(Locale.ROOT);
    if (address.name().isEmpty()) {
      throw file().refusal("the " + kind + " needs a name");
    }
    if (file().find(address).isPresent()
        || (address.kind() == Address.Kind.ASSEMBLY
            && draft.solution().assemblies().stream()
                .anyMatch(other -> other.name().equals(address.name())))) {
      throw file().refusal("the " + kind + " '" + address.name() + "' exists already");
    }
  }

  void rename(Address part, String name) {
    if (name.equals(part.name())) {
      return;
    }
    List<String> names =
        new ArrayList<>(part.names().subList(0, Math.max(0, part.names().size() - 1)));
    names.add(name);
    Address renamed = new Address(part.kind(), names);
    switch (part.kind()) {
      case SOLUTION -> file().root().set("name", name);
      case FILE -> {
        if (name.matches("\\.{0,2}|(?s).*[/\\\\\\x00].*")) {
          throw new DiagnosticException(
              Location.of(Path.of(part.name())), "'" + name + "' cannot be the name of a file");
        }
        moveFile(Path.of(part.name()), Path.of(part.name()).resolveSibling(name));
      }
      case FOLDER, LOCATION -> {
        requireFree(renamed);
        file().get(part).set(part.kind() == Address.Kind.FOLDER ? "name" : "path", name);
      }
      case ASSEMBLY, DEPLOYMENT -> {
        boolean assembly = part.kind() == Address.Kind.ASSEMBLY;
        Tag element = assembly ? plain(part.name()) : file().get(part);
        requireFree(renamed);
        element.set("name", name);
        String kind = assembly ? Item.ASSEMBLY : Item.DEPLOYMENT;
        file().uses(kind, part.name()).forEach(use -> use.set(kind, name));
      }
      default -> throw file().refusal("'" + part.name() + "' has no name of its own to change");
    }
  }

  void move(Address part, Address parent) {
    Address.Kind kind = part.kind();
    if (kind == Address.Kind.FILE && parent.kind() == Address.Kind.FILE) {
      Path from = Path.of(part.name());
      moveFile(from, Path.of(parent.name()).resolve(from.getFileName()));
    } else if (kind == Address.Kind.ITEM && parent.kind() == Address.Kind.LOCATION) {
      Tag item = file().get(part);
      Tag location = file().get(parent);
      if (!item.isWithin(location)) {
        requireFree(Address.item(parent.owner(), parent.name(), part.names().get(2), part.name()));
        supplies.following(() -> location.take(item));
      }
    } else if (EnumSet.of(Address.Kind.FOLDER, Address.Kind.ASSEMBLY, Address.Kind.DEPLOYMENT)
        .contains(kind)) {
      Tag element = kind == Address.Kind.ASSEMBLY ? declaration(part) : file().get(part);
      Tag target = file().container(parent);
      if (target.isWithin(element)) {
        throw file().refusal("a folder cannot go inside itself");
      }
      if (!element.parent().equals(target)) {
        if (kind == Address.Kind.FOLDER) {
          requireFree(
              Address.folder(
                  Stream.concat(parent.names().stream(), Stream.of(part.name())).toList()));
        }
        target.take(element);
      }
    } else {
      throw file().refusal("'" + part.name() + "' cannot go there");
    }
  }

  void remove(Address part) {
    switch (part.kind()) {
      case SOLUTION -> throw file().refusal("the solution cannot be removed");
      case FILE -> {
        Path path = movable(Path.of(part.name()));
        draft
            .notes()
            .add("Moved " + path.getFileName() + " to " + draft.files().discard(path).getParent());
      }
      case REFERENCE -> supplies.following(() -> removeReference(part));
      case DIRECTORY -> {
        plain(part.owner());
        file().get(part).remove();
      }
      case ASSEMBLY -> supplies.following(() -> removeAssembly(part));
      case FOLDER, DEPLOYMENT -> supplies.following(() -> removeWithUses(file().get(part)));
      case LOCATION, ITEM -> {
        file().get(part).remove();
        if (part.kind() == Address.Kind.LOCATION) {
          draft.notes().add("Removed " + part.name() + " from " + part.owner());
        }
      }
    }
  }

  private void removeReference(Address reference) {
    if (file().find(Address.assembly(reference.owner())).isPresent()) {
      file().get(reference).remove();
    } else {
      PomEdits.of(draft, draft.solution().assembly(reference.owner()))
          .removeReference(reference.name());
    }
  }

  private void removeAssembly(Address assembly) {
    if (draft.solution().properties().isEmpty()) {
      // Without a solution file, the project is all that there is.
      throw PomEdits.byHand(draft.solution().assembly(assembly.name()));
    }
    Tag element = declaration(assembly);
    if (!element.name().equals("Assembly")
        && draft.solution().assemblies().stream()
                .filter(other -> declaration(Address.assembly(other.name())).equals(element))
                .count()
            > 1) {
      throw PomEdits.byHand(draft.solution().assembly(assembly.name()));
    }
    removeWithUses(element);
  }

  private void removeWithUses(Tag element) {
    Solution before = draft.solution();
    draft
        .notes()
        .add(
            "Removed "
                + (element.get("name").isEmpty() ? "the project" : element.get("name"))
                + " from the solution; its files stay");
    element.remove();
    Solution after = draft.solution();
    removeUses(
        Item.ASSEMBLY,
        before,
        after,
        solution -> solution.assemblies().stream().map(Assembly::name));
    removeUses(
        Item.DEPLOYMENT,
        before,
        after,
        solution -> solution.deployments().stream().map(Deployment::name));
  }

  private void removeUses(
      String kind, Solution before, Solution after, Function<Solution, Stream<String>> names) {
    Set<String> left = names.apply(after).collect(Collectors.toSet());
    for (String name : names.apply(before).filter(Predicate.not(left::contains)).toList()) {
      for (Tag use : file().uses(kind, name)) {
        Tag owner = use.name().equals("Item") ? use.parent().parent() : use.parent();
        draft.notes().add("Removed " + name + " from " + owner.get("name"));
        use.remove();
      }
    }
  }

  /** Its own element, or that of the project to which it belongs. */
  private Tag declaration(Address assembly) {
    return file()
        .find(assembly)
        .orElseGet(
            () -> {
              Assembly module = draft.solution().assembly(assembly.name());
              return file()
                  .projectOf(module.definition())
                  .orElseThrow(() -> PomEdits.byHand(module));
            });
  }

  private void moveFile(Path from, Path to) {
    if (!from.toString().equals(to.toString())) {
      draft.save();
      draft.files().move(movable(from), to);
      if (draft.hasSolutionFile()) {
        file().follow(from, to);
      }
    }
  }

  private Path movable(Path path) {
    if (!path.isAbsolute() || draft.folder().startsWith(path.normalize())) {
      throw new DiagnosticException(
          Location.of(path), "this is the solution's own folder, or no absolute path");
    }
    return path;
  }

  private SolutionFile file() {
    return draft.solutionFile();
  }
}
