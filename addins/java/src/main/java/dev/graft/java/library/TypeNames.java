package dev.graft.java.library;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The names of the types in a JDK and some libraries. Whether one is public only its class can
 * tell.
 */
public final class TypeNames {
  private final List<ClassFile> classes = new ArrayList<>();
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
      boolean nameable = !name.endsWith("-info") && !name.endsWith("$");
      for (int at = name.indexOf('$'); nameable && at >= 0; at = name.indexOf('$', at + 1)) {
        nameable = !Character.isDigit(name.charAt(at + 1));
      }
      if (nameable) {
        classes.add(file);
      }
    }
  }

  public Set<String> packages() {
    return packages;
  }

  /** The types whose simple name starts with this letter, in either case, and passes the test. */
  public List<ClassFile> matching(char first, Predicate<String> simpleName) {
    char lower = Character.toLowerCase(first);
    List<ClassFile> found = new ArrayList<>();
    for (ClassFile file : classes) {
      String name = file.binaryName();
      int start = simpleStart(name);
      if (Character.toLowerCase(name.charAt(start)) == lower
          && simpleName.test(name.substring(start))) {
        found.add(file);
      }
    }
    return found;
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
