package dev.graft.workbench.commands;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Codon.Availability;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Settings;
import dev.graft.workbench.api.Workbench;
import dev.graft.workbench.look.SvgIcons;
import dev.graft.workbench.util.SimpleAction;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import javax.swing.Action;
import javax.swing.KeyStroke;

/** Knows the commands of the main menu, the pads and the key bindings, and runs any command. */
public final class Commands {
  static final String MAIN_MENU = "/Graft/Workbench/MainMenu";

  private static final int MAX_MENU_DEPTH = 16;

  private final AddinTree tree;
  private final Context context;
  private final Settings settings;
  private final SvgIcons icons;
  private final Keymap keymap;

  Commands(AddinTree tree, Context context, Settings settings, SvgIcons icons, Keymap keymap) {
    this.tree = tree;
    this.context = context;
    this.settings = settings;
    this.icons = icons;
    this.keymap = keymap;
  }

  /** Those that can have a shortcut, whether or not they are available now. */
  public List<Command> bindable() {
    return global().stream().filter(command -> command.type() != Command.Type.BUILDER).toList();
  }

  private List<Command> global() {
    Map<String, Command> found = new LinkedHashMap<>();
    for (String path :
        List.of(MAIN_MENU, "/Graft/Workbench/KeyBindings", "/Graft/Workbench/Pads")) {
      collect(path, "", List.of(), found);
    }
    return List.copyOf(found.values());
  }

  private void collect(String path, String group, List<Codon> menus, Map<String, Command> into) {
    for (Codon codon : tree.codons(path)) {
      Command command = new Command(codon, group, menus);
      if (command.type() == Command.Type.MENU && menus.size() < MAX_MENU_DEPTH) {
        List<Codon> inner = new ArrayList<>(menus);
        inner.add(codon);
        collect(
            codon.childPath(),
            group.isEmpty() ? command.label() : group + ": " + command.label(),
            inner,
            into);
      } else if (command.type() != Command.Type.SEPARATOR && command.type() != Command.Type.MENU) {
        into.putIfAbsent(codon.location().toString(), command);
      }
    }
  }

  /** All that the user could do now. The long description of each holds its group. */
  public List<Action> available() {
    List<Action> all = new ArrayList<>();
    for (Command command : global()) {
      for (Action action : actions(command)) {
        if (action.isEnabled()) {
          action.putValue(Action.LONG_DESCRIPTION, command.group());
          all.add(action);
        }
      }
    }
    return all;
  }

  /** None for an excluded command, and any number for a builder. */
  List<Action> actions(Command command) {
    Codon codon = command.codon();
    Availability availability = command.availability(context.lookup());
    if (availability == Availability.EXCLUDED) {
      return List.of();
    } else if (command.type() == Command.Type.BUILDER) {
      return availability == Availability.AVAILABLE ? built(codon) : List.of();
    }
    List<KeyStroke> keys = keymap.keys(command);
    SimpleAction action =
        new SimpleAction(command.label(), () -> run(command))
            .with(Action.SMALL_ICON, icons.of(codon))
            .with(Action.SHORT_DESCRIPTION, codon.attribute("tooltip").orElse(null))
            .with(Action.ACCELERATOR_KEY, keys.isEmpty() ? null : keys.get(0));
    action.setEnabled(availability == Availability.AVAILABLE);
    return List.of(
        command.type() == Command.Type.CHECKBOX ? action.checked(isChecked(codon)) : action);
  }

  private List<Action> built(Codon codon) {
    return codon
        .call(
            () -> {
              List<Action> actions = new ArrayList<>();
              for (Object item : (List<?>) codon.create(Supplier.class, context.lookup()).get()) {
                actions.add((Action) item);
              }
              return actions;
            })
        .orElse(List.of());
  }

  boolean isChecked(Codon codon) {
    return settings.getBoolean(codon.attribute("setting").orElse(""), codon.flag("default"));
  }

  boolean isAvailable(Command command) {
    return command.availability(context.lookup()) == Availability.AVAILABLE;
  }

  /** Runs a command if it is available. What it throws is reported under its addin. */
  void run(Command command) {
    Codon codon = command.codon();
    if (!isAvailable(command)) {
      return;
    }
    codon.call(
        () -> {
          if (codon.kind().equals("Pad")) {
            context.lookup().lookup(Workbench.class).showPad(codon.id(), true);
          } else if (command.type() == Command.Type.CHECKBOX) {
            settings.put(codon.required("setting"), String.valueOf(!isChecked(codon)));
          } else {
            Object work = codon.create(Object.class, context.lookup());
            if (work instanceof Runnable runnable) {
              runnable.run();
            } else if (work instanceof Callable<?> callable) {
              return callable.call();
            } else {
              throw new DiagnosticException(
                  codon.location(),
                  codon
                      + ": "
                      + work.getClass().getName()
                      + " is neither a Runnable nor a Callable");
            }
          }
          return null;
        });
    context.refresh();
  }
}
