package dev.graft.editor;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.Subscription;
import dev.graft.editor.api.EditorExtension;
import dev.graft.editor.api.TextEditor;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.openide.util.Lookup;

/** Attaches to one editor the extensions that are meant for its file. */
final class Extensions {
  static final String PATH = "/Graft/Editor/Extensions";
  private final AddinTree tree;
  private final TextEditor editor;
  private final Map<Codon, Optional<Subscription>> attached = new LinkedHashMap<>();
  private @Nullable Path file;
  private boolean closed;

  Extensions(AddinTree tree, TextEditor editor) {
    this.tree = tree;
    this.editor = editor;
  }

  /** Catches up with the tree and the editor's file. */
  void update() {
    List<Codon> wanted =
        closed || !editor.hasText()
            ? List.of()
            : tree.codons(PATH).stream()
                .filter(codon -> isMeantFor(tree, codon, editor.file()))
                .toList();
    boolean renamed = !editor.file().toString().equals(String.valueOf(file));
    file = editor.file();
    for (Codon codon : List.copyOf(attached.keySet())) {
      if (renamed || !wanted.contains(codon)) {
        Optional<Subscription> attachment = Objects.requireNonNull(attached.remove(codon));
        codon.call(
            () -> {
              attachment.ifPresent(Subscription::close);
              return null;
            });
      }
    }
    for (Codon codon : wanted) {
      if (!attached.containsKey(codon)) {
        attached.put(
            codon,
            codon.call(() -> codon.create(EditorExtension.class, Lookup.EMPTY).attach(editor)));
      }
    }
  }

  void close() {
    closed = true;
    update();
  }

  /** Whether a codon is available, and its endings of file names take this file. */
  static boolean isMeantFor(AddinTree tree, Codon codon, Path file) {
    List<String> paths = codon.list("extensionsOf");
    boolean fits =
        paths.isEmpty()
            ? codon.fit(file) >= 0
            : codon.fit(file) > 0
                || paths.stream()
                    .flatMap(path -> tree.codons(path).stream())
                    .anyMatch(other -> other.fit(file) > 0);
    return fits && codon.availability(Lookup.EMPTY) == Codon.Availability.AVAILABLE;
  }
}
