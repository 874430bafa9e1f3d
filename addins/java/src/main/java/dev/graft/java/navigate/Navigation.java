package dev.graft.java.navigate;

import dev.graft.java.compiler.Source;
import dev.graft.java.symbol.Mentions;
import dev.graft.language.api.Usage;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;

/** What a user means by a mention. */
public final class Navigation {
  private Navigation() {}

  /** At {@code new Shop(…)} it is the constructor, unless that is the one which nobody wrote. */
  public static Element meantBy(Source source, Mentions.Mention mention) {
    Element constructor = mention.constructor();
    return constructor == null
            || (source.elements().getOrigin(constructor) == Elements.Origin.MANDATED
                && mention.role() != Usage.Role.DECLARATION)
        ? mention.element()
        : constructor;
  }
}
