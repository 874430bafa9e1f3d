package dev.graft.editor.text;

import dev.graft.core.api.AddinTree;
import dev.graft.core.api.Codon;
import dev.graft.core.api.DiagnosticException;
import dev.graft.core.api.Faults;
import dev.graft.core.api.Settings;
import dev.graft.core.api.Subscription;
import dev.graft.editor.files.Detector;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.openide.util.Lookup;

/** Maps file names to the languages at {@link #PATH}. Thread-safe. */
public final class Languages {
  public static final String PATH = "/Graft/Editor/Languages";

  private final AddinTree tree;
  private final Settings settings;
  private final Faults faults;

  public Languages(AddinTree tree, Settings settings, Faults faults) {
    this.tree = tree;
    this.settings = settings;
    this.faults = faults;
  }

  /** A whole name wins over an extension, a longer extension over a shorter, then the first. */
  public Language of(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    Language best = Language.PLAIN;
    int bestFit = 0;
    for (Codon codon : tree.codons(PATH)) {
      int fit = fit(codon, name);
      if (fit > bestFit && codon.availability(Lookup.EMPTY) == Codon.Availability.AVAILABLE) {
        try {
          best = read(codon);
          bestFit = fit;
        } catch (DiagnosticException e) {
          faults.report(e.diagnostic());
        }
      }
    }
    return best;
  }

  /** How to tell the encoding of a file of this name. */
  public Detector detector(Path file) {
    return new Detector(
        null, of(file).encodingDeclaration(), Preferences.of(settings).fallbackEncoding());
  }

  public Subscription onChange(Runnable listener) {
    return tree.onChange(PATH, listener);
  }

  private static int fit(Codon codon, String name) {
    if (codon.list("names").stream().anyMatch(name::equalsIgnoreCase)) {
      return Integer.MAX_VALUE;
    }
    int longest = 0;
    for (String extension : codon.list("extensions")) {
      String suffix = (extension.startsWith(".") ? "" : ".") + extension.toLowerCase(Locale.ROOT);
      if (name.endsWith(suffix)) {
        longest = Math.max(longest, suffix.length());
      }
    }
    return longest;
  }

  private static Language read(Codon codon) {
    String block = codon.attribute("blockComment").orElse("").strip();
    String[] markers = block.isEmpty() ? new String[] {"", ""} : block.split("\\s+", -1);
    if (markers.length != 2) {
      throw new DiagnosticException(
          codon.location(), "'blockComment' needs a start and an end, with a space between them");
    }
    return new Language(
        codon.attribute("syntax").orElse(Language.PLAIN.syntax()).strip(),
        codon.attribute("lineComment").orElse("").strip(),
        markers[0],
        markers[1],
        codon.flag("folding"),
        codon.flag("tabs"),
        codon.attribute("encoding").map(regex -> declaration(codon, regex)).orElse(null));
  }

  private static Pattern declaration(Codon codon, String regex) {
    String problem = "it has no group";
    try {
      Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
      if (pattern.matcher("").groupCount() > 0) {
        return pattern;
      }
    } catch (PatternSyntaxException e) {
      problem = e.getDescription();
    }
    throw new DiagnosticException(
        codon.location(), "'encoding' must be a regular expression with a group: " + problem);
  }
}
