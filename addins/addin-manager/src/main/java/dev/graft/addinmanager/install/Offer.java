package dev.graft.addinmanager.install;

import dev.graft.core.api.AddinInfo;
import java.net.URI;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** One version of an addin in a repository. */
public record Offer(
    String id,
    String name,
    String version,
    String description,
    URI file,
    String sha256,
    List<AddinInfo.Dependency> dependencies) {
  static final Comparator<Offer> NEWEST_FIRST =
      (a, b) -> AddinInfo.compareVersions(b.version(), a.version());

  public boolean isNewerThan(AddinInfo installed) {
    return AddinInfo.compareVersions(version, installed.version()) > 0;
  }

  public boolean mentions(String text) {
    return (id + " " + name + " " + description)
        .toLowerCase(Locale.ROOT)
        .contains(text.strip().toLowerCase(Locale.ROOT));
  }
}
