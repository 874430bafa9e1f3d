package dev.graft.workbench.options;

import com.formdev.flatlaf.util.UIScale;
import dev.graft.core.api.AddinTree;
import dev.graft.workbench.api.Form;
import dev.graft.workbench.api.OptionPage;
import dev.graft.workbench.api.Widgets;
import dev.graft.workbench.pads.Workspaces;
import dev.graft.workbench.util.Prose;
import java.awt.BorderLayout;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JPanel;

/** Says what brings each workspace up, and deletes the user's own. */
final class WorkspacesPage implements OptionPage {
  private static final String NEVER = "";

  private final Workspaces workspaces;
  private final AddinTree tree;
  private final Map<String, JComboBox<String>> triggers = new LinkedHashMap<>();
  private final Map<String, JCheckBox> deletions = new LinkedHashMap<>();

  WorkspacesPage(Workspaces workspaces, AddinTree tree) {
    this.workspaces = workspaces;
    this.tree = tree;
  }

  @Override
  public JComponent component() {
    Set<String> states = new LinkedHashSet<>(List.of(NEVER, "folder.open", "file.java", "file.md"));
    tree.codons("/Graft/Workbench/Editors").forEach(editor -> states.add("editor." + editor.id()));
    workspaces.names().forEach(name -> states.add(workspaces.trigger(name)));
    Form form =
        new Form()
            .add(
                Prose.of(
                    "A workspace comes up while its trigger is on, and then gives way again. The trigger file.md is on while the active file ends in .md, editor.ID while that kind of editor is active, and addins have states of their own. Leave it empty to switch by hand only.",
                    580));
    for (String name : workspaces.names()) {
      JComboBox<String> trigger =
          Widgets.named(new JComboBox<>(states.toArray(new String[0])), "Trigger of " + name);
      trigger.setEditable(true);
      trigger.putClientProperty("JComponent.minimumWidth", 200);
      trigger.setSelectedItem(workspaces.trigger(name));
      triggers.put(name, trigger);
      JPanel row = new JPanel(new BorderLayout(UIScale.scale(12), 0));
      row.add(trigger);
      if (workspaces.isOwn(name)) {
        deletions.put(name, Widgets.named(new JCheckBox("Delete"), "Delete " + name));
        row.add(deletions.get(name), BorderLayout.EAST);
      }
      form.add(name, row);
    }
    return Widgets.scrolling(form.component());
  }

  @Override
  public void apply() {
    triggers.forEach(
        (name, trigger) -> {
          JCheckBox deletion = deletions.get(name);
          if (deletion != null && deletion.isSelected()) {
            workspaces.delete(name);
          } else if (workspaces.names().contains(name)) {
            workspaces.setTrigger(name, String.valueOf(trigger.getEditor().getItem()).strip());
          }
        });
  }
}
