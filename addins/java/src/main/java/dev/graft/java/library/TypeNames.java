package dev.graft.java.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The names of the types in a JDK and some libraries. Whether one is public only its class can
 * tell.
 */
public final class TypeNames {
  /** By the first letter of the simple name, in lower case. */
  private final Map<Character, List<ClassFile>> classes = new HashMap<>();

  private final Set<String> packages = new HashSet<>();

  public TypeNames(Platform platform, List<ClassRoot> libraries) {
    for (Platform.Module module : platform.modules().values()) {
      module.packages().stream()
          .filter(platform::isApi)
          .forEach(name -> add(name, module.root().classesIn(name)));
    }
    libraries.forEach(root -> root.packages().forEach(this::add));
  }

  private void add(String packageName, List<ClassFile> files) {
    packages.add(packageName);
    for (ClassFile file : files) {
      String name = file.binaryName();
      boolean nameable =
          !name.endsWith("-info") && !name.endsWith("$") && simpleStart(name) < name.length();
      for (int at = name.indexOf('$'); nameable && at >= 0; at = name.indexOf('$', at + 1)) {
        nameable = !Character.isDigit(name.charAt(at + 1));
      }
      if (nameable) {
        classes
            .computeIfAbsent(
                Character.toLowerCase(name.charAt(simpleStart(name))), letter -> new ArrayList<>())
            .add(file);
      }
    }
  }

  public Set<String> packages() {
    return packages;
  }

  /** The types whose simple name starts with this letter, in either case, and passes the test. */
  public List<ClassFile> matching(char first, Predicate<String> simpleName) {
    return classes.getOrDefault(Character.toLowerCase(first), List.of()).stream()
        .filter(file -> simpleName.test(simpleName(file.binaryName())))
        .toList();
  }

  public static String simpleName(String binaryName) {
    return binaryName.substring(simpleStart(binaryName));
  }

  private static int simpleStart(String name) {
    int at = name.length();
    while (at > 0 && name.charAt(at - 1) != '.' && name.charAt(at - 1) != '$') {
      at--;
    }
    return at;
  }
}
