package dev.graft.deploy.link;

import dev.graft.core.api.Progress;
import dev.graft.deploy.link.ClassPath.Found;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Follows calls from some roots, method by method. A virtual call reaches only the classes that
 * reachable code creates, and the JDK may call whatever overrides one of its methods.
 */
final class Reachability {
  /** Code that catches these expects something to be absent. */
  private static final Set<String> PROBING =
      Set.of(
          "java/lang/LinkageError",
          "java/lang/NoClassDefFoundError",
          "java/lang/IncompatibleClassChangeError",
          "java/lang/NoSuchMethodError",
          "java/lang/NoSuchFieldError");

  private record Method(Found owner, MethodNode node) {}

  /** Where the code that is being read stands. */
  private record Site(Found type, String method, int line) {}

  private final ClassPath classes;
  private final Predicate<Found> isOwn;
  private final Set<MethodNode> reached = new HashSet<>();
  private final Deque<Method> open = new ArrayDeque<>();
  private final Set<String> loaded = new HashSet<>();
  private final Set<String> created = new HashSet<>();
  private final Set<String> servicesAsked = new HashSet<>();
  private final Map<String, List<Found>> ancestries = new HashMap<>();

  /** By type: the virtual methods called on it, and the created classes that are one. */
  private final Map<String, Set<List<String>>> calls = new HashMap<>();

  private final Map<String, List<Found>> instances = new HashMap<>();
  private final Map<List<Object>, Gap> gaps = new LinkedHashMap<>();

  private boolean rooted;

  /** {@code isOwn} tells the solution's classes from those of libraries. */
  Reachability(ClassPath classes, Predicate<Found> isOwn) {
    this.classes = classes;
    this.isOwn = isOwn;
  }

  /** Starts from the methods of a class, its inherited ones too, that {@code which} accepts. */
  void root(Found type, Predicate<MethodNode> which) {
    load(type.node().name, new Site(type, "", 0));
    for (Found ancestor : ancestry(type)) {
      for (MethodNode method : ancestor.node().methods) {
        if (ancestor.jar() != null && which.test(method)) {
          rooted = true;
          reach(new Method(ancestor, method));
          if ((method.access & Opcodes.ACC_STATIC) == 0) {
            construct(type);
          }
        }
      }
    }
  }

  Collection<Gap> run(Progress progress) {
    // The JDK asks for the providers of its own services, such as JDBC drivers.
    classes.providers().keySet().stream().filter(classes::belongsToJdk).forEach(this::provide);
    while (!open.isEmpty()) {
      progress.checkCancelled();
      read(open.remove());
    }
    return gaps.values();
  }

  boolean hasRoot() {
    return rooted;
  }

  int methods() {
    return reached.size();
  }

  private void reach(Method method) {
    if (method.owner().jar() != null && reached.add(method.node())) {
      open.add(method);
    }
  }

  private void read(Method method) {
    MethodNode code = method.node();
    BitSet probing = new BitSet();
    for (TryCatchBlockNode block : code.tryCatchBlocks) {
      if (block.type != null
          && (PROBING.contains(block.type)
              || (block.type.equals("java/lang/Throwable") && isProbe(method)))) {
        probing.set(code.instructions.indexOf(block.start), code.instructions.indexOf(block.end));
      }
    }
    Site site = new Site(method.owner(), code.name, 0);
    int index = 0;
    for (AbstractInsnNode instruction : code.instructions) {
      if (instruction instanceof LineNumberNode line) {
        site = new Site(method.owner(), code.name, line.line);
      } else if (!probing.get(index)) {
        follow(instruction, site);
      }
      index++;
    }
    for (TryCatchBlockNode block : code.tryCatchBlocks) {
      if (block.type != null) {
        load(block.type, site);
      }
    }
  }

  // try-with-resources catches Throwable too, so only a library's initializer counts as a probe.
  private boolean isProbe(Method method) {
    return !isOwn.test(method.owner()) && method.node().name.equals("<clinit>");
  }

