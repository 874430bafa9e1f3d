package dev.graft.workbench.api;

import java.nio.file.Path;

/** The class of an {@code Editor} codon at {@code /Graft/Workbench/Editors}. */
public interface EditorFactory {
  /** An editor's way to its tab. */
  interface Site {
    /** Call after {@link Editor#isModified} or {@link Editor#file} has changed. */
    void changed();

    /** Closes the tab, asking about unsaved changes. */
    void close();
  }

  /** Returns at once: slow reading belongs on another thread. The file may not exist. */
  Editor open(Path file, Site site);
}
