package dev.graft.core.runtime;

import dev.graft.core.api.Attributes;
import dev.graft.core.api.Location;
import dev.graft.core.api.XmlElement;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An element's attributes, with their tags expanded each time they are read. */
record ExpandedAttributes(XmlElement element, Expander expander, @Nullable RunningAddin owner)
    implements Attributes {
  @Override
  public Location location() {
    return element.location();
  }

  @Override
  public Optional<String> attribute(String name) {
    String value = element.attributes().get(name);
    return value == null ? Optional.empty() : Optional.of(expander.expand(value, owner));
  }
}
