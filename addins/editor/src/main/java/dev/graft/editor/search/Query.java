package dev.graft.editor.search;

import dev.graft.core.api.Progress;
import dev.graft.editor.files.DiskFile;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;

/**
 * What to look for. Its methods are for worker threads; they throw {@link SearchException} for a
 * bad or runaway expression, and {@link CancellationException} once cancelled.
 */
record Query(String text, boolean matchCase, boolean wholeWord, boolean regex) {
  private static final String WORD = "[\\p{L}\\p{M}\\p{N}_]";

  /** The range from the first match to the last, and what takes its place. */
  record Replacement(int start, int end, String text, int count) {}

  /** Finds the first {@code limit} matches. */
  Matches findAll(String in, int limit, Progress progress) {
    return run(
        in,
        progress,
        matcher -> {
          IntStream.Builder bounds = IntStream.builder();
          for (int count = 0; count < limit; count++) {
            if (!matcher.find()) {
              return new Matches(bounds.build().toArray(), false);
            }
            bounds.add(matcher.start()).add(matcher.end());
          }
          return new Matches(bounds.build().toArray(), matcher.find());
        });
  }

  /** Works out the replacement of up to {@code limit} matches, from an offset on. */
  Replacement replace(String in, String template, int from, int limit, Progress progress) {
    String expansion = regex ? withControls(template) : Matcher.quoteReplacement(template);
    return run(
        in,
        progress,
        matcher -> {
          if (!matcher.find(from)) {
            return new Replacement(from, from, "", 0);
          }
          StringBuilder out = new StringBuilder();
          int start = matcher.start();
          int end;
          int count = 0;
          do {
            append(matcher, out, expansion);
            end = matcher.end();
          } while (++count < limit && matcher.find());
          return new Replacement(start, end, out.substring(start), count);
        });
  }

  Pattern pattern() {
    int flags =
        Pattern.MULTILINE
            | Pattern.UNIX_LINES
            | (matchCase ? 0 : Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    try {
      // Compiled alone first, so that an error is about what the user typed.
      Pattern own = Pattern.compile(regex ? text : Pattern.quote(text), flags);
      return wholeWord
          ? Pattern.compile("(?<!" + WORD + ")(?:" + own.pattern() + ")(?!" + WORD + ")", flags)
          : own;
    } catch (PatternSyntaxException e) {
      throw new SearchException("Bad expression: " + e.getDescription(), e);
    }
  }

  private <T> T run(String in, Progress progress, Function<Matcher, T> work) {
    try {
      return work.apply(pattern().matcher(new Metered(in, progress)));
    } catch (StackOverflowError e) {
      throw new SearchException("The expression repeats a group too often for this text", e);
    }
  }

  private static void append(Matcher matcher, StringBuilder out, String expansion) {
    try {
      matcher.appendReplacement(out, expansion);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new SearchException("Bad replacement: " + e.getMessage(), e);
    }
    if (out.length() > DiskFile.MAX_BYTES * 3 / 2) {
      throw new SearchException("The result would be too large to edit", null);
    }
  }

  /** Gives {@code \n} and {@code \t} their meaning, which Java's templates lack. */
  private static String withControls(String template) {
    return Pattern.compile("\\\\.")
        .matcher(template)
        .replaceAll(
            escape ->
                switch (escape.group()) {
                  case "\\n" -> "\n";
                  case "\\t" -> "\t";
                  default -> "$0";
                });
  }

  /**
   * Text that counts its reads, the only hook that a running match offers. A count, unlike a time
   * limit, gives the same answer on a busy machine.
   */
  private static final class Metered implements CharSequence {
    private final String text;
    private final Progress progress;
    private long readsLeft;

    Metered(String text, Progress progress) {
      this.text = text;
      this.progress = progress;
      readsLeft = 50_000_000 + 500L * text.length();
    }

    @Override
    public char charAt(int index) {
      if ((--readsLeft & 0xffff) == 0) {
        progress.checkCancelled();
        if (readsLeft <= 0) {
          throw new SearchException("The expression takes too long, and was stopped", null);
        }
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.substring(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
