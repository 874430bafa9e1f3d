package dev.graft.debugger.code;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** The lines of a source file that have code, from its class files, whether loaded or not. */
public final class LineTable {
  private final TreeSet<Integer> lines = new TreeSet<>();
  private final BitSet insideMethods = new BitSet();
  private final List<String> lambdas = new ArrayList<>();
  private final SourceText source;

  /** Reads what it needs to place {@code line}, from the folders that the source is built into. */
  public LineTable(SourceText source, List<Path> outputs, int line) {
    this.source = source;
    String stem = String.valueOf(source.file().getFileName()).replaceFirst("\\.[^.]*$", "");
    List<File> classes =
        outputs.stream()
            .limit(1)
            .map(
                output ->
                    output
                        .resolve(source.sourcePath())
                        .resolveSibling("")
                        .toFile()
                        .listFiles((folder, name) -> name.endsWith(".class")))
            .filter(Objects::nonNull)
            .flatMap(Stream::of)
            .toList();
    Predicate<File> namesake =
        file -> file.getName().equals(stem + ".class") || file.getName().startsWith(stem + "$");
    classes.stream().filter(namesake).forEach(this::read);
    if (!lines.contains(line)) {
      // A file may declare other classes beside the one that it is named after.
      classes.stream().filter(namesake.negate()).forEach(this::read);
    }
  }

  private void read(File file) {
    ClassNode type = new ClassNode();
    try {
      new ClassReader(Files.readAllBytes(file.toPath())).accept(type, ClassReader.SKIP_FRAMES);
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      return; // It is being built, or too new; the loaded class will tell.
    }
    if (String.valueOf(source.file().getFileName()).equals(type.sourceFile)) {
      type.methods.stream()
          .filter(method -> !method.name.startsWith("lambda$"))
          .forEach(method -> read(type, method));
    }
  }

  private void read(ClassNode type, MethodNode method) {
    TreeSet<Integer> own = new TreeSet<>();
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof LineNumberNode number
          && (method.access & Opcodes.ACC_BRIDGE) == 0) {
        own.add(number.line);
      } else if (instruction instanceof InvokeDynamicInsnNode site
          && site.bsmArgs.length > 1
          && site.bsmArgs[1] instanceof Handle body
          && body.getName().startsWith("lambda$")
          && !lambdas.contains(type.name + "." + body.getName())) {
        lambdas.add(type.name + "." + body.getName());
        type.methods.stream()
            .filter(other -> other.name.equals(body.getName()))
            .forEach(other -> read(type, other));
      }
    }
    lines.addAll(own);
    // Initializers lie all over a class.
    if (!own.isEmpty() && !method.name.startsWith("<")) {
      insideMethods.set(own.first(), own.last() + 1);
    }
  }

  /** The line that stands for {@code line}. Without class files, it is the next with any text. */
  public int nearest(int line) {
    int written = line;
    while (written < source.lines().size() && source.line(written).isEmpty()) {
      written++;
    }
    if (lines.isEmpty() || lines.contains(line)) {
      return lines.isEmpty() ? written : line;
    }
    // What follows a method's last statement belongs to that method, and not to the next.
    boolean back =
        !insideMethods.get(line)
            && source.line(written).startsWith("}")
            && !lines.contains(written);
    Integer found = back || lines.ceiling(line) == null ? lines.floor(line) : lines.ceiling(line);
    return found == null ? line : found;
  }

  /** Orders lambdas as their source does. javac's own numbers put inner ones first. */
  public int rank(String className, String lambda) {
    int known = lambdas.indexOf(className.replace('.', '/') + "." + lambda);
    String number = lambda.substring(lambda.lastIndexOf('$') + 1);
    return known >= 0 || !number.matches("\\d{1,9}") ? known : Integer.parseInt(number);
  }
}
