package dev.graft.forms.live;

import dev.graft.forms.model.Handler;
import dev.graft.forms.model.Value;
import java.beans.BeanInfo;
import java.beans.EventSetDescriptor;
import java.beans.IntrospectionException;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JTabbedPane;
import javax.swing.ListSelectionModel;
import javax.swing.SwingConstants;

/** The properties and events of a class, by introspection. */
public record Beans(List<Property> properties, List<Event> events) {
  /** The listeners with several methods that are offered; AWT has an adapter for each. */
  private static final Set<String> ADAPTED =
      Set.of("Mouse", "MouseMotion", "Key", "Focus", "Component", "Window");

  /** Those that the designer sets in other ways, or that are the state of a running program. */
  private static final Set<String> PASSED_OVER =
      Set.of(
          "layout",
          "label",
          "armed",
          "caretPosition",
          "selectionStart",
          "selectionEnd",
          "autoscrolls",
          "doubleBuffered",
          "debugGraphicsOptions",
          "ignoreRepaint",
          "popupMenuVisible",
          "popupVisible",
          "valueIsAdjusting",
          "lastDividerLocation",
          "editingColumn",
          "editingRow",
          "displayedMnemonicIndex",
          "scrollOffset",
          "size",
          "focusCycleRoot",
          "focusTraversalPolicyProvider",
          "verifyInputWhenFocusTarget",
          "inheritsPopupMenu",
          "requestFocusEnabled",
          "focusAccelerator");

  private static final List<String> USUAL_EVENTS =
      List.of(
          "actionPerformed",
          "valueChanged",
          "stateChanged",
          "caretUpdate",
          "windowOpened",
          "mouseClicked");

  /**
   * One that can be read and written.
   *
   * @param choices the constants that it takes, by what they stand for; empty where it takes any
   */
  public record Property(
      String name,
      Class<?> type,
      Method getter,
      String description,
      boolean preferred,
      Map<Object, Value.Constant> choices) {
    public Optional<Object> read(Object bean) {
      try {
        return Optional.ofNullable(getter.invoke(bean));
      } catch (ReflectiveOperationException | IllegalArgumentException | LinkageError e) {
        return Optional.empty();
      }
    }
  }

  /** {@code handler} has no target yet. */
  public record Event(String name, String eventType, Handler handler) {}

  /** Nothing for a class that cannot be inspected. */
  public static Beans of(Class<?> type) {
    try {
      BeanInfo info = Introspector.getBeanInfo(type);
      return new Beans(
          Stream.of(info.getPropertyDescriptors())
              .flatMap(each -> property(type, each).stream())
              .toList(),
          Stream.of(info.getEventSetDescriptors())
              .flatMap(Beans::events)
              .sorted(
                  Comparator.comparing(
                          (Event event) ->
                              USUAL_EVENTS.contains(event.name())
                                  ? USUAL_EVENTS.indexOf(event.name())
                                  : USUAL_EVENTS.size())
                      .thenComparing(Event::name))
              .toList());
    } catch (IntrospectionException | RuntimeException | LinkageError e) {
      return new Beans(List.of(), List.of());
    }
  }

  private static Optional<Property> property(Class<?> owner, PropertyDescriptor descriptor) {
    Method getter = descriptor.getReadMethod();
    Method setter = descriptor.getWriteMethod();
    if (getter == null
        || setter == null
        || !setter.getName().matches("set\\p{Lu}.*")
        || !throwsNothingChecked(setter)
        || setter.isAnnotationPresent(Deprecated.class)
        || (descriptor.isHidden() && !Classes.isOfJdk(setter.getDeclaringClass()))) {
      return Optional.empty();
    }
    String name = Introspector.decapitalize(setter.getName().substring("set".length()));
    // The code sets a container's properties before it has children to select.
    boolean tooEarly = name.equals("selectedIndex") && JTabbedPane.class.isAssignableFrom(owner);
    return tooEarly || (PASSED_OVER.contains(name) && Classes.isOfJdk(setter.getDeclaringClass()))
        ? Optional.empty()
        : Optional.of(
            new Property(
                name,
                descriptor.getPropertyType(),
                getter,
                descriptor.getShortDescription(),
                !Classes.isOfJdk(setter.getDeclaringClass())
                    && (descriptor.isPreferred() || owner.getDeclaredMethods().length < 40),
                choices(owner, descriptor)));
  }

  private static boolean throwsNothingChecked(Method method) {
    return Stream.of(method.getExceptionTypes()).allMatch(RuntimeException.class::isAssignableFrom);
  }

  private static Map<Object, Value.Constant> choices(
      Class<?> owner, PropertyDescriptor descriptor) {
    Class<?> type = descriptor.getPropertyType();
    List<String> names = new ArrayList<>();
    if (type.isEnum() && Modifier.isPublic(type.getModifiers())) {
      Stream.of(type.getEnumConstants())
          .forEach(constant -> names.add(((Enum<?>) constant).name()));
    } else if (descriptor.getValue("enumerationValues") instanceof Object[] triples
        && triples.length > 0) {
      for (int i = 0; i < triples.length; i += 3) {
        names.add(String.valueOf(triples[i]));
      }
    } else if (type == int.class && descriptor.getName().equals("orientation")) {
      names.addAll(List.of("HORIZONTAL", "VERTICAL"));
    }
    Map<Object, Value.Constant> choices = new LinkedHashMap<>();
    for (String name : names) {
      Stream.of(type, owner, SwingConstants.class, ListSelectionModel.class)
          .flatMap(holder -> Stream.of(holder.getFields()))
          .filter(field -> field.getName().equals(name) && Modifier.isStatic(field.getModifiers()))
          .findFirst()
          .ifPresent(
              field ->
                  constant(field)
                      .ifPresent(
                          value ->
                              choices.putIfAbsent(
                                  value,
                                  new Value.Constant(
                                      field.getDeclaringClass().getCanonicalName(), name))));
    }
    return choices;
  }

  private static Optional<Object> constant(Field field) {
    try {
      return Optional.ofNullable(field.get(null));
    } catch (IllegalAccessException e) {
      return Optional.empty();
    }
  }

  private static Stream<Event> events(EventSetDescriptor set) {
    Method adder = set.getAddListenerMethod();
    Class<?> listener = set.getListenerType();
    if (adder == null
        || !adder.getName().matches("add\\w+Listener")
        || !throwsNothingChecked(adder)
        || !listener.isInterface()) {
      return Stream.empty();
    }
    List<Method> methods =
        Stream.of(listener.getMethods())
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .toList();
    String kind = listener.getName().replaceAll("^java\\.awt\\.event\\.|Listener$", "");
    return methods.stream()
        .filter(
            method ->
                method.getParameterCount() == 1
                    && method.getReturnType() == void.class
                    && (methods.size() == 1 || ADAPTED.contains(kind)))
        .map(
            method -> {
              String event = method.getParameterTypes()[0].getCanonicalName();
              return new Event(
                  method.getName(),
                  event,
                  methods.size() == 1
                      ? new Handler(adder.getName(), "", "", "", "")
                      : new Handler(
                          adder.getName(),
                          "java.awt.event." + kind + "Adapter",
                          method.getName(),
                          event,
                          ""));
            });
  }
}
