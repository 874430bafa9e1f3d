package dev.graft.debugger.breakpoints;

import com.sun.jdi.ClassType;
import com.sun.jdi.InterfaceType;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.request.ClassPrepareRequest;
import dev.graft.debugger.api.Breakpoint;
import dev.graft.debugger.jdi.Jdi;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** A breakpoint that names a type: on its methods, on a field, or on its being thrown. */
final class OnType extends Planted {
  private final String name;
  private final Set<ReferenceType> named = new HashSet<>();

  OnType(Breakpoint breakpoint, String name, VirtualMachine vm) {
    super(breakpoint, vm);
    this.name = name.strip().replace('$', '.');
  }

  @Override
  void listen() {
    if (!javax.lang.model.SourceVersion.isName(name)) {
      throw Jdi.fault("'" + name + "' is not the name of a class");
    }
    named.clear();
    listenFor("*" + Jdi.simpleName(name));
  }

  @Override
  void bind(ReferenceType type) {
    Breakpoint.Trigger trigger = breakpoint().trigger();
    if (!("." + type.name().replace('$', '.')).endsWith("." + name)
        || !type.isPrepared()
        || !named.add(type)) {
      return;
    }
    if (trigger instanceof Breakpoint.Entry entry) {
      enter(type, entry.method());
    } else if (trigger instanceof Breakpoint.Watch watch) {
      com.sun.jdi.Field field = type.fieldByName(watch.field());
      if (field == null) {
        refuse(type.name() + " has no field " + watch.field());
      } else {
        add(manager.createModificationWatchpointRequest(field));
        if (watch.reads()) {
          add(manager.createAccessWatchpointRequest(field));
        }
      }
    } else if (trigger instanceof Breakpoint.Thrown thrown) {
      if (Jdi.is(type, "java.lang.Throwable")) {
        add(manager.createExceptionRequest(type, thrown.caught(), thrown.uncaught()));
      } else {
        refuse(type.name() + " is no exception");
      }
    }
  }

  /** As breakpoints on first instructions: JDI's own method events slow the whole program down. */
  private void enter(ReferenceType type, String method) {
    boolean constructor = method.equals("<init>") || method.equals(Jdi.simpleName(name));
    if (type.methodsByName(constructor ? "<init>" : method).isEmpty()) {
      refuse(type.name() + " has no method " + method);
    } else if (constructor) {
      enterOwn(type, "<init>");
    } else {
      type.methodsByName(method).forEach(found -> enterOwn(found.declaringType(), method));
      ClassPrepareRequest subtypes = manager.createClassPrepareRequest();
      subtypes.addClassFilter(type);
      subtypes.putProperty(OnType.class, method);
      add(subtypes);
      below(type).forEach(subtype -> enterOwn(subtype, method));
    }
  }

  private static Stream<ReferenceType> below(ReferenceType type) {
    Stream<? extends ReferenceType> direct =
        type instanceof InterfaceType own
            ? Stream.concat(own.subinterfaces().stream(), own.implementors().stream())
            : ((ClassType) type).subclasses().stream();
    return direct
        .filter(ReferenceType::isPrepared)
        .flatMap(subtype -> Stream.concat(Stream.of(subtype), below(subtype)));
  }

  synchronized void enterOwn(ReferenceType type, String method) {
    // The class of a lambda only passes the call on, and has no source.
    if (!type.name().contains("$$Lambda") && isNew(type)) {
      type.methods().stream()
          .filter(
              own ->
                  own.name().equals(method)
                      && !own.isAbstract()
                      && !own.isNative()
                      && !own.isBridge())
          .forEach(own -> add(manager.createBreakpointRequest(own.location())));
    }
  }
}
