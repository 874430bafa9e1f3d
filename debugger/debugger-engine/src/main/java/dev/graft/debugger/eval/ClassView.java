package dev.graft.debugger.eval;

import com.sun.jdi.ArrayType;
import com.sun.jdi.ClassLoaderReference;
import com.sun.jdi.ClassType;
import com.sun.jdi.InterfaceType;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.VirtualMachine;
import dev.graft.core.api.DiagnosticException;
import dev.graft.debugger.jdi.Jdi;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * The classes that one loader of the program sees, as javac's input. They come from class files, or
 * where this machine has none, from what the JVM tells of them.
 */
final class ClassView extends ForwardingJavaFileManager<StandardJavaFileManager> {
  private static final Set<JavaFileObject.Kind> CLASSES = Set.of(JavaFileObject.Kind.CLASS);

  private final VirtualMachine vm;
  private final @Nullable ClassLoaderReference loader;
  private final Map<String, Optional<ClassNode>> nodes = new HashMap<>();
  private final Map<Object, byte[]> opened = new HashMap<>();
  private final Map<String, ByteArrayOutputStream> output = new TreeMap<>();
  private final List<JavaFileManager.Location> locations = new ArrayList<>();

  ClassView(StandardJavaFileManager files, VirtualMachine vm, @Nullable ClassLoaderReference loader)
      throws IOException {
    super(files);
    this.vm = vm;
    this.loader = loader;
    files.listLocationsForModules(StandardLocation.SYSTEM_MODULES).forEach(locations::addAll);
    locations.add(StandardLocation.CLASS_PATH);
  }

  /** A class as it really is, without its code, by its internal name. */
  Optional<ClassNode> node(String name) {
    Optional<ClassNode> known = nodes.get(name);
    if (known == null) {
      known = file(name).map(ClassView::read).or(() -> loaded(name).map(this::stub));
      nodes.put(name, known);
    }
    return known;
  }

  /** A class and all above it, the nearest first. */
  List<ClassNode> ancestry(String name) {
    List<ClassNode> all = new ArrayList<>(node(name).stream().toList());
    for (int i = 0; i < all.size(); i++) {
      Stream.concat(Stream.ofNullable(all.get(i).superName), all.get(i).interfaces.stream())
          .flatMap(above -> node(above).stream())
          .filter(above -> !all.contains(above))
          .forEach(all::add);
    }
    return all;
  }

  private Optional<JavaFileObject> file(String name) {
    for (JavaFileManager.Location location : locations) {
      JavaFileObject found =
          Jdi.get(
              () ->
                  fileManager.getJavaFileForInput(
                      location, name.replace('/', '.'), JavaFileObject.Kind.CLASS));
      if (found != null) {
        return Optional.of(found);
      }
    }
    return Optional.empty();
  }

  private Optional<ReferenceType> loaded(String name) {
    return vm.classesByName(name.replace('/', '.')).stream()
        .filter(ReferenceType::isPrepared)
        .max(Comparator.comparing(type -> Objects.equals(type.classLoader(), loader)));
  }

  private static ClassNode read(JavaFileObject file) {
    try (InputStream in = file.openInputStream()) {
      ClassNode node = new ClassNode();
      new ClassReader(in).accept(node, ClassReader.SKIP_CODE | ClassReader.SKIP_DEBUG);
      return node;
    } catch (IOException | IllegalArgumentException e) {
      throw new DiagnosticException(
          null, "cannot read " + file.getName() + ": " + e.getMessage(), e);
    }
  }

  private ClassNode stub(ReferenceType type) {
    ClassNode node = new ClassNode();
    List<InterfaceType> interfaces =
        type instanceof ClassType own ? own.interfaces() : ((InterfaceType) type).superinterfaces();
    String above =
        type instanceof ClassType own && own.superclass() != null
            ? internal(own.superclass())
            : "java/lang/Object";
    node.visit(
        Opcodes.V17,
        access(type) & ~(Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE | Opcodes.ACC_PROTECTED),
        internal(type),
        type.genericSignature(),
        above,
        interfaces.stream().map(ClassView::internal).toArray(String[]::new));
    type.fields()
        .forEach(
            field ->
                node.visitField(
                    field.modifiers() & 0xffff,
                    field.name(),
                    field.signature(),
                    field.genericSignature(),
                    null));
    type.methods()
        .forEach(
            method ->
                node.visitMethod(
                    method.modifiers() & 0xffff,
                    method.name(),
                    method.signature(),
                    method.genericSignature(),
                    null));
    for (ReferenceType nested :
        Stream.concat(
                Stream.of(type), type.nestedTypes().stream().filter(ReferenceType::isPrepared))
            .toList()) {
      String name = internal(nested);
      int dollar = name.lastIndexOf('$');
      String own = name.substring(dollar + 1);
      if (dollar > 0
          && !own.isEmpty()
          && !own.contains("/")
          && loaded(name.substring(0, dollar)).isPresent()) {
        boolean local = Character.isDigit(own.charAt(0));
        node.visitInnerClass(
            name,
            local ? null : name.substring(0, dollar),
            own.replaceFirst("^\\d+", ""),
            access(nested));
      }
    }
    return node;
  }

