package dev.graft.workbench.commands;

import dev.graft.core.api.Addin;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Listeners;
import dev.graft.core.api.Subscription;
import dev.graft.workbench.api.Editor;
import dev.graft.workbench.dock.DockPanel;
import dev.graft.workbench.util.Coalesced;
import dev.graft.workbench.util.FileTypes;
import java.awt.Component;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;
import org.openide.util.lookup.Lookups;
import org.openide.util.lookup.ProxyLookup;

/** What the user is working on: the focused part, the active editor and the named states. */
public final class Context {
  private final Lookup services;
  private final ProxyLookup.Controller parts = new ProxyLookup.Controller();
  private final Lookup lookup = new ProxyLookup(parts);
  private final Lookup.Result<Object> contents = lookup.lookupResult(Object.class);
  private final Set<String> states = new HashSet<>();
  private final Map<String, BooleanSupplier> derived = new HashMap<>();
  private final Listeners listeners = new Listeners();
  private final Coalesced changed = new Coalesced(0, listeners::fire);
  private @Nullable DockPanel focused;
  private @Nullable Editor editor;
  private WeakReference<@Nullable Component> focusOwner = new WeakReference<>(null);

  Context(Lookup own) {
    services = Lookups.exclude(own, Codon.class, Addin.class); // Ours are no part of a selection.
    parts.setLookups(services);
    contents.addLookupListener(event -> refresh());
  }

  public Lookup lookup() {
    return lookup;
  }

  public Optional<DockPanel> focused() {
    return Optional.ofNullable(focused);
  }

  public Optional<Editor> editor() {
    return Optional.ofNullable(editor);
  }

  /** The component that had the keyboard last, not counting menus and dialogs. */
  public Optional<Component> focusOwner() {
    return Optional.ofNullable(focusOwner.get());
  }

  public void setFocusOwner(Component component) {
    focusOwner = new WeakReference<>(component);
  }

  public void setFocused(@Nullable DockPanel panel) {
    focused = panel;
    update();
  }

  public void setEditor(@Nullable Editor active) {
    editor = active;
    update();
  }

  /** Lets go of a panel that has gone. */
  public void forget(DockPanel panel) {
    if (panel.equals(focused)) {
      setFocused(null);
    }
  }

  private void update() {
    Set<Lookup> all = new LinkedHashSet<>();
    focused().flatMap(DockPanel::part).ifPresent(part -> all.add(part.selection()));
    if (editor != null) {
      all.add(Lookups.singleton(editor));
      all.add(editor.selection());
    }
    all.add(services);
    parts.setLookups(all.toArray(new Lookup[0]));
    contents.allItems(); // A result tells of changes only once it has been read.
    refresh();
  }

  /** Whether the selection holds an object of the named type. Loads no class. */
  boolean holds(String typeName) {
    for (Object selected : contents.allInstances()) {
      if (isA(selected.getClass(), typeName)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isA(@Nullable Class<?> type, String name) {
    return type != null
        && (type.getName().equals(name)
            || isA(type.getSuperclass(), name)
            || Stream.of(type.getInterfaces()).anyMatch(parent -> isA(parent, name)));
  }

  public void setState(String name, boolean on) {
    if (on ? states.add(name) : states.remove(name)) {
      refresh();
    }
  }

  /** Makes a state that is worked out whenever it is asked for. */
  public void derive(String name, BooleanSupplier on) {
    derived.put(name, on);
  }

  /** The states set or derived, and {@code file.EXTENSION} for the active editor's file. */
  public boolean is(String state) {
    BooleanSupplier on = derived.get(state);
    if (on != null) {
      return on.getAsBoolean();
    }
    return states.contains(state)
        || (editor != null
            && state.startsWith("file.")
            && FileTypes.hasEnding(editor.file(), state.substring("file".length())));
  }

  /** Safe from any thread. */
  public void refresh() {
    changed.request();
  }

  public Subscription onChange(Runnable listener) {
    return listeners.add(listener);
  }
}
