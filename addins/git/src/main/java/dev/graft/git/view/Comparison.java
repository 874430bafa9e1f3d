package dev.graft.git.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.git.members.MemberDiff;
import dev.graft.language.api.Document;
import dev.graft.language.api.Grammar;
import dev.graft.language.api.SyntaxNode;
import dev.graft.language.api.SyntaxTree;
import dev.graft.workbench.api.FileMarks;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jgit.diff.Edit;
import org.jspecify.annotations.Nullable;

/**
 * Two versions of a file, set side by side.
 *
 * @param rows a line of each side, or of one
 * @param note why there are no rows, or no members
 */
record Comparison(
    List<String> older, List<String> newer, List<Row> rows, List<Changed> members, String note) {
  /** Lines count from 0; one that a side lacks is -1. Without a tone, the two are equal. */
  record Row(int older, int newer, FileMarks.@Nullable Tone tone) {}

  /** A member's change, and the row at which it starts. */
  record Changed(MemberDiff.Entry entry, int row) {}

  /** Members are compared only with a grammar. */
  static Comparison of(Path file, byte[] olderBytes, byte[] newerBytes, Optional<Grammar> java) {
    String older = Lines.textOf(olderBytes, UTF_8);
    String newer = Lines.textOf(newerBytes, UTF_8);
    if (older.indexOf(0) >= 0 || newer.indexOf(0) >= 0) {
      return new Comparison(
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          "This is not text: "
              + olderBytes.length
              + " bytes before, "
              + newerBytes.length
              + " after.");
    }
    List<String> olderLines = Lines.of(older);
    List<Row> rows = new ArrayList<>();
    int left = 0;
    int right = 0;
    for (Edit edit : Lines.between(older, newer)) {
      while (left < edit.getBeginA()) {
        rows.add(new Row(left++, right++, null));
      }
      while (left < edit.getEndA() || right < edit.getEndB()) {
        rows.add(
            new Row(
                left < edit.getEndA() ? left++ : -1,
                right < edit.getEndB() ? right++ : -1,
                Lines.toneOf(edit)));
      }
    }
    while (left < olderLines.size()) {
      rows.add(new Row(left++, right++, null));
    }
    String note =
        !older.equals(newer)
            ? ""
            : Arrays.equals(olderBytes, newerBytes)
                ? "The content is the same."
                : "Only the line ends or the encoding differ.";
    List<SyntaxTree> trees =
        java.stream()
            .flatMap(
                grammar ->
                    Stream.of(older, newer).map(text -> grammar.parse(new Document(file, text))))
            .toList();
    if (trees.stream().anyMatch(tree -> !tree.errors().isEmpty())) {
      return new Comparison(
          olderLines,
          Lines.of(newer),
          rows,
          List.of(),
          "Members are not compared, since one version has a syntax error.");
    }
    return new Comparison(
        olderLines,
        Lines.of(newer),
        rows,
        trees.isEmpty()
            ? List.of()
            : MemberDiff.between(trees.get(0), trees.get(1)).stream()
                .map(entry -> new Changed(entry, rowOf(entry, rows)))
                .toList(),
        note);
  }

  private static int rowOf(MemberDiff.Entry entry, List<Row> rows) {
    SyntaxNode node = entry.member().node();
    int first = node.tree().document().locate(node.extent().start()).line() - 1;
    int last = node.tree().document().locate(node.extent().end()).line() - 1;
    List<Integer> own =
        IntStream.range(0, rows.size())
            .filter(
                i -> {
                  int line = entry.newer() == null ? rows.get(i).older() : rows.get(i).newer();
                  return first <= line && line <= last;
                })
            .boxed()
            .toList();
    return own.stream()
        .filter(i -> rows.get(i).tone() != null)
        .findFirst()
        .or(() -> own.stream().findFirst())
        .orElse(0);
  }

  /** One side, with a blank line wherever only the other has one. */
  String text(boolean newerSide) {
    return rows.stream().map(row -> line(row, newerSide)).collect(Collectors.joining("\n"));
  }

  String line(Row row, boolean newerSide) {
    int line = newerSide ? row.newer() : row.older();
    return line < 0 ? "" : (newerSide ? newer : older).get(line);
  }

  /** The rows at which changes start. */
  NavigableSet<Integer> starts() {
    return IntStream.range(0, rows.size())
        .filter(i -> rows.get(i).tone() != null && (i == 0 || rows.get(i - 1).tone() == null))
        .boxed()
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