  private static int access(ReferenceType type) {
    return type.modifiers() & 0xffff & ~Opcodes.ACC_SUPER;
  }

  private static String internal(ReferenceType type) {
    return type.name().replace('.', '/');
  }

  @Override
  public Iterable<JavaFileObject> list(
      JavaFileManager.Location location,
      String packageName,
      Set<JavaFileObject.Kind> kinds,
      boolean recurse)
      throws IOException {
    Map<String, JavaFileObject> found = new LinkedHashMap<>();
    if (kinds.contains(JavaFileObject.Kind.CLASS)) {
      for (JavaFileObject file : fileManager.list(location, packageName, CLASSES, recurse)) {
        String name = fileManager.inferBinaryName(location, file);
        found.putIfAbsent(name, new Opened(name, file, () -> read(file)));
      }
      if (location == StandardLocation.CLASS_PATH && !Jdi.isOfTheJdk(packageName + ".")) {
        for (ReferenceType type : vm.allClasses()) {
          String name = type.name();
          if (!(type instanceof ArrayType)
              && Jdi.packageOf(name).equals(packageName)
              && !name.contains("/")
              && !found.containsKey(name)
              && type.isPrepared()) {
            found.put(name, new Opened(name, new Object(), () -> stub(loaded(name).orElse(type))));
          }
        }
      }
    }
    return found.values();
  }

  @Override
  public @Nullable JavaFileObject getJavaFileForInput(
      JavaFileManager.Location location, String name, JavaFileObject.Kind kind) throws IOException {
    JavaFileObject file =
        kind == JavaFileObject.Kind.CLASS
            ? fileManager.getJavaFileForInput(location, name, kind)
            : null;
    return file == null ? null : new Opened(name, file, () -> read(file));
  }

  @Override
  public String inferBinaryName(JavaFileManager.Location location, JavaFileObject file) {
    return ((Opened) file).binaryName;
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      JavaFileManager.Location location,
      String name,
      JavaFileObject.Kind kind,
      FileObject sibling) {
    return new SimpleJavaFileObject(URI.create("memory:///out.class"), kind) {
      @Override
      public OutputStream openOutputStream() {
        return output.computeIfAbsent(name, key -> new ByteArrayOutputStream());
      }
    };
  }

  /** What javac has written since the last time, in the order of the names. */
  List<ClassNode> takeOutput() {
    List<ClassNode> classes = new ArrayList<>();
    output
        .values()
        .forEach(
            bytes -> {
              ClassNode node = new ClassNode();
              new ClassReader(bytes.toByteArray()).accept(node, 0);
              classes.add(node);
            });
    output.clear();
    return classes;
  }

  private final class Opened extends SimpleJavaFileObject {
    private static final URI NOWHERE = URI.create("memory:///in.class");

    private final String binaryName;
    private final Object key;
    private final Supplier<ClassNode> original;

    Opened(String binaryName, Object key, Supplier<ClassNode> original) {
      super(NOWHERE, Kind.CLASS);
      this.binaryName = binaryName;
      this.key = key;
      this.original = original;
    }

    @Override
    public String getName() {
      return binaryName;
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind other) {
      return other == Kind.CLASS && Jdi.simpleName(binaryName).equals(simpleName);
    }

    @Override
    public InputStream openInputStream() {
      // What the JVM tells of a class grows as its nested classes load, so only files are kept.
      return new ByteArrayInputStream(
          key instanceof JavaFileObject
              ? opened.computeIfAbsent(key, file -> Opening.open(original.get()))
              : Opening.open(original.get()));
    }
  }
}
