package dev.graft.debugger.breakpoints;

import com.sun.jdi.AbsentInformationException;
import com.sun.jdi.Location;
import com.sun.jdi.Method;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.request.ClassPrepareRequest;
import dev.graft.debugger.api.Breakpoint;
import dev.graft.debugger.code.Code;
import dev.graft.debugger.code.LineTable;
import dev.graft.debugger.code.SourceText;
import dev.graft.debugger.jdi.Jdi;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** A line breakpoint, which binds in every class of its file, under every loader. */
final class OnLine extends Planted {
  private static final int ASTORE_0 = 75;

  private final Breakpoint.Line wanted;
  private final Code code;
  private String sourcePath = "";
  private @Nullable LineTable table;
  private int line;
  private int lambdas;

  OnLine(Breakpoint breakpoint, Breakpoint.Line wanted, VirtualMachine vm, Code code) {
    super(breakpoint, vm);
    this.wanted = wanted;
    this.code = code;
  }

  @Override
  void listen() {
    SourceText source = SourceText.read(wanted.file());
    if (wanted.line() > source.lines().size()) {
      throw Jdi.fault("the file has only " + source.lines().size() + " lines");
    }
    sourcePath = source.sourcePath();
    code.name(sourcePath, wanted.file());
    table = new LineTable(source, code.outputsOf(wanted.file()), wanted.line());
    line = table.nearest(wanted.line());
    lambdas = Breakpoint.Line.lambdasIn(source.line(line)).size();
    place(line);
    line = code.libraries().compiledLine(source, line).orElse(line);

    String className = source.className();
    // By name too, for the sake of telling that a class has no debug information.
    listenFor(className);
    ClassPrepareRequest others = manager.createClassPrepareRequest();
    if (className.contains(".")) {
      others.addClassFilter(Jdi.packageOf(className) + ".*");
    }
    others.addSourceNameFilter(String.valueOf(wanted.file().getFileName()));
    add(others);
  }

  @Override
  void bind(ReferenceType type) {
    if (table == null
        || !Jdi.packageOf(type.name())
            .replace('.', '/')
            .equals(sourcePath.substring(0, Math.max(0, sourcePath.lastIndexOf('/'))))
        || !Code.sourcePath(type).equals(sourcePath)
        || !isNew(type)
        || !code.source(type).equals(Optional.of(wanted.file()))) {
      return;
    }
    Map<Method, List<Location>> places = new LinkedHashMap<>();
    try {
      type.locationsOfLine(line).stream()
          .filter(place -> !place.method().isBridge())
          .forEach(
              place ->
                  places.computeIfAbsent(place.method(), method -> new ArrayList<>()).add(place));
    } catch (AbsentInformationException e) {
      refuse(type.name() + " has no line numbers; compile it with -g");
      return;
    }
    if (places.isEmpty()) {
      return;
    }
    if (wanted.lambda() != Breakpoint.Line.ANYWHERE) {
      choose(places.keySet(), table);
    }
    places.values().stream()
        .flatMap(OnLine::entries)
        .forEach(place -> add(manager.createBreakpointRequest(place)));
  }

  private void choose(Set<Method> methods, LineTable order) {
    List<Method> starting =
        methods.stream()
            .filter(
                method ->
                    method.name().startsWith("lambda$") && method.location().lineNumber() == line)
            .sorted(
                Comparator.comparingInt(
                    method -> order.rank(method.declaringType().name(), method.name())))
            .toList();
    // A lambda that began above may have its first code here, and then it is the outside.
    starting = starting.subList(Math.max(0, starting.size() - lambdas), starting.size());
    if (wanted.lambda() == Breakpoint.Line.OUTSIDE_LAMBDAS) {
      starting.forEach(methods::remove);
    } else if (wanted.lambda() <= starting.size()) {
      methods.retainAll(Set.of(starting.get(wanted.lambda() - 1)));
    } else {
      methods.clear();
      refuse("line " + line + " has no lambda number " + wanted.lambda());
    }
  }

  /** A line's first code in a method, and its copies, such as javac makes of a finally block. */
  private static Stream<Location> entries(List<Location> places) {
    Location first = places.get(0);
    if (places.size() == 1 || !first.virtualMachine().canGetBytecodes()) {
      return Stream.of(first);
    }
    byte[] bytecode = first.method().bytecodes();
    TreeSet<Integer> starts = new TreeSet<>(Set.of(bytecode.length));
    Jdi.get(first.method()::allLineLocations).forEach(place -> starts.add((int) place.codeIndex()));
    Function<Location, List<Integer>> shape =
        place -> {
          int start = (int) place.codeIndex();
          int end = Objects.requireNonNull(starts.higher(start));
          // The copy for an exception first puts that aside.
          start +=
              bytecode[start] == Opcodes.ASTORE
                  ? 2
                  : bytecode[start] >= ASTORE_0 && bytecode[start] <= ASTORE_0 + 3 ? 1 : 0;
          return List.of((int) bytecode[start], end - start);
        };
    return places.stream().filter(place -> shape.apply(place).equals(shape.apply(first)));
  }
}
