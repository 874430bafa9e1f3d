package dev.graft.java.complete;

import dev.graft.java.index.Summary;
import dev.graft.java.text.Lexer;
import dev.graft.language.api.Document;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** How much a name is used near the caret, in its file and in the project. */
final class Habits {
  /** Characters either side of the caret that count as near. */
  private static final int NEAR = 1500;

  private static final int SAMPLE = 250;

  private final Map<String, Integer> inFile = new HashMap<>();
  private final Set<String> near = new HashSet<>();
  private final Set<String> onSameReceiver = new HashSet<>();
  private final List<Summary> others;
  private final Map<String, Integer> scores = new HashMap<>();

  /**
   * Counts the names after dots if the word at {@code start} is one of those, and else the others.
   */
  Habits(Document document, int start, List<Summary> visible) {
    String text = document.text();
    boolean selected = start > 0 && ".:".indexOf(text.charAt(start - 1)) >= 0;
    String receiver = selected ? text.substring(Lexer.wordStart(text, start - 1), start) : "";
    for (Lexer lexer = new Lexer(text); lexer.nextCode(); ) {
      int at = lexer.start();
      if (lexer.token() == Lexer.Token.WORD
          && at != start
          && selected == (at > 0 && ".:".indexOf(text.charAt(at - 1)) >= 0)) {
        String word = lexer.text();
        inFile.merge(word, 1, Integer::sum);
        if (Math.abs(at - start) < NEAR) {
          near.add(word);
        }
        if (receiver.length() > 1 && text.startsWith(receiver, at - receiver.length())) {
          onSameReceiver.add(word);
        }
      }
    }
    int step = visible.size() / SAMPLE + 1;
    others =
        IntStream.range(0, visible.size())
            .filter(i -> i % step == 0)
            .mapToObj(visible::get)
            .filter(file -> !file.file().equals(document.file()))
            .toList();
  }

  /** From 0 to about 50. */
  int score(String name) {
    return scores.computeIfAbsent(
        name,
        key -> {
          int files = (int) others.stream().filter(file -> file.mentions(name)).count();
          return Math.min(16, 4 * bits(inFile.getOrDefault(name, 0)))
              + (near.contains(name) ? 10 : 0)
              + (onSameReceiver.contains(name) ? 12 : 0)
              + Math.min(12, 2 * bits(files));
        });
  }

  private static int bits(int count) {
    return 32 - Integer.numberOfLeadingZeros(count);
  }
}
