package dev.graft.toolbox.api;

import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Progress;
import dev.graft.core.api.Subscription;
import java.util.List;

/** The service that holds the toolbox's library. Implemented by Graft alone. */
public interface Toolbox {
  /** What addins ship, with the user's changes, less what is hidden. */
  List<Category> categories();

  /**
   * Adds a category and its tools. Where that id is known, the tools join it and replace their
   * namesakes.
   */
  void add(Category category);

  /**
   * Finds the components of a jar without running any of its code. Not for the event thread.
   *
   * @param library the path of a jar, or {@code group:artifact:version}
   * @throws DiagnosticException when it cannot be had or read
   */
  List<Tool> scan(String library, Progress progress);

  /**
   * Stores what was added.
   *
   * @throws DiagnosticException when the file cannot be read or written; it is then left alone
   */
  void save();

  /** Forgets what was not saved, and reads the user's file again. */
  void reload();

  Subscription onChange(Runnable listener);
}
