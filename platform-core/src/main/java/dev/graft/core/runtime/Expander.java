package dev.graft.core.runtime;

import dev.graft.core.api.Directories;
import dev.graft.core.api.Settings;
import dev.graft.core.api.TagProvider;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Replaces {@code ${name}} and {@code ${prefix:key}}. Tags do not nest, and unknown ones stay. */
final class Expander {
  private static final String TAGS = "/Graft/Tags";
  private static final int MAX_TAGS = 1000;
  private static final int MAX_DEPTH = 16;

  private final LiveTree tree;
  private final Settings settings;
  private final Directories directories;

  Expander(LiveTree tree, Settings settings, Directories directories) {
    this.tree = tree;
    this.settings = settings;
    this.directories = directories;
  }

  /** The strings of {@code owner} come before those of other addins. */
  String expand(String text, @Nullable RunningAddin owner) {
    return text.contains("${") ? new Expansion(owner).expand(text) : text;
  }

  private final class Expansion {
    private final @Nullable RunningAddin owner;
    private final Deque<String> underway = new ArrayDeque<>();
    private int nestedTags;

    Expansion(@Nullable RunningAddin owner) {
      this.owner = owner;
    }

    String expand(String text) {
      StringBuilder result = new StringBuilder();
      int done = 0;
      for (int start = text.indexOf("${"); start >= 0; start = text.indexOf("${", done)) {
        int end = text.indexOf('}', start);
        if (end < 0) {
          break;
        }
        String tag = text.substring(start + 2, end);
        result.append(text, done, start).append(guardedValue(tag).orElse("${" + tag + "}"));
        done = end + 1;
      }
      return result.append(text, done, text.length()).toString();
    }

    // Strings may name strings, so a loop or a doubling chain must be cut short.
    private Optional<String> guardedValue(String tag) {
      if (underway.contains(tag)
          || underway.size() > MAX_DEPTH
          || (!underway.isEmpty() && ++nestedTags > MAX_TAGS)) {
        return Optional.empty();
      }
      underway.push(tag);
      int colon = tag.indexOf(':');
      Optional<String> value =
          colon < 0 ? named(tag) : prefixed(tag.substring(0, colon), tag.substring(colon + 1));
      underway.pop();
      return value;
    }

    private Optional<String> named(String name) {
      for (LiveCodon codon : tree.withId(TAGS, name)) {
        if (codon.kind().equals("String")) {
          return codon.rawAttribute("text").map(this::expand);
        }
      }
      return Optional.ofNullable(
          switch (name) {
            case "$" -> "$";
            case "UserDir" -> directories.user().toString();
            case "InstallDir" -> directories.install().toString();
            case "AddinDir" -> owner == null ? null : owner.folder().toString();
            case "OS" -> OperatingSystem.current().name().toLowerCase(Locale.ROOT);
            case "USER" -> System.getProperty("user.name");
            default -> null;
          });
    }

    private Optional<String> prefixed(String prefix, String key) {
      return switch (prefix.toLowerCase(Locale.ROOT)) {
        case "res" -> localized(key).map(this::expand);
        case "env" -> Optional.ofNullable(System.getenv(key));
        case "property" -> Optional.of(setting(key));
        case "addinpath" ->
            tree.addins().stream()
                .filter(addin -> addin.id().equals(key))
                .findFirst()
                .map(addin -> addin.folder().toString());
        case "date" -> date(key);
        default -> provided(prefix, key);
      };
    }

    private Optional<String> localized(String key) {
      String text = owner == null ? null : owner.strings().get(key);
      for (Iterator<RunningAddin> others = tree.addins().iterator();
          text == null && others.hasNext(); ) {
        text = others.next().strings().get(key);
      }
      return Optional.ofNullable(text);
    }
  }

  private String setting(String key) {
    int fallback = key.indexOf("??");
    return fallback < 0
        ? settings.get(key).orElse("")
        : settings.get(key.substring(0, fallback)).orElse(key.substring(fallback + 2));
  }

  private static Optional<String> date(String pattern) {
    try {
      return Optional.of(
          DateTimeFormatter.ofPattern(pattern).format(ZonedDateTime.now(ZoneId.systemDefault())));
    } catch (IllegalArgumentException | DateTimeException e) {
      return Optional.empty();
    }
  }

  private Optional<String> provided(String prefix, String key) {
    for (LiveCodon codon : tree.live(TAGS)) {
      if (codon.kind().equals("Class") && codon.id().equalsIgnoreCase(prefix)) {
        return codon.call(() -> ((TagProvider) codon.shared()).value(key).orElse(null));
      }
    }
    return Optional.empty();
  }
}
