package dev.graft.git.members;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.merge.MergeAlgorithm;
import org.eclipse.jgit.merge.MergeChunk;
import org.eclipse.jgit.merge.MergeResult;

/** Git's own merge, by lines. {@code lineEnd} ends the lines of its markers. */
record LineMerge(String lineEnd) {
  Merged merge(String base, String ours, String theirs) {
    if (ours.equals(theirs) || base.equals(theirs) || base.equals(ours)) {
      return new Merged(base.equals(ours) ? theirs : ours, 0);
    } else if (ours.isEmpty() || theirs.isEmpty()) {
      return conflict(ours, theirs);
    }
    MergeResult<RawText> result =
        new MergeAlgorithm().merge(RawTextComparator.DEFAULT, raw(base), raw(ours), raw(theirs));
    List<Merged> parts = new ArrayList<>();
    String first = "";
    for (MergeChunk chunk : result) {
      RawText from = result.getSequences().get(chunk.getSequenceIndex());
      String lines =
          chunk.getConflictState() == MergeChunk.ConflictState.BASE_CONFLICTING_RANGE
              ? ""
              : from.getString(chunk.getBegin(), chunk.getEnd(), false);
      switch (chunk.getConflictState()) {
        case NO_CONFLICT -> parts.add(new Merged(lines, 0));
        case FIRST_CONFLICTING_RANGE -> first = lines;
        case NEXT_CONFLICTING_RANGE -> parts.add(conflict(first, lines));
        case BASE_CONFLICTING_RANGE -> {}
      }
    }
    return Merged.of(parts);
  }

  Merged conflict(String ours, String theirs) {
    return new Merged(
        "<<<<<<< ours"
            + lineEnd
            + ended(ours)
            + "======="
            + lineEnd
            + ended(theirs)
            + ">>>>>>> theirs"
            + lineEnd,
        1);
  }

  private String ended(String lines) {
    return lines.isEmpty() || lines.endsWith("\n") ? lines : lines + lineEnd;
  }

  private static RawText raw(String text) {
    return new RawText(text.getBytes(UTF_8));
  }
}
