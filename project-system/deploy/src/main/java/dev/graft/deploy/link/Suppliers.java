package dev.graft.deploy.link;

import dev.graft.core.api.DiagnosticException;
import dev.graft.deploy.files.AssemblyJars;
import dev.graft.solution.api.Assembly;
import dev.graft.solution.api.Coordinates;
import dev.graft.solution.api.Deployment;
import dev.graft.solution.api.Reference;
import dev.graft.solution.api.Scope;
import dev.graft.solution.api.Solution;
import dev.graft.solution.api.Target;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.ClassNode;

/** Finds, among all that the solution refers to, what would fill a gap. */
final class Suppliers implements Closeable {
  private final AssemblyJars assemblies;
  private final Set<Reference> required = new LinkedHashSet<>();
  private final Set<Reference> all = new LinkedHashSet<>();
  private final Map<Path, ZipFile> jars = new HashMap<>();

  Suppliers(AssemblyJars assemblies, Deployment deployment) {
    this.assemblies = assemblies;
    Solution solution = assemblies.solution();
    deployment
        .assemblies()
        .forEach(held -> required.addAll(solution.assembly(held).main().runtimePath()));
    all.addAll(required);
    deployment
        .assemblies()
        .forEach(held -> all.addAll(solution.assembly(held).main().compilePath()));
    for (Assembly assembly : solution.assemblies()) {
      all.add(new Reference.Built(new Target(assembly.name(), Scope.MAIN)));
      all.addAll(assembly.main().runtimePath());
    }
  }

  /** Whether the held assemblies need it at run time, directly or through a library's POM. */
  boolean isRequired(Reference reference) {
    return required.contains(reference);
  }

  Optional<Reference> of(Gap gap) {
    return all.stream()
        .filter(reference -> supplies(reference, gap.type(), gap.member() + gap.descriptor()))
        .findFirst();
  }

  Optional<Reference> ofClass(String name) {
    return all.stream().filter(reference -> supplies(reference, name, "")).findFirst();
  }

  /** {@code member} is a name and a descriptor, or empty to ask for the class alone. */
  private boolean supplies(Reference reference, String name, String member) {
    try (InputStream in = open(reference, name + ".class")) {
      if (in == null || member.isEmpty()) {
        return in != null;
      }
      ClassNode type = ClassPath.parse(in, ClassReader.SKIP_CODE);
      return Stream.concat(
              type.methods.stream().map(method -> method.name + method.desc),
              type.fields.stream().map(field -> field.name + field.desc))
          .anyMatch(member::equals);
    } catch (IOException | IllegalArgumentException | DiagnosticException e) {
      return false; // What cannot be read supplies nothing.
    }
  }

  private @Nullable InputStream open(Reference reference, String entry) throws IOException {
    Path home =
        reference instanceof Reference.Library library
            ? library.file()
            : reference instanceof Reference.Built built && built.target().scope() == Scope.MAIN
                ? assemblies.classesOf(built.target().assembly())
                : null;
    if (home == null || !Files.isRegularFile(home)) {
      return home != null && Files.exists(home.resolve(entry))
          ? Files.newInputStream(home.resolve(entry))
          : null;
    }
    if (!jars.containsKey(home)) {
      jars.put(home, new ZipFile(home.toFile()));
    }
    ZipEntry found = jars.get(home).getEntry(entry);
    return found == null ? null : jars.get(home).getInputStream(found);
  }

  /** The line of a solution file that would deploy it. */
  String item(Reference reference, boolean withVersion) {
    if (reference instanceof Reference.Library library) {
      Path folder = assemblies.solution().folder();
      return Coordinates.parse(library.name())
          .map(name -> "<Item maven=\"" + (withVersion ? name : name.withoutVersion()) + "\"/>")
          .orElseGet(
              () ->
                  "<Item jar=\""
                      + (library.file().startsWith(folder)
                              ? folder.relativize(library.file())
                              : library.file())
                          .toString()
                          .replace('\\', '/')
                      + "\"/>");
    }
    return "<Item assembly=\"" + reference.name() + "\"/>";
  }

  @Override
  public void close() throws IOException {
    for (ZipFile jar : jars.values()) {
      jar.close();
    }
  }
}
