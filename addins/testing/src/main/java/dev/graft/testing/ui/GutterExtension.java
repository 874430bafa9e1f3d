package dev.graft.testing.ui;

import dev.graft.core.api.AddinInfo;
import dev.graft.core.api.Addins;
import dev.graft.core.api.Subscription;
import dev.graft.editor.api.EditorExtension;
import dev.graft.editor.api.TextEditor;
import org.openide.util.Lookup;

/** Gives an editor a {@link TestGutter}, if an addin can parse its text. */
record GutterExtension(Addins addins, Lookup services) implements EditorExtension {
  @Override
  public Subscription attach(TextEditor editor) {
    boolean parsed =
        addins.all().stream()
            .anyMatch(
                addin ->
                    addin.id().equals("graft.language")
                        && addin.state() == AddinInfo.State.RUNNING);
    return parsed ? new TestGutter(editor, services).attach() : () -> {};
  }
}
