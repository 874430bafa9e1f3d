package dev.graft.solution.impact;

import dev.graft.solution.cache.Decoder;
import dev.graft.solution.cache.Encoder;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * How the API of some classes differs from what it was.
 *
 * @param reshaped the classes that came, went or changed their {@link ClassApi#shape}
 * @param touched the classes in which only some members differ
 * @param members the names of those members
 * @param names identifiers that may mean something else now, as a class or package came or went
 */
public record ApiChange(
    Set<String> reshaped, Set<String> touched, Set<String> members, Set<String> names) {

  /** No change, to {@link #add} others to. */
  public static ApiChange none() {
    return new ApiChange(new HashSet<>(), new HashSet<>(), new HashSet<>(), new HashSet<>());
  }

  public static ApiChange between(Analysis before, Analysis after) {
    ApiChange change = none();
    Map<String, ClassApi> olds = before.visible();
    Map<String, ClassApi> news = after.visible();
    for (String name : union(olds.keySet(), news.keySet())) {
      ClassApi old = olds.get(name);
      ClassApi now = news.get(name);
      if (old == null || now == null || old.shape() != now.shape()) {
        change.reshaped.add(name);
        change.names.add(Objects.requireNonNull(old == null ? now : old).simpleName());
      } else if (!old.members().equals(now.members())) {
        change.touched.add(name);
        for (String member : union(old.members().keySet(), now.members().keySet())) {
          if (!Objects.equals(old.members().get(member), now.members().get(member))) {
            change.members.add(member);
          }
        }
      }
    }
    Set<String> oldPackages = packages(olds.keySet());
    Set<String> newPackages = packages(news.keySet());
    for (String folder : union(oldPackages, newPackages)) {
      if (!folder.isEmpty() && oldPackages.contains(folder) != newPackages.contains(folder)) {
        change.names.add(ClassApi.lastWord(folder.substring(0, folder.length() - 1)));
      }
    }
    return change;
  }

  /** The change as it concerns a source into which a processor may write uses of any member. */
  public ApiChange ofAllMembers() {
    return new ApiChange(union(reshaped, touched), Set.of(), Set.of(), names);
  }

  public boolean isEmpty() {
    return reshaped.isEmpty() && touched.isEmpty();
  }

  public void add(ApiChange other) {
    reshaped.addAll(other.reshaped);
    touched.addAll(other.touched);
    members.addAll(other.members);
    names.addAll(other.names);
  }

  public static ApiChange read(Decoder in) {
    return new ApiChange(set(in), set(in), set(in), set(in));
  }

  public void write(Encoder out) {
    for (Set<String> part : List.of(reshaped, touched, members, names)) {
      out.list(part, out::text);
    }
  }

  private static Set<String> set(Decoder in) {
    return new HashSet<>(in.list(in::text));
  }

  private static Set<String> packages(Set<String> classes) {
    Set<String> packages = new HashSet<>();
    classes.forEach(name -> packages.add(ClassApi.packageOf(name)));
    return packages;
  }

  private static Set<String> union(Set<String> some, Set<String> others) {
    Set<String> all = new HashSet<>(some);
    all.addAll(others);
    return all;
  }
}
