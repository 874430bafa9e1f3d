package dev.graft.java.library;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.java.text.Skeleton;
import dev.graft.language.api.Kind;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * The names of parameters that the compiler cannot see: those of abstract methods, and all of an
 * older release's. They come from the class's sources, or else from the debug information of the
 * running JDK.
 */
public final class ParameterNames {
  /** One method, with the simple names of its parameters' types. */
  public record Method(String name, List<String> types, List<String> names) {}

  private static final Pattern PARAMETER =
      Pattern.compile("(?:\\w+\\.)*(\\w+)((?:\\[]|\\.\\.\\.| )+)(\\w+)$");

  private ParameterNames() {}

  static List<Method> of(ClassFile file) {
    String path = file.binaryName().replace('.', '/');
    for (Path place : LibrarySources.archivesOf(file.root())) {
      Archive archive = new Archive(place);
      try {
        String entry =
            (file.root().module().isEmpty() ? "" : file.root().module() + "/")
                + path.replaceFirst("\\$.*", "")
                + ".java";
        return inSource(
            new String(archive.read(entry), UTF_8), TypeNames.simpleName(file.binaryName()));
      } catch (IOException e) {
        // There are no sources here.
      } finally {
        archive.release();
      }
    }
    try {
      ModuleReference module = ModuleFinder.ofSystem().find(file.root().module()).orElse(null);
      return module == null ? List.of() : inCode(Platform.read(module, path + ".class"));
    } catch (IOException | IllegalArgumentException e) {
      return List.of(); // the class is gone from this JDK, or is too new to be read
    }
  }

  private static List<Method> inSource(String text, String owner) {
    List<Method> methods = new ArrayList<>();
    for (Skeleton.Declared each : Skeleton.of(text).declarations()) {
      if (each.parameters().endsWith(")") && ("." + each.owner()).endsWith("." + owner)) {
        String list = each.parameters().substring(1, each.parameters().length() - 1);
        for (String before = "";
            !before.equals(list);
            list = list.replaceAll("<[^<>]*>|\\([^()]*\\)", "")) {
          before = list;
        }
        List<MatchResult> parameters =
            Stream.of(list.split(",", -1))
                .flatMap(part -> PARAMETER.matcher(part.strip()).results())
                .toList();
        methods.add(
            new Method(
                each.kind() == Kind.CONSTRUCTOR ? "<init>" : each.name(),
                parameters.stream()
                    .map(
                        found ->
                            found.group(1) + found.group(2).replace("...", "[]").replace(" ", ""))
                    .toList(),
                parameters.stream().map(found -> found.group(3)).toList()));
      }
    }
    return methods;
  }

  private static List<Method> inCode(byte[] bytes) {
    List<Method> methods = new ArrayList<>();
    new ClassReader(bytes)
        .accept(
            new ClassVisitor(Opcodes.ASM9) {
              @Override
              public MethodVisitor visitMethod(
                  int access,
                  String name,
                  String descriptor,
                  @Nullable String signature,
                  String @Nullable [] thrown) {
                List<String> types =
                    Stream.of(Type.getArgumentTypes(descriptor))
                        .map(type -> TypeNames.simpleName(type.getClassName()))
                        .toList();
                TreeMap<Integer, String> slots = new TreeMap<>();
                return new MethodVisitor(api) {
                  @Override
                  public void visitLocalVariable(
                      String variable,
                      String type,
                      @Nullable String generic,
                      Label start,
                      Label end,
                      int slot) {
                    slots.putIfAbsent(slot, variable);
                  }

                  @Override
                  public void visitEnd() {
                    methods.add(
                        new Method(
                            name,
                            types,
                            slots.values().stream()
                                .filter(each -> !each.equals("this"))
                                .limit(types.size())
                                .toList()));
                  }
                };
              }
            },
            ClassReader.SKIP_FRAMES);
    return methods;
  }
}