  private void follow(AbstractInsnNode instruction, Site site) {
    if (instruction instanceof MethodInsnNode call) {
      call(
          call.owner,
          call.name,
          call.desc,
          call.getOpcode() == Opcodes.INVOKEVIRTUAL || call.getOpcode() == Opcodes.INVOKEINTERFACE,
          site);
    } else if (instruction instanceof FieldInsnNode field) {
      access(field.owner, field.name, field.desc, site);
    } else if (instruction instanceof TypeInsnNode type) {
      load(type.desc, site)
          .filter(found -> type.getOpcode() == Opcodes.NEW)
          .ifPresent(this::create);
    } else if (instruction instanceof MultiANewArrayInsnNode array) {
      load(array.desc, site);
    } else if (instruction instanceof LdcInsnNode constant) {
      constant(constant.cst, site);
    } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
      constant(Type.getReturnType(dynamic.desc), site);
      Stream.of(dynamic.bsmArgs).forEach(argument -> constant(argument, site));
    }
  }

  private void constant(Object value, Site site) {
    if (value instanceof Type type
        && (type.getSort() == Type.OBJECT || type.getSort() == Type.ARRAY)) {
      load(type.getInternalName(), site);
      provide(type.getInternalName());
    } else if (value instanceof Handle handle && handle.getTag() <= Opcodes.H_PUTSTATIC) {
      access(handle.getOwner(), handle.getName(), handle.getDesc(), site);
    } else if (value instanceof Handle handle) {
      load(handle.getOwner(), site)
          .filter(type -> handle.getTag() == Opcodes.H_NEWINVOKESPECIAL)
          .ifPresent(this::create);
      call(
          handle.getOwner(),
          handle.getName(),
          handle.getDesc(),
          handle.getTag() == Opcodes.H_INVOKEVIRTUAL
              || handle.getTag() == Opcodes.H_INVOKEINTERFACE,
          site);
    }
  }

  /** A class literal of a service is how code asks ServiceLoader for its providers. */
  private void provide(String service) {
    if (servicesAsked.add(service)) {
      classes
          .providers()
          .getOrDefault(service, List.of())
          .forEach(provider -> classes.find(provider).ifPresent(this::construct));
    }
  }

  private void construct(Found type) {
    load(type.node().name, new Site(type, "", 0));
    create(type);
    declared(type, "<init>", "()V").ifPresent(this::reach);
  }

  private Optional<Found> load(String written, Site site) {
    String name =
        written.startsWith("[") ? written.replaceFirst("^\\[+(L(.*);|.)$", "$2") : written;
    if (name.isEmpty() || classes.belongsToJdk(name)) {
      return Optional.empty();
    } else if (!classes.has(name)) {
      gap(name, "", "", site);
    }
    Optional<Found> type = classes.find(name);
    if (type.isPresent() && loaded.add(name)) {
      parents(type.get()).forEach(parent -> load(parent, new Site(type.get(), "", 0)));
      declared(type.get(), "<clinit>", "()V").ifPresent(this::reach);
    }
    return written.startsWith("[") ? Optional.empty() : type;
  }

  private void access(String owner, String name, String descriptor, Site site) {
    load(owner, site)
        .filter(type -> !hasField(type, name, descriptor) && isComplete(type))
        .ifPresent(type -> gap(owner, name, descriptor, site));
  }

  private boolean hasField(Found type, String name, String descriptor) {
    for (Found ancestor : ancestry(type)) {
      for (FieldNode field : ancestor.node().fields) {
        if (field.name.equals(name) && field.desc.equals(descriptor)) {
          return true;
        }
      }
    }
    return false;
  }

  private void call(String owner, String name, String descriptor, boolean virtual, Site site) {
    Found type = load(owner, site).orElse(null);
    if (type == null) {
      return;
    }
    Optional<Method> resolved =
        name.equals("<init>") ? declared(type, name, descriptor) : resolve(type, name, descriptor);
    if (resolved.isEmpty() && isComplete(type)) {
      gap(owner, name, descriptor, site);
    }
    // The object may have come from reflection or a lambda, so the named method counts too.
    resolved.ifPresent(this::reach);
    if (virtual
        && calls.computeIfAbsent(owner, key -> new HashSet<>()).add(List.of(name, descriptor))) {
      instances
          .getOrDefault(owner, List.of())
          .forEach(instance -> resolve(instance, name, descriptor).ifPresent(this::reach));
    }
  }

  private void create(Found type) {
    if (!created.add(type.node().name)) {
      return;
    }
    for (Found ancestor : ancestry(type)) {
      instances.computeIfAbsent(ancestor.node().name, key -> new ArrayList<>()).add(type);
      if (ancestor.jar() == null) {
        ancestor.node().methods.stream()
            .filter(
                method ->
                    (method.access & (Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) == 0
                        && !method.name.startsWith("<"))
            .forEach(method -> resolve(type, method.name, method.desc).ifPresent(this::reach));
      }
      calls
          .getOrDefault(ancestor.node().name, Set.of())
          .forEach(call -> resolve(type, call.get(0), call.get(1)).ifPresent(this::reach));
    }
  }

  /** The nearest declaration with code, or else any. */
  private Optional<Method> resolve(Found type, String name, String descriptor) {
    Optional<Method> any = Optional.empty();
    for (Found ancestor : ancestry(type)) {
      Optional<Method> found = declared(ancestor, name, descriptor);
      if (found.isPresent() && (found.get().node().access & Opcodes.ACC_ABSTRACT) == 0) {
        return found;
      }
      any = any.isPresent() ? any : found;
    }
    return any;
  }

  private static Optional<Method> declared(Found type, String name, String descriptor) {
    for (MethodNode method : type.methodsNamed(name)) {
      if (method.desc.equals(descriptor)) {
        return Optional.of(new Method(type, method));
      }
    }
    return Optional.empty();
  }

  /** A class, its superclasses, and then all their interfaces. */
  private List<Found> ancestry(Found type) {
    return ancestries.computeIfAbsent(
        type.node().name,
        name -> {
          List<Found> all = new ArrayList<>();
          for (Found at = type;
              at != null && !all.contains(at);
              at =
                  at.node().superName == null
                      ? null
                      : classes.find(at.node().superName).orElse(null)) {
            all.add(at);
          }
          for (int i = 0; i < all.size(); i++) {
            all.get(i).node().interfaces.stream()
                .flatMap(parent -> classes.find(parent).stream())
                .filter(parent -> !all.contains(parent))
                .forEach(all::add);
          }
          return all;
        });
  }

  /** A member may be inherited from a class that is absent, or from a newer JDK than this one. */
  private boolean isComplete(Found type) {
    boolean newer =
        (type.node().version & 0xffff) > Runtime.version().feature() + 44
            && ancestry(type).stream()
                .anyMatch(ancestor -> ancestor.jar() == null && ancestor.node().superName != null);
    return !newer
        && ancestry(type).stream()
            .flatMap(Reachability::parents)
            .allMatch(parent -> classes.find(parent).isPresent());
  }

  private static Stream<String> parents(Found type) {
    return Stream.concat(Stream.ofNullable(type.node().superName), type.node().interfaces.stream());
  }

  // One for each jar that uses it, since whose use it is decides whether it matters.
  private void gap(String type, String member, String descriptor, Site site) {
    gaps.putIfAbsent(
        Arrays.asList(type, member, descriptor, site.type().jar()),
        new Gap(type, member, descriptor, site.type(), site.method(), site.line()));
  }
}
