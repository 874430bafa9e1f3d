package dev.graft.debuggerui;

import dev.graft.core.api.Settings;
import dev.graft.debugger.api.Debugger;
import dev.graft.debuggerui.session.Starter;
import dev.graft.explorer.api.CurrentSolution;
import dev.graft.solution.api.Solution;
import dev.graft.workbench.api.Dialogs;
import dev.graft.workbench.api.Form;
import dev.graft.workbench.api.Tasks;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComboBox;
import javax.swing.JTextField;

/** Attach: to one of this machine's JVMs, or to an address. */
record AttachCommand(
    Debugger debugger,
    Starter starter,
    CurrentSolution solution,
    Dialogs dialogs,
    Tasks tasks,
    Settings settings)
    implements Runnable {
  private static final String ADDRESS = "debugger.address";
  private static final int SHOWN = 70;

  @Override
  public void run() {
    tasks.run("Looking for JVMs", progress -> debugger.localJvms(), this::ask);
  }

  private void ask(List<Debugger.LocalJvm> local) {
    JComboBox<String> target =
        new JComboBox<>(
            Stream.concat(
                    Stream.of("A host and port"),
                    local.stream()
                        .map(
                            jvm ->
                                jvm.pid()
                                    + "  "
                                    + jvm.command()
                                        .substring(0, Math.min(SHOWN, jvm.command().length()))))
                .toArray(String[]::new));
    JTextField address = new JTextField(settings.get(ADDRESS).orElse("localhost:5005"), 28);

    target.addActionListener(event -> address.setEnabled(target.getSelectedIndex() == 0));
    JTextField option =
        new JTextField("-agentlib:jdwp=transport=dt_socket,server=y,suspend=n,address=5005");
    option.setEditable(false);
    Form form = new Form().add("JVM", target).add("Address", address).add("Started with", option);
    if (!dialogs.form(
        "Attach to a JVM",
        "Attach",
        form.component(),
        () ->
            target.getSelectedIndex() > 0 || address.getText().strip().matches(".+:\\d{1,5}")
                ? Optional.empty()
                : Optional.of("Give the address as host:port."))) {
      return;
    }
    Optional<Solution> open = solution.solution();
    if (target.getSelectedIndex() > 0) {
      Debugger.LocalJvm jvm = local.get(target.getSelectedIndex() - 1);
      starter.attach("Process " + jvm.pid(), () -> debugger.attach(open, jvm));
    } else {
      String given = address.getText().strip();
      int colon = given.lastIndexOf(':');
      settings.put(ADDRESS, given);
      starter.attach(
          given,
          () ->
              debugger.attach(
                  open, given.substring(0, colon), Integer.parseInt(given.substring(colon + 1))));
    }
  }
}
