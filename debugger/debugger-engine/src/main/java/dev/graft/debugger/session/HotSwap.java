package dev.graft.debugger.session;

import com.sun.jdi.Method;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import com.sun.jdi.request.EventRequest;
import dev.graft.debugger.api.Session;
import dev.graft.debugger.code.Code;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Hands a JVM the class files that were built after it started. */
final class HotSwap {
  private final VirtualMachine vm;
  private final Code code;
  private final Map<Path, FileTime> swapped = new HashMap<>();
  private final Map<String, byte[]> awaited = new ConcurrentHashMap<>();
  private final Set<String> outdated = new HashSet<>();
  private final FileTime start = FileTime.from(Instant.now());

  HotSwap(VirtualMachine vm, Code code) {
    this.vm = vm;
    this.code = code;
  }

  boolean isOutdated(Method method) {
    return outdated.contains(method.declaringType().name())
        || (!swapped.isEmpty() && method.isObsolete());
  }

  Session.Swap run() throws IOException {
    Map<ReferenceType, byte[]> loaded = new HashMap<>();
    Map<String, byte[]> unloaded = new TreeMap<>();
    Map<Path, FileTime> changed = new HashMap<>();
    for (Path output : code.outputs().stream().filter(Files::isDirectory).toList()) {
      try (Stream<Path> files =
          Files.find(
              output,
              Integer.MAX_VALUE,
              (file, facts) ->
                  file.toString().endsWith(".class")
                      && facts.lastModifiedTime().compareTo(swapped.getOrDefault(file, start))
                          > 0)) {
        for (Path file : files.toList()) {
          changed.put(file, Files.getLastModifiedTime(file));
          byte[] bytes = Files.readAllBytes(file);
          String name =
              output
                  .relativize(file)
                  .toString()
                  .replace(File.separatorChar, '.')
                  .replaceFirst("\\.class$", "");
          List<ReferenceType> types = vm.classesByName(name);
          types.stream()
              .filter(
                  type ->
                      code.source(type)
                          .filter(source -> code.outputsOf(source).contains(output))
                          .isPresent())
              .forEach(type -> loaded.put(type, bytes));
          if (types.isEmpty()) {
            unloaded.put(name, bytes);
          }
        }
      }
    }
    List<String> names =
        loaded.keySet().stream().map(ReferenceType::name).distinct().sorted().toList();
    String refusal = redefine(loaded);
    outdated.clear();
    if (refusal.isEmpty()) {
      swapped.putAll(changed);
      unloaded.forEach(this::await);
    } else {
      outdated.addAll(names);
    }
    return new Session.Swap(names, refusal);
  }

  /** A class that loads later may come from a deployed jar, which still has the old code. */
  private void await(String name, byte[] bytes) {
    if (awaited.put(name, bytes) == null) {
      ClassPrepareRequest request = vm.eventRequestManager().createClassPrepareRequest();
      request.addClassFilter(name);
      request.setSuspendPolicy(EventRequest.SUSPEND_EVENT_THREAD);
      request.putProperty(HotSwap.class, name);
      request.enable();
    }
  }

  /**
   * Called before breakpoints bind in the class. It returns why the class stays old, if it does.
   */
  Optional<String> prepared(ClassPrepareEvent event) {
    ReferenceType type = event.referenceType();
    byte[] bytes = awaited.get(type.name());
    if (bytes == null
        || event.request() == null
        || event.request().getProperty(HotSwap.class) == null
        || code.origin(type).filter(Files::isDirectory).isPresent()
        || !code.isOwn(type)) {
      return Optional.empty();
    }
    return Optional.of(redefine(Map.of(type, bytes)))
        .filter(refusal -> !refusal.isEmpty())
        .map(refusal -> type.name() + " was loaded with its old code: " + refusal);
  }

  private String redefine(Map<ReferenceType, byte[]> classes) {
    try {
      if (!classes.isEmpty()) {
        vm.redefineClasses(classes);
      }
      return "";
    } catch (UnsupportedOperationException | LinkageError e) {
      String said = String.valueOf(e.getMessage());
      String change =
          said.contains("add method")
              ? "a method or a lambda was added, or a signature has changed"
              : said.contains("delete method")
                  ? "a method or a lambda was removed, or a signature has changed"
                  : said.contains("schema")
                      ? "a field was added, removed or changed"
                      : said.contains("hierarchy")
                          ? "a superclass or an interface has changed"
                          : said.contains("modifiers")
                              ? "a modifier has changed"
                              : said.contains("attribute")
                                  ? "a nested class, a record's component or a permitted subclass was added or removed"
                                  : "";
      return change.isEmpty()
          ? "the JVM says: " + said
          : change + ", and a JVM can swap only the bodies of methods";
    }
  }
}
