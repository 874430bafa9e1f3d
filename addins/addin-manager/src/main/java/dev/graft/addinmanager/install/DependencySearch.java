package dev.graft.addinmanager.install;

import dev.graft.core.api.AddinInfo;
import dev.graft.core.api.AddinInfo.Dependency;
import dev.graft.core.api.DiagnosticException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Picks the offers that meet a list of needs: the newest that fit together and with what is there.
 */
final class DependencySearch {
  private static final int MAX_STEPS = 100_000;
  private static final int MAX_ADDINS = 200;

  private record Need(String by, Dependency dependency) {}

  private final Map<String, String> installed;
  private final Map<String, String> chosen = new HashMap<>();
  private final List<Offer> offers;
  private final List<Offer> picked = new ArrayList<>();
  private final List<Need> needs = new ArrayList<>();
  private String obstacle = "";
  private int steps;

  /**
   * Prepares a search.
   *
   * @param installed the versions that are there, which an offer may replace
   * @param offers the newest of each addin first
   */
  DependencySearch(Map<String, String> installed, List<Offer> offers) {
    this.installed = installed;
    this.offers = offers;
  }

  /** An addin that is being installed at this version, whatever else is picked. */
  void given(AddinInfo addin) {
    chosen.put(addin.id(), addin.version());
    addNeeds(addin.id(), addin.dependencies());
  }

  private void addNeeds(String by, List<Dependency> dependencies) {
    dependencies.stream()
        .filter(dependency -> !dependency.optional())
        .forEach(dependency -> needs.add(new Need(by, dependency)));
  }

  /** Throws {@link DiagnosticException} naming a need that cannot be met. */
  List<Offer> solve() {
    if (!meet()) {
      throw new DiagnosticException(null, "nothing was installed, because " + obstacle);
    }
    return picked;
  }

  private boolean meet() {
    Need need = needs.stream().filter(open -> !isMet(open)).findFirst().orElse(null);
    if (need == null) {
      return true;
    } else if (++steps > MAX_STEPS || picked.size() >= MAX_ADDINS) {
      throw new DiagnosticException(
          null, "nothing was installed, because the dependencies are too many or too tangled");
    }
    String id = need.dependency().addin();
    if (chosen.containsKey(id)) {
      obstacle =
          need.by()
              + " needs "
              + need.dependency()
              + ", and another addin needs version "
              + chosen.get(id);
      return false;
    }
    obstacle =
        need.by()
            + " needs "
            + need.dependency()
            + ", which is "
            + (installed.containsKey(id)
                ? "installed as " + installed.get(id) + " and"
                : "not installed, and")
            + " in no repository in such a version";
    for (Offer offer : offers) {
      if (offer.id().equals(id) && need.dependency().accepts(offer.version()) && tryWith(offer)) {
        return true;
      }
    }
    return false;
  }

  private boolean isMet(Need need) {
    String version =
        chosen.getOrDefault(need.dependency().addin(), installed.get(need.dependency().addin()));
    return version != null && need.dependency().accepts(version);
  }

  private boolean tryWith(Offer offer) {
    int before = needs.size();
    chosen.put(offer.id(), offer.version());
    picked.add(offer);
    addNeeds(offer.id(), offer.dependencies());
    if (meet()) {
      return true;
    }
    needs.subList(before, needs.size()).clear();
    picked.remove(offer);
    chosen.remove(offer.id());
    return false;
  }
}
